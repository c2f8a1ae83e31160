import type * as vscode from 'vscode'
import { Emitter } from '../../../base/events'
import type { Runtime } from '../../runtime'
import { TextEditorSelectionChangeKind } from '../values'
import { sharedDocuments, type TextDocuments } from '../workspace/text-documents'
import { TextEditor } from './text-editor'

const SELECTING_MODES = ['v', 'V', '\x16', 's', 'S', '\x13']

/** The windows of the current tab page that show an attached document. */
export class TextEditors {
  readonly activeChanged = new Emitter<TextEditor | undefined>()
  readonly visibleChanged = new Emitter<readonly TextEditor[]>()
  readonly selectionChanged = new Emitter<vscode.TextEditorSelectionChangeEvent>()
  readonly scrolled = new Emitter<vscode.TextEditorVisibleRangesChangeEvent>()
  readonly optionsChanged = new Emitter<vscode.TextEditorOptionsChangeEvent>()
  readonly columnChanged = new Emitter<vscode.TextEditorViewColumnChangeEvent>()
  private readonly documents: TextDocuments
  private known: TextEditor[] = []
  /** What listeners were last told. */
  private announced: { active?: TextEditor; views: Map<TextEditor, { lines: string; column?: number }> } = {
    views: new Map(),
  }

  constructor(private readonly runtime: Runtime) {
    const { windows, editor } = runtime.context
    this.documents = runtime.shared(sharedDocuments)
    this.announce()
    windows.onDidMove(() => {
      if (this.active !== this.announced.active) this.announce()
      void this.followSelection()
    })
    windows.onDidChangeViews(() => this.announce())
    // After the extensions have heard of the document.
    this.documents.opened.event(() => queueMicrotask(() => this.announce()))
    editor.on('bufferInfoChanged', () => this.followOptions())
  }

  get active(): TextEditor | undefined {
    return this.of(this.runtime.context.windows.focus)
  }

  get visible(): TextEditor[] {
    return this.runtime.context.windows.views.flatMap(view => this.of(view) ?? [])
  }

  of({ winid, bufnr }: { winid: number; bufnr: number }): TextEditor | undefined {
    const document = this.documents.get(bufnr)
    if (!document) return undefined
    let editor = this.known.find(known => known.winid === winid && known.document === document)
    if (!editor) {
      const { focus } = this.runtime.context.windows
      editor = new TextEditor(this.runtime, winid, document)
      if (focus.winid === winid) editor.follow(focus.cursor, focus.cursor)
      this.known.push(editor)
    }
    return editor
  }

  /** Resolves when the active editor has the present selection. Only in Visual mode does that take a question. */
  async followSelection(): Promise<void> {
    const { editor, windows } = this.runtime.context
    const { mode, cursor } = windows.focus
    const textEditor = this.active
    const ends = SELECTING_MODES.includes(mode) ? await editor.request('workbench.selection') : [cursor, cursor]
    if (!ends || textEditor !== this.active || mode !== windows.focus.mode || !textEditor?.follow(ends[0]!, ends[1]!))
      return
    this.selectionChanged.fire({
      textEditor,
      selections: textEditor.selections,
      kind: TextEditorSelectionChangeKind.Keyboard,
    })
  }

  private followOptions(): void {
    for (const textEditor of this.known) {
      if (textEditor.followOptions()) this.optionsChanged.fire({ textEditor, options: textEditor.options })
    }
  }

  private announce(): void {
    const { active, visible, announced: before } = this
    const views = new Map(
      visible.map(editor => [editor, { lines: JSON.stringify(editor.visibleRanges), column: editor.viewColumn }]),
    )
    this.announced = { active, views }
    this.known = this.known.filter(editor => editor === active || views.has(editor))
    if (views.size !== before.views.size || visible.some(editor => !before.views.has(editor)))
      this.visibleChanged.fire(visible)
    if (active !== before.active) this.activeChanged.fire(active)
    for (const [textEditor, { lines, column }] of views) {
      const last = before.views.get(textEditor)
      if (last && last.lines !== lines) this.scrolled.fire({ textEditor, visibleRanges: textEditor.visibleRanges })
      if (last && column && last.column !== column) this.columnChanged.fire({ textEditor, viewColumn: column })
    }
  }
}

export const sharedEditors = (runtime: Runtime) => new TextEditors(runtime)
