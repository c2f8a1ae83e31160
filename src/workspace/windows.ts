import type { Position } from 'vscode-languageserver-protocol'
import { Emitter } from '../base/events'
import type { Editor } from '../editor/editor'
import type { Focus, View } from '../editor/tasks/windows'
import type { Document } from './document'
import type { Documents } from './documents'

/** Where the user is and what they see, as last reported. An action finds it exact: its call brings the focus. */
export class Windows {
  private lastFocus: Focus = { winid: 0, bufnr: 0, cursor: { line: 0, character: 0 }, mode: 'n' }
  /** The focus that listeners know of. At a key, they hear of it after completion has. */
  private announced = this.lastFocus
  private lastViews: View[] = []
  private readonly moved = new Emitter<Focus>()
  private readonly entered = new Emitter<Focus>()
  private readonly viewed = new Emitter<View[]>()
  /** The cursor, the window, the buffer or the mode changed. This fires at each key in Insert mode. */
  readonly onDidMove = this.moved.event
  /** Another buffer became the current one. */
  readonly onDidEnterBuffer = this.entered.event
  readonly onDidChangeViews = this.viewed.event

  constructor(
    private readonly editor: Editor,
    private readonly documents: Documents,
  ) {
    editor.on('keystroke', ({ winid, bufnr, cursor, mode }) => (this.lastFocus = { winid, bufnr, cursor, mode }))
    for (const event of ['afterKeystroke', 'moved', 'insertEntered', 'insertLeft', 'cursorHold'] as const) {
      editor.on(event, (focus: Focus) => this.track(focus))
    }
    editor.on('action', (_id, _name, _args, focus) => this.track(focus))
    editor.on('viewsChanged', views => this.viewed.fire((this.lastViews = views)))
  }

  get focus(): Readonly<Focus> {
    return this.lastFocus
  }

  get inserting(): boolean {
    return /^[iR]/.test(this.lastFocus.mode)
  }

  get views(): readonly View[] {
    return this.lastViews
  }

  /** The current document, attached or not. */
  get document(): Document | undefined {
    return this.documents.get(this.lastFocus.bufnr)
  }

  /** The current document and the cursor, or an error that says why the buffer is not attached. */
  here(): { document: Document; position: Position } {
    return { document: this.documents.require(this.lastFocus.bufnr), position: this.lastFocus.cursor }
  }

  /** Gives a test of whether the cursor and the text are still as they are now. */
  pin(): () => boolean {
    const state = () => {
      const { winid, bufnr, cursor } = this.focus
      return [winid, bufnr, cursor.line, cursor.character, this.document?.version].join()
    }
    const pinned = state()
    return () => state() === pinned
  }

  /** Asks the editor, for callers that may have moved the cursor themselves. */
  async refresh(): Promise<Focus> {
    this.track(await this.editor.request('windows.focus'))
    return this.lastFocus
  }

  /** Opens a URI with an Ex command, and puts the cursor on a position. */
  async open(uri: string, command = 'edit', position?: Position): Promise<void> {
    const name = this.documents.nameOf(uri)
    const opened = await this.editor.request('windows.open', command, name)
    if (opened && position) this.editor.notify('windows.moveCursor', position)
    await this.refresh()
  }

  private track({ winid, bufnr, cursor, mode }: Focus): void {
    const last = this.announced
    const stayed = last.cursor.line === cursor.line && last.cursor.character === cursor.character
    if (stayed && last.winid === winid && last.bufnr === bufnr && last.mode === mode) return
    this.lastFocus = this.announced = { winid, bufnr, cursor, mode }
    if (last.bufnr !== bufnr) this.entered.fire(this.lastFocus)
    this.moved.fire(this.lastFocus)
  }
}
