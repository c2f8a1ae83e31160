// Where each event of `events.on` comes from. A source runs only while someone listens to its event.
import type { Position } from 'vscode-languageserver-protocol'
import { UserError } from '../base/errors'
import { entryOf, isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'
import type { Keystroke } from '../editor/tasks/windows'
import { legacyOption } from '../features/completion'
import type { Features } from '../features/features'
import type { Context } from '../ui/context'
import type { Hooks } from '../workspace/hooks'

type Listener = (...args: unknown[]) => unknown
type EventSource = (fire: Listener) => Disposable

const BUFFER = "+expand('<abuf>')"
const WINDOW = "+expand('<amatch>')"
const CURSOR = "[line('.'), col('.')]"
const REGION = "[line('w0'), line('w$')]"

/** The events that are the editor's autocommands of the same name, with their arguments. */
const AUTOCMDS: Record<string, string[]> = {
  BufEnter: [BUFFER],
  BufHidden: [BUFFER],
  BufUnload: [BUFFER],
  BufWritePre: [BUFFER, "expand('<afile>')", "getbufvar(+expand('<abuf>'), 'changedtick')"],
  BufWritePost: [BUFFER, "getbufvar(+expand('<abuf>'), 'changedtick')"],
  BufWinEnter: [BUFFER, 'win_getid()', REGION],
  BufWinLeave: [BUFFER, "bufwinid(+expand('<abuf>'))"],
  FileType: ["expand('<amatch>')", BUFFER],
  WinEnter: ['win_getid()', 'bufnr()'],
  WinLeave: ['win_getid()', 'bufnr()'],
  WinClosed: [WINDOW, BUFFER],
  TabNew: ['tabpagenr()'],
  CursorMoved: [BUFFER, CURSOR, 'v:false'],
  CursorHold: [BUFFER, CURSOR, 'win_getid()'],
  CursorHoldI: [BUFFER, CURSOR, 'win_getid()'],
  InsertCharPre: ['v:char', 'bufnr()'],
  TextChanged: [BUFFER, 'b:changedtick'],
  OptionSet: ["expand('<amatch>')", 'v:option_old', 'v:option_new'],
  VimResized: ['&columns', '&lines'],
  DirChanged: ['getcwd()'],
  ModeChanged: ['deepcopy(v:event)'],
  CmdlineEnter: ["expand('<afile>')"],
  CmdlineLeave: ["expand('<afile>')"],
  ColorScheme: ["expand('<amatch>')"],
  FocusGained: [],
  FocusLost: [],
  VimLeavePre: [],
}

/** The editor waits for the listeners of these. */
const BLOCKING = ['BufWritePre']

export class EventSources {
  private readonly listeners = new Map<string, Set<Listener>>()
  private readonly running = new Map<string, Disposable | undefined>()
  private readonly sources: Record<string, EventSource>
  menuIsAbove = false

  constructor(
    private readonly context: Pick<Context, 'commands' | 'documents' | 'editor' | 'windows'>,
    features: Features,
    private readonly hooks: Hooks,
  ) {
    features.completion.menu.onDidSelect(({ above }) => (this.menuIsAbove = Boolean(above)))
    this.sources = { ...this.typing(), ...this.viewing(), ...this.completing(features) }
  }

  listen(name: string, listener: Listener): Disposable {
    if (typeof name !== 'string') throw new UserError(`An event's name must be a string, not ${String(name)}`)
    const listeners = this.listeners.get(name) ?? new Set()
    this.listeners.set(name, listeners.add(listener))
    if (!this.running.has(name)) this.running.set(name, this.start(name))
    return {
      dispose: () => {
        if (!listeners.delete(listener) || listeners.size > 0) return
        this.running.get(name)?.dispose()
        this.running.delete(name)
      },
    }
  }

  /** Resolves when every listener has finished. */
  async fire(name: string, args: readonly unknown[]): Promise<void> {
    await Promise.all([...(this.listeners.get(name) ?? [])].map(listener => listener(...args)))
  }

  /** Vim's line and byte column, from 1. */
  place({ bufnr, cursor }: { bufnr: number; cursor: Position }): [lnum: number, col: number] {
    const document = this.context.documents.get(bufnr)
    const before = document?.attached && document.textDocument.line(cursor.line).slice(0, cursor.character)
    return [cursor.line + 1, 1 + (before ? Buffer.byteLength(before) : cursor.character)]
  }

  private start(name: string): Disposable | undefined {
    const fire = (...args: unknown[]) => this.fire(name, args)
    if (!Object.hasOwn(AUTOCMDS, name)) return entryOf(this.sources, name)?.(fire)
    return this.hooks.autocmd({ events: [name], arglist: AUTOCMDS[name], waits: BLOCKING.includes(name) }, fire)
  }

  /** These cost the editor nothing: they are read off what it sends at each key anyway. */
  private typing(): Record<string, EventSource> {
    const { editor, documents } = this.context
    const described = (keystroke: Keystroke) => {
      const [lnum, col] = this.place(keystroke)
      const line = documents.get(keystroke.bufnr)?.textDocument.line(lnum - 1) ?? ''
      const pre = line.slice(0, keystroke.cursor.character)
      const insertChar = keystroke.typed && pre.endsWith(keystroke.typed) ? keystroke.typed : undefined
      return { lnum, col, line, pre, insertChar, insertChars: [...(insertChar ?? '')], changedtick: keystroke.tick }
    }
    return {
      InsertEnter: fire => editor.on('insertEntered', ({ bufnr }) => fire(bufnr)),
      Enter: fire => editor.on('enterPressed', ({ bufnr }) => fire(bufnr)),
      InsertLeave: fire => editor.on('insertLeft', ({ bufnr }) => fire(bufnr)),
      CursorMovedI: fire => editor.on('keystroke', key => fire(key.bufnr, this.place(key), Boolean(key.typed))),
      TextChangedI: fire => editor.on('keystroke', key => (key.update || key.typed) && fire(key.bufnr, described(key))),
      TextChangedP: fire =>
        this.hooks.autocmd(
          { events: ['TextChangedP'], arglist: ['cocoon#sync#windows#focus()', 'b:changedtick'] },
          (focus, tick) => {
            const key = { ...(focus as Keystroke), tick: Number(tick), typed: '' }
            return fire(key.bufnr, described(key))
          },
        ),
      TextInsert: fire =>
        editor.on('keystroke', key => {
          const change = key.typed && !key.own ? described(key) : undefined
          if (change?.insertChar) fire(key.bufnr, change, change.insertChar)
        }),
    }
  }

  private viewing(): Record<string, EventSource> {
    const { editor, documents, windows, commands } = this.context
    const changedViews = (visit: (winid: number, bufnr: number, region: [number, number]) => void) => {
      const known = new Set<string>()
      return windows.onDidChangeViews(views => {
        const fresh = views.filter(view => !known.has(JSON.stringify(view)))
        known.clear()
        for (const view of views) known.add(JSON.stringify(view))
        for (const { winid, bufnr, top, bottom } of fresh) visit(winid, bufnr, [top + 1, bottom])
      })
    }
    const terminalEvent = editor.channel.kind === 'vim' ? 'TerminalOpen' : 'TermOpen'
    return {
      BufCreate: fire => documents.onDidOpen(({ bufnr }) => fire(bufnr)),
      TermOpen: fire => this.hooks.autocmd({ events: [terminalEvent], arglist: [BUFFER] }, fire),
      WinScrolled: changedViews,
      WindowVisible: fire => changedViews((winid, bufnr, region) => fire({ winid, bufnr, region })),
      Command: fire => commands.prepare(fire),
    }
  }

  private completing({ completion, snippets }: Features): Record<string, EventSource> {
    return {
      InsertSnippet: fire => snippets.onDidInsert(() => fire()),
      CompleteStart: fire => completion.onDidStart(request => fire(legacyOption(request))),
      CompleteDone: fire =>
        completion.onDidAccept(({ item: { label, text, kind, menu, data, snippet }, given, source, request }) => {
          const done = { label, kind, menu, data, source, word: text, abbr: label, isSnippet: Boolean(snippet) }
          return fire({ ...(isDictionary(given) && given), ...done }, request.position.line + 1, request.document.bufnr)
        }),
      MenuPopupChanged: fire =>
        completion.menu.onDidSelect(async () => {
          const menu = await this.context.editor.request('editor.describeMenu')
          if (menu.size) await fire(menu, this.context.windows.focus.cursor.line + 1)
        }),
    }
  }
}
