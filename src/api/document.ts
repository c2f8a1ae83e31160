import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import { editsAsChanges, mapPosition } from '../base/change'
import { UserError } from '../base/errors'
import { entryOf } from '../base/json'
import { Keywords } from '../base/keywords'
import { Scope } from '../base/lifetime'
import { range } from '../base/position'
import type { Context } from '../ui/context'
import { unitsAt } from '../ui/styled'
import type { Document as CoreDocument } from '../workspace/document'
import { applyKeepingBytes } from '../workspace/edits/bytes'
import type { DidChangeTextDocumentParams } from './document-change'
import type { Buffer as EditorBuffer, Neovim } from './nvim'
import { Owner } from './owner'
import type { LinesTextDocument } from './snapshot'
import type { Event } from './types'

/**
 * A loaded buffer. It is one object until the buffer is unloaded, whatever its name and filetype become, and it shows
 * a change through `workspace.nvim` once that has been awaited. Lines count from zero, unless they are called `lnum`.
 */
export interface Document {
  readonly bufnr: number
  readonly buffer: EditorBuffer
  readonly uri: string
  /** The scheme of its URI. */
  readonly schema: string
  /** Whether its text is followed. That of special or very large buffers is not. */
  readonly attached: boolean
  /** Why it is not attached, if it is not. */
  readonly notAttachReason: string | undefined
  readonly buftype: string
  /** Whether it is the command-line window's. */
  readonly isCommandLine: boolean
  /** Whether it shows in the preview window. */
  readonly previewwindow: boolean
  /** A window of the current tab page that shows it, or -1. */
  readonly winid: number
  /** Its 'filetype', after `g:coc_filetype_map`. */
  readonly filetype: string
  /** The same, up to the first dot. */
  readonly languageId: string
  readonly version: number
  readonly changedtick: number
  /** Always false: `textDocument` never lags behind `lines`. */
  readonly dirty: boolean
  /** The present version of its text, which stays as it is when the buffer changes. */
  readonly textDocument: LinesTextDocument
  readonly content: string
  readonly lines: readonly string[]
  readonly lineCount: number
  readonly onDocumentChange: Event<DidChangeTextDocumentParams>
  /**
   * Changes the buffer. The cursor stays with its text or, if `move` is a position, goes where that position's text
   * does. Rejects if the user has changed the same text meanwhile.
   */
  applyEdits(edits: readonly TextEdit[], joinUndo?: boolean, move?: boolean | Position): Promise<void>
  /** Replaces whole lines, each given with its index. */
  changeLines(lines: [number, string][]): Promise<void>
  /** Resolves when every change that the editor has made so far has arrived. */
  synchronize(): Promise<void>
  getline(line: number, current?: boolean): string
  /** The lines `[start, end)`. */
  getLines(start?: number, end?: number): string[]
  getDocumentContent(): string
  /** The offset of a character in a line. */
  getOffset(lnum: number, character: number): number
  /** The position for a line and a byte column, both from 1. */
  getPosition(lnum: number, col: number): Position
  /** Whether all of a text is keyword characters. */
  isWord(text: string): boolean
  /** The word that the character at a position belongs to. */
  getWordRangeAtPosition(position: Position, extraChars?: string, current?: boolean): Range | null
  /** Each place where a word occurs whole. */
  getSymbolRanges(word: string): Range[]
  /** The byte, from zero, where the word before a position starts if `extraChars` belong to words too. */
  fixStartcol(position: Position, extraChars: readonly string[]): number
  /** `b:coc_{key}`, as it was when the buffer was last entered or an action was called. */
  getVar<T>(key: string, defaultValue?: T): T
}

interface DocumentTexts {
  previewed(): number
  textOf(document: CoreDocument): LinesTextDocument
  onDidChange: Event<DidChangeTextDocumentParams>
}

/** Calls `visit` with each word of some lines. */
export function forEachWord(
  document: CoreDocument,
  first: number,
  last: number,
  visit: (word: string, at: Range) => void,
) {
  const { textDocument, keywords } = document
  for (let line = first; line <= Math.min(last, textDocument.lineCount); line++) {
    const text = textDocument.line(line)
    for (let start = 0; start < text.length; start++) {
      const end = keywords.wordEnd(text, start)
      if (end > start) visit(text.slice(start, end), range(line, start, line, end))
      start = end
    }
  }
}

/** A buffer for as long as it is loaded. The core begins another document when its name or filetype changes. */
export interface LoadedBuffer {
  /** The core's newest document for it. */
  document: CoreDocument
  readonly lifetime: Scope
}

export class DocumentView implements Document {
  readonly bufnr: number
  readonly buffer: EditorBuffer
  readonly dirty = false
  readonly #loaded: LoadedBuffer
  readonly #context: Context
  readonly #texts: DocumentTexts

  constructor(loaded: LoadedBuffer, context: Context, nvim: Neovim, texts: DocumentTexts) {
    this.#loaded = loaded
    this.#context = context
    this.#texts = texts
    this.bufnr = loaded.document.bufnr
    this.buffer = nvim.createBuffer(this.bufnr)
  }

  get #document() {
    return this.#loaded.document
  }

  get uri() {
    return this.#document.uri
  }

  get schema() {
    return this.uri.slice(0, this.uri.indexOf(':'))
  }

  get filetype() {
    return this.#document.languageId
  }

  get languageId() {
    return this.filetype.replace(/\..*/, '')
  }

  get notAttachReason() {
    return this.attached ? undefined : this.#document.info.refusal || 'it is not loaded'
  }

  get attached() {
    return this.#document.attached
  }

  get buftype() {
    return this.#document.info.buftype
  }

  get isCommandLine() {
    return this.buftype === 'nofile' && /\[Command Line\]$/.test(this.#document.info.name)
  }

  get previewwindow() {
    return this.#texts.previewed() === this.bufnr
  }

  get winid() {
    const { focus, views } = this.#context.windows
    return [focus, ...views].find(view => view.bufnr === this.bufnr)?.winid ?? -1
  }

  get version() {
    return this.#document.version
  }

  get changedtick() {
    return this.#document.tick
  }

  get textDocument() {
    return this.#texts.textOf(this.#document)
  }

  get content() {
    return this.#document.textDocument.getText()
  }

  get lines() {
    return this.textDocument.lines
  }

  get lineCount() {
    return this.#document.textDocument.lines.length
  }

  readonly onDocumentChange: Document['onDocumentChange'] = (listener, thisArg, disposables) => {
    const owner = Owner.of(listener)
    const call = owner?.guard(listener, thisArg) ?? listener.bind(thisArg)
    const scope = new Scope()
    scope.add(this.#texts.onDidChange(event => event.bufnr === this.bufnr && call(event)))
    // It ends with the buffer or the extension, whichever goes first.
    for (const holder of [this.#loaded.lifetime, owner?.scope]) {
      holder?.add(scope)
      scope.defer(() => holder?.release(scope))
    }
    disposables?.push(scope)
    return scope
  }

  async applyEdits(edits: readonly TextEdit[], joinUndo = false, move: boolean | Position = false) {
    const { editor, windows } = this.#context
    const changes = typeof move === 'object' && editsAsChanges(this.#document.textDocument.normalize(edits))
    if (!(await applyKeepingBytes(this.#context, this.#document, edits, { joinUndo, version: this.version }))) {
      throw new UserError(`${this.uri} was changed or closed before the edits could be applied`)
    }
    if (changes && windows.focus.bufnr === this.bufnr) editor.notify('windows.moveCursor', mapPosition(move, changes))
  }

  changeLines(lines: [number, string][]) {
    const whole = (line: number) => range(line, 0, line, this.getline(line).length)
    return this.applyEdits([...new Map(lines)].map(([line, newText]) => ({ range: whole(line), newText })))
  }

  synchronize() {
    return this.#context.documents.synchronize()
  }

  patchChange() {
    return this.synchronize()
  }

  forceSync() {
    this.#context.editor.notify('buffers.flush')
  }

  getline(line: number) {
    return this.#document.textDocument.line(line)
  }

  getLines(start?: number, end?: number) {
    return this.#document.textDocument.lines.slice(start, end)
  }

  getDocumentContent() {
    return this.content
  }

  getOffset(lnum: number, character: number) {
    return this.#document.textDocument.offsetAt({ line: lnum - 1, character })
  }

  getPosition(lnum: number, col: number) {
    return { line: lnum - 1, character: unitsAt(this.getline(lnum - 1), Math.max(col - 1, 0)) }
  }

  isWord(text: string) {
    return text.length > 0 && this.#document.keywords.wordEnd(text, 0) === text.length
  }

  getWordRangeAtPosition({ line, character }: Position, extraChars = '') {
    const keywords = this.#keywordsWith([...extraChars])
    const text = this.getline(line)
    if (character >= text.length || !keywords.at(text, character)) return null
    return range(line, keywords.wordStart(text, character), line, keywords.wordEnd(text, character))
  }

  getSymbolRanges(word: string) {
    const ranges: Range[] = []
    forEachWord(this.#document, 0, Infinity, (found, at) => found === word && ranges.push(at))
    return ranges
  }

  fixStartcol({ line, character }: Position, extraChars: readonly string[]) {
    const text = this.getline(line)
    return Buffer.byteLength(text.slice(0, this.#keywordsWith(extraChars).wordStart(text, character)))
  }

  getVar<T>(key: string, defaultValue?: T) {
    return (entryOf(this.#document.info.variables, key) ?? defaultValue) as T
  }

  #keywordsWith(extra: readonly string[]): Keywords {
    const { keywords } = this.#document
    return extra.length ? new Keywords(keywords.option, [...keywords.additional, ...extra]) : keywords
  }
}
