import type * as vscode from 'vscode'
import type { Editor } from '../../../editor/editor'
import type { Document } from '../../../workspace/document'
import * as from from '../convert/from-protocol'
import { EndOfLine, Range, Uri } from '../values'

/** A live view of a document. Its text has line feeds, whatever the buffer's 'fileformat'. */
export class TextDocument implements vscode.TextDocument {
  readonly uri: vscode.Uri
  readonly eol: vscode.EndOfLine = EndOfLine.LF
  readonly encoding = 'utf8'
  isClosed = false
  readonly #core: Document
  readonly #editor: Editor
  readonly #wordPatterns: ReadonlyMap<string, RegExp>
  #savedVersion: number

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
  }

  static coreOf(document: vscode.TextDocument): Document {
    if (!(document instanceof TextDocument)) throw new TypeError('That is not a document of the workspace')
    return document.#core
  }

  static markSaved(document: TextDocument): void {
    document.#savedVersion = document.version
  }

  get fileName(): string {
    return this.uri.fsPath
  }

  get isUntitled(): boolean {
    return this.uri.scheme === 'untitled'
  }

  get version(): number {
    return this.#core.version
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

  readonly getText = (range?: vscode.Range): string => this.#core.textDocument.getText(range)

  readonly offsetAt = (position: vscode.Position): number => this.#core.textDocument.offsetAt(position)

  readonly positionAt = (offset: number): vscode.Position => from.position(this.#core.textDocument.positionAt(offset))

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
