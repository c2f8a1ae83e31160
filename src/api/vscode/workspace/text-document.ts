import type * as vscode from 'vscode'
import type { Editor } from '../../../editor/editor'
import type { Document } from '../../../workspace/document'
import * as from from '../convert/from-protocol'
import { EndOfLine, Position, Range, Uri } from '../values'

const eolOf = ({ info }: Document) => (info.fileformat === 'dos' ? EndOfLine.CRLF : EndOfLine.LF)

export const withEol = (text: string, eol: vscode.EndOfLine) =>
  eol === EndOfLine.CRLF ? text.replaceAll('\n', '\r\n') : text

/** The characters that `count` line breaks have besides their line feeds. */
export const carriageReturns = (count: number, eol: vscode.EndOfLine) => (eol === EndOfLine.CRLF ? count : 0)

/** A live view of a document. The core's text has line feeds, and this has the line breaks of 'fileformat'. */
export class TextDocument implements vscode.TextDocument {
  readonly uri: vscode.Uri
  readonly encoding = 'utf8'
  isClosed = false
  readonly #core: Document
  readonly #editor: Editor
  readonly #wordPatterns: ReadonlyMap<string, RegExp>
  #savedVersion: number
  #eol: vscode.EndOfLine
  #eolChanges = 0

  constructor(
    core: Document,
    readonly languageId: string,
    editor: Editor,
    wordPatterns: ReadonlyMap<string, RegExp>,
  ) {
    this.uri = Uri.parse(core.uri)
    this.#core = core
    this.#editor = editor
    this.#wordPatterns = wordPatterns
    this.#savedVersion = core.version
    this.#eol = eolOf(core)
  }

  static coreOf(document: vscode.TextDocument): Document {
    if (!(document instanceof TextDocument)) throw new TypeError('That is not a document of the workspace')
    return document.#core
  }

  static markSaved(document: TextDocument): void {
    document.#savedVersion = document.version
  }

  /** If 'fileformat' has changed, makes that a new version and gives the length of the text before it. */
  static followEol(document: TextDocument): number | undefined {
    const eol = eolOf(document.#core)
    if (eol === document.#eol) return undefined
    const { length } = document.getText()
    document.#eol = eol
    document.#eolChanges++
    return length
  }

  get eol(): vscode.EndOfLine {
    return this.#eol
  }

  get fileName(): string {
    return this.uri.fsPath
  }

  get isUntitled(): boolean {
    return this.uri.scheme === 'untitled'
  }

  get version(): number {
    return this.#core.version + this.#eolChanges
  }

  get isDirty(): boolean {
    return this.version !== this.#savedVersion
  }

  get lineCount(): number {
    return this.#core.textDocument.lineCount
  }

  // Extensions copy and destructure documents, so the methods are bound.
  readonly save = async (): Promise<boolean> => {
    const saved = !this.isClosed && !this.isUntitled && (await this.#editor.request('workbench.save', this.#core.bufnr))
    // A buffer that is hidden, or that undo has restored, is saved without an event.
    if (saved) TextDocument.markSaved(this)
    return saved
  }

  readonly getText = (range?: vscode.Range): string => withEol(this.#core.textDocument.getText(range), this.#eol)

  readonly offsetAt = (position: vscode.Position): number => {
    const text = this.#core.textDocument
    return text.offsetAt(position) + carriageReturns(text.clamp(position).line, this.#eol)
  }

  readonly positionAt = (offset: number): vscode.Position => {
    if (this.#eol === EndOfLine.LF) return from.position(this.#core.textDocument.positionAt(offset))
    const startOf = (line: number) => this.offsetAt(new Position(line, 0))
    let low = 0
    let high = this.lineCount - 1
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (startOf(middle) <= offset) low = middle
      else high = middle - 1
    }
    return this.validatePosition(new Position(low, Math.max(offset - startOf(low), 0)))
  }

  readonly lineAt = (place: number | vscode.Position): vscode.TextLine => {
    const line = this.#core.textDocument.lineAt(place)
    return { ...line, range: from.range(line.range), rangeIncludingLineBreak: from.range(line.rangeIncludingLineBreak) }
  }

  readonly validatePosition = (position: vscode.Position): vscode.Position => {
    const valid = from.position(this.#core.textDocument.clamp(position))
    return valid.isEqual(position) ? position : valid
  }

  readonly validateRange = (range: vscode.Range): vscode.Range => {
    const valid = new Range(this.validatePosition(range.start), this.validatePosition(range.end))
    return valid.isEqual(range) ? range : valid
  }

  /** Unless the caller or the language has a pattern, a word is what 'iskeyword' says. */
  readonly getWordRangeAtPosition = (
    position: vscode.Position,
    pattern = this.#wordPatterns.get(this.languageId),
  ): vscode.Range | undefined => {
    const { line, character } = this.#core.textDocument.clamp(position)
    if (!pattern) {
      const word = this.#core.wordRangeAt({ line, character })
      return word && from.range(word)
    }
    const everywhere = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`)
    for (const { 0: word, index } of this.#core.textDocument.line(line).matchAll(everywhere)) {
      if (index > character) break
      if (word && index + word.length >= character) return new Range(line, index, line, index + word.length)
    }
    return undefined
  }
}
