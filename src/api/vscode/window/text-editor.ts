import { isDeepStrictEqual } from 'node:util'
import type * as vscode from 'vscode'
import type { Position } from 'vscode-languageserver-protocol'
import type { Editor } from '../../../editor/editor'
import type { Document } from '../../../workspace/document'
import type { Runtime } from '../../runtime'
import * as from from '../convert/from-protocol'
import * as to from '../convert/to-protocol'
import { EndOfLine, Range, Selection, TextEdit } from '../values'
import { TextDocument } from '../workspace/text-document'
import { DecorationType } from './decorations'
import { changesFor, type Indentation, optionsOf } from './indentation'

type Place = vscode.Position | vscode.Range

const asRange = (place: Place) => ('line' in place ? new Range(place, place) : place)

/** An edit may ask for another 'fileformat'. Gives the edits that are left to apply. */
export function applyEndOfLine(editor: Editor, { bufnr }: Document, edits: vscode.TextEdit[]): vscode.TextEdit[] {
  const newEol = edits.findLast(edit => edit?.newEol)?.newEol
  if (newEol) editor.notify('workbench.setOptions', bufnr, { fileformat: newEol === EndOfLine.CRLF ? 'dos' : 'unix' })
  return edits.filter(edit => edit && (!edit.newEol || edit.newText || !edit.range.isEmpty))
}

/** A window, for as long as it shows one document. */
export class TextEditor implements vscode.TextEditor {
  readonly #runtime: Runtime
  readonly #core: Document
  #selection = new Selection(0, 0, 0, 0)
  /** Ahead of the buffer's while a change is on its way there. */
  #indentation: Indentation
  #reported: Indentation

  constructor(
    runtime: Runtime,
    readonly winid: number,
    readonly document: TextDocument,
  ) {
    this.#runtime = runtime
    this.#core = TextDocument.coreOf(document)
    this.#reported = this.#core.info.indentation
    this.#indentation = this.#reported
  }

  get selection(): vscode.Selection {
    return this.#selection
  }

  set selection(selection: vscode.Selection) {
    this.#selection = new Selection(selection.anchor, selection.active)
    this.#runtime.context.editor.notify('workbench.select', this.winid, to.range(selection))
  }

  /** There is one selection. Of several that are set, the first counts. */
  get selections(): readonly vscode.Selection[] {
    return [this.#selection]
  }

  set selections([first]: readonly vscode.Selection[]) {
    if (first) this.selection = first
  }

  get visibleRanges(): readonly vscode.Range[] {
    const view = this.#runtime.context.windows.views.find(({ winid }) => winid === this.winid)
    return view ? [this.document.validateRange(new Range(view.top, 0, Math.max(view.bottom - 1, 0), Infinity))] : []
  }

  get viewColumn(): vscode.ViewColumn | undefined {
    return this.#runtime.context.windows.views.findIndex(({ winid }) => winid === this.winid) + 1 || undefined
  }

  /** Setting one of them sets the buffer's option too. */
  get options(): vscode.TextEditorOptions {
    const set = (_: object, name: string | symbol, value: unknown) => Reflect.set(this, 'options', { [name]: value })
    return new Proxy(optionsOf(this.#indentation), { set })
  }

  set options(options: vscode.TextEditorOptions) {
    const changes = changesFor(this.#indentation, options)
    if (!Object.keys(changes).length) return
    this.#indentation = { ...this.#indentation, ...changes }
    // A filetype plugin's 'softtabstop' would make <Tab> go on indenting by the old width.
    const following = 'shiftwidth' in changes && { softtabstop: -1 }
    this.#runtime.context.editor.notify('workbench.setOptions', this.#core.bufnr, { ...changes, ...following })
  }

  edit(build: (builder: vscode.TextEditorEdit) => void, options?: { undoStopBefore: boolean }): Promise<boolean> {
    const edits: vscode.TextEdit[] = []
    build({
      replace: (place, text) => void edits.push(TextEdit.replace(asRange(place), text)),
      insert: (position, text) => void edits.push(TextEdit.insert(position, text)),
      delete: range => void edits.push(TextEdit.delete(range)),
      setEndOfLine: eol => void edits.push(TextEdit.setEndOfLine(eol)),
    })
    const changes = to.textEdits(applyEndOfLine(this.#runtime.context.editor, this.#core, edits))
    if (!changes.length) return Promise.resolve(true)
    return this.#core.applyEdits(changes, { joinUndo: options?.undoStopBefore === false })
  }

  async insertSnippet(
    { value: body }: vscode.SnippetString,
    location?: Place | readonly Place[],
    options?: { keepWhitespace?: boolean },
  ): Promise<boolean> {
    if (!this.#core.attached) return false
    const edits = [location ?? this.selection].flat().map(place => ({ range: to.range(asRange(place)), body }))
    await this.#runtime.features.snippets.insertAll(this.#core, edits, {
      insertTextMode: options?.keepWhitespace ? 1 : undefined,
    })
    return true
  }

  setDecorations(
    type: vscode.TextEditorDecorationType,
    given: readonly (vscode.Range | vscode.DecorationOptions)[],
  ): void {
    if (type instanceof DecorationType) type.draw(this.#core, given)
  }

  revealRange({ start }: vscode.Range): void {
    this.#runtime.context.editor.notify('workbench.reveal', this.winid, start.line)
  }

  show(): void {
    this.#runtime.context.editor.notify('workbench.showBuffer', this.#core.bufnr, false, false)
  }

  hide(): void {
    this.#runtime.context.editor.notify('workbench.closeBuffer', this.#core.bufnr)
  }

  /** For `TextEditors` alone. False if the selection was this already. */
  follow(anchor: Position, active: Position): boolean {
    const before = this.#selection
    this.#selection = new Selection(from.position(anchor), from.position(active))
    return !before.anchor.isEqual(this.#selection.anchor) || !before.active.isEqual(this.#selection.active)
  }

  /** For `TextEditors` alone. False if the buffer's options are as they were. */
  followOptions(): boolean {
    const { indentation } = this.#core.info
    if (isDeepStrictEqual(indentation, this.#reported)) return false
    this.#reported = indentation
    this.#indentation = indentation
    return true
  }
}
