import { UserError } from '../../base/errors'
import { Emitter } from '../../base/events'
import { isDirectory } from '../../base/files'
import type { Disposable } from '../../base/lifetime'
import { pathOf } from '../../base/uri'
import type { Editor } from '../../editor/editor'
import type { TerminalLaunch } from '../../editor/tasks/terminal'

export interface TerminalOptions {
  name?: string
  /** By default the editor's 'shell'. */
  shellPath?: string
  shellArgs?: string[]
  /** A path or a URI. */
  cwd?: string
  /** Added to the editor's environment. Null empties a variable. */
  env?: Record<string, string | null>
  /** The shell gets no other variables. Neovim only. */
  strictEnv?: boolean
}

export interface OpenTerminalOption {
  cwd?: string
  /** Close it when the command has succeeded; true by default. */
  autoclose?: boolean
  keepfocus?: boolean
  position?: 'bottom' | 'right'
}

export interface TerminalResult {
  bufnr: number
  success: boolean
  content?: string
}

export interface Terminal extends Disposable {
  readonly bufnr: number
  readonly name: string
  readonly processId: Promise<number>
  /** Set when it has ended. There is no code if it was closed while its shell ran. */
  readonly exitStatus: { readonly code: number | undefined } | undefined
  sendText(text: string, addNewLine?: boolean): void
  /** False if it has been closed. */
  show(preserveFocus?: boolean): Promise<boolean>
  hide(): void
}

type Ending = { code: number | undefined; lines: string[] }

/** The editor's own terminals, for extensions. */
export class Terminals {
  /** Those of `create` that have not ended. */
  readonly all: Terminal[] = []
  private readonly opened = new Emitter<Terminal>()
  private readonly closed = new Emitter<Terminal>()
  readonly onDidOpen = this.opened.event
  readonly onDidClose = this.closed.event

  constructor(private readonly editor: Editor) {}

  /** Starts a shell in a split. The cursor stays where it is. */
  async create({
    name,
    shellPath = '',
    shellArgs = [],
    cwd,
    env = {},
    strictEnv = false,
  }: TerminalOptions = {}): Promise<Terminal> {
    const { editor } = this
    const variables = Object.fromEntries(Object.entries(env).map(([key, value]) => [key, value ?? '']))
    const command = [shellPath, ...shellArgs]
    const { bufnr, pid, ending } = await this.launch({ command, cwd, env: variables, strictEnv, keepFocus: true })
    const terminal = {
      bufnr,
      name: name ?? (shellPath || 'shell'),
      processId: Promise.resolve(pid),
      exitStatus: undefined as Terminal['exitStatus'],
      sendText: (text: string, addNewLine = true) =>
        editor.notify('terminal.send', bufnr, addNewLine ? `${text}\r` : text),
      show: (preserveFocus = false) => editor.request('terminal.show', bufnr, preserveFocus),
      hide: () => editor.notify('terminal.hide', bufnr),
      dispose: () => editor.notify('terminal.close', bufnr),
    }
    this.all.push(terminal)
    this.opened.fire(terminal)
    void ending.then(({ code }) => {
      terminal.exitStatus = { code }
      this.all.splice(this.all.indexOf(terminal), 1)
      this.closed.fire(terminal)
    })
    return terminal
  }

  /** Starts a shell command, and gives the terminal's buffer. */
  async open(command: string, options: OpenTerminalOption = {}): Promise<number> {
    const { cwd, autoclose = true, keepfocus = false, position = 'right' } = options
    const { bufnr, ending } = await this.launch({ command, cwd, position, keepFocus: keepfocus })
    void ending.then(({ code }) => autoclose && code === 0 && this.editor.notify('terminal.close', bufnr))
    return bufnr
  }

  /** Runs a shell command to its end. The terminal stays open if it has failed. */
  async run(command: string, cwd?: string, keepFocus = false): Promise<TerminalResult> {
    const { bufnr, ending } = await this.launch({ command, cwd, keepFocus })
    const { code, lines } = await ending
    if (code === 0) await this.editor.request('terminal.close', bufnr)
    const content = lines.join('\n').replace(/\s*(?:\[Process exited -?\d+\]\s*)?$/, '')
    return { bufnr, success: code === 0, content }
  }

  private async launch(given: Partial<TerminalLaunch> & Pick<TerminalLaunch, 'command' | 'keepFocus'>) {
    const cwd = given.cwd ? (pathOf(given.cwd) ?? given.cwd) : ''
    if (cwd && !isDirectory(cwd)) throw new UserError(`Cannot open a terminal in ${cwd}, which is no folder`)
    const launch: TerminalLaunch = { env: {}, strictEnv: false, position: 'bottom', ...given, cwd }
    const started = await this.editor.request('terminal.open', launch)
    const ending = new Promise<Ending>(resolve => {
      const listener = this.editor.on('terminalEnded', (bufnr, status, lines) => {
        if (bufnr !== started.bufnr) return
        listener.dispose()
        resolve({ code: status ?? undefined, lines })
      })
    })
    return { ...started, ending }
  }
}
