import type { Position, Range } from 'vscode-languageserver-protocol'
import { Emitter } from '../../base/events'
import { range } from '../../base/position'
import type { Document } from '../../workspace/document'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { ScreenPosition, TextEditor } from './types'

type EditorDetails = Pick<TextEditor, 'tabpageid' | 'winnr' | 'options'>

/** The windows of the current tab page as text editors. One stays the same object while it shows the same document. */
class TextEditors {
  private readonly known = new Map<string, { document: Document; editor: TextEditor }>()
  readonly activeChanged = new Emitter<TextEditor>()
  readonly visibleChanged = new Emitter<readonly TextEditor[]>()

  constructor(private readonly runtime: Runtime) {
    const { windows, documents } = runtime.context
    let [active, visible] = [this.active, this.visible]
    const checkActive = () => {
      const now = this.active
      // coc.nvim's typings allow `undefined` here, but it never sends that, and extensions fail on it.
      if (!now || now === active) return
      this.describe(now)
      this.activeChanged.fire((active = now))
    }
    const check = () => {
      const now = this.visible
      const same = now.length === visible.length && now.every((editor, index) => editor === visible[index])
      for (const [key, { editor }] of this.known)
        if (!now.includes(editor) && editor !== this.active) this.known.delete(key)
      if (!same) {
        // Windows that come and go change the numbers of the others.
        now.forEach(this.describe)
        this.visibleChanged.fire((visible = now))
      }
      checkActive()
    }
    windows.onDidMove(checkActive)
    windows.onDidChangeViews(check)
    documents.onDidOpen(check)
  }

  get active(): TextEditor | undefined {
    return this.editorOf(this.runtime.context.windows.focus)
  }

  get visible(): TextEditor[] {
    return this.runtime.context.windows.views.flatMap(view => this.editorOf(view) ?? [])
  }

  private readonly describe = (editor: TextEditor): void => {
    const answer = this.runtime.context.editor.request('editor.describeWindow', editor.winid, editor.document.bufnr)
    void answer.then(details => Object.assign(editor, details))
  }

  private editorOf({ winid, bufnr }: { winid: number; bufnr: number }): TextEditor | undefined {
    const { context, views } = this.runtime
    const document = context.documents.get(bufnr)
    if (!document?.attached) return undefined
    // The focus and the views come apart, so for a moment one window may show two buffers.
    const key = `${winid} ${bufnr}`
    const known = this.known.get(key)
    if (known?.document === document) return known.editor
    const view = () => context.windows.views.find(view => view.winid === winid)
    // These stand in for the moment until the editor has answered.
    const details: EditorDetails = { tabpageid: 1, winnr: 1, options: { tabSize: 8, insertSpaces: false } }
    const editor: TextEditor = {
      ...details,
      ...{ winid, bufnr, uri: document.uri },
      document: views.of(document),
      get visibleRanges() {
        const { top = 0, bottom = 0 } = view() ?? {}
        return [range(top, 0, bottom, 0)]
      },
    }
    this.describe(editor)
    this.known.set(key, { document, editor })
    return editor
  }
}

const textEditors = (runtime: Runtime) => new TextEditors(runtime)

export function cursorMembers({ context, nvim, shared }: Runtime, owner: Owner) {
  const { editor, windows, documents } = context
  const editors = shared(textEditors)

  return {
    /** The current window, unless its buffer is not attached. */
    get activeTextEditor(): TextEditor | undefined {
      return editors.active
    },

    /** Those of the current tab page. */
    get visibleTextEditors(): readonly TextEditor[] {
      return editors.visible
    },

    /** A window whose buffer is not attached is passed over. */
    onDidChangeActiveTextEditor: owner.event<TextEditor | undefined>(editors.activeChanged.event),
    onDidChangeVisibleTextEditors: owner.event<readonly TextEditor[]>(editors.visibleChanged.event),

    getCursorPosition: async (): Promise<Position> => ({ ...(await windows.refresh()).cursor }),

    moveTo: async (position: Position): Promise<void> => void (await editor.request('windows.moveCursor', position)),

    /** The characters before the cursor in the current document. */
    async getOffset(): Promise<number> {
      const { bufnr, cursor } = await windows.refresh()
      return documents.require(bufnr).textDocument.offsetAt(cursor)
    },

    /** From zero. */
    async getCursorScreenPosition(): Promise<ScreenPosition> {
      const place = await nvim.eval("screenpos(win_getid(), line('.'), col('.'))")
      const { row, col } = place as unknown as ScreenPosition
      return { row: row - 1, col: col - 1 }
    },

    /** The last Visual area, for a mode as `visualmode()` gives it; or for `char` or `line`, the last operator's. */
    async getSelectedRange(mode: string): Promise<Range | null> {
      const { cursor } = await windows.refresh()
      if (mode === 'cursor') return range(cursor.line, cursor.character)
      return mode === 'currline' ? range(cursor.line, 0, cursor.line + 1, 0) : editor.request('select.last', mode)
    },

    /** Selects a range in Visual mode. */
    selectRange: async (selection: Range): Promise<void> => void (await editor.request('select.range', selection)),

    /** The first and the last line, from 1, of each window of the tab page that shows a buffer. */
    async getVisibleRanges(bufnr: number, winid?: number): Promise<[number, number][]> {
      await editor.request('core.call', 'cocoon#sync#windows#report_views', [])
      return windows.views
        .filter(view => view.bufnr === bufnr && view.winid === (winid ?? view.winid))
        .map(({ top, bottom }) => [top + 1, bottom])
    },
  }
}
