// Terminals. The editor's opens a window as it starts, so one starts when it is first shown or written to.
import type * as vscode from 'vscode'
import { lazy } from '../../../base/async'
import { Emitter } from '../../../base/events'
import type { Terminal as CoreTerminal } from '../../../ui/dialogs/terminals'
import type { ApiContext } from '../api-context'
import { refuse } from '../shortfalls'
import { TerminalExitReason } from '../values'

const sharedTerminals = () => ({
  all: [] as vscode.Terminal[],
  opened: new Emitter<vscode.Terminal>(),
  closed: new Emitter<vscode.Terminal>(),
  activeChanged: new Emitter<vscode.Terminal | undefined>(),
})

function createTerminal(
  api: ApiContext,
  options: vscode.TerminalOptions | vscode.ExtensionTerminalOptions,
): vscode.Terminal {
  const { runtime, context, owner } = api
  const { all, opened, closed, activeChanged } = runtime.shared(sharedTerminals)
  const { name, shellPath, shellArgs = [], cwd, env = {}, strictEnv }: vscode.TerminalOptions = options
  let running: CoreTerminal | undefined
  let isShown = false
  const end = (code: number | undefined, reason: vscode.TerminalExitReason) => {
    if (terminal.exitStatus) return
    terminal.exitStatus = { code, reason }
    all.splice(all.indexOf(terminal), 1)
    listener.dispose()
    running?.dispose()
    closed.fire(terminal)
    activeChanged.fire(all.at(-1))
  }
  const listener = context.dialogs.terminals.onDidClose(one => {
    if (one !== running) return
    running = undefined
    const code = one.exitStatus?.code
    end(code, code === undefined ? TerminalExitReason.User : TerminalExitReason.Process)
  })
  const start = lazy(async (): Promise<CoreTerminal | undefined> => {
    if ('pty' in options) return void refuse(api, 'window.createTerminal with a pty')
    running = await context.dialogs.terminals.create({
      ...{ name, shellPath, strictEnv },
      shellArgs: [shellArgs].flat(),
      cwd: cwd?.toString(),
      env: env as Record<string, string | null>,
    })
    if (terminal.exitStatus) running.dispose()
    else if (!isShown) running.hide()
    return running
  })
  const use = (work: (core: CoreTerminal) => unknown): void => {
    if (!terminal.exitStatus)
      start()
        .then(core => core && work(core))
        .catch(owner.failed)
  }
  const terminal = {
    name: name ?? shellPath ?? 'shell',
    creationOptions: options,
    exitStatus: undefined as vscode.TerminalExitStatus | undefined,
    state: { isInteractedWith: false, shell: undefined },
    shellIntegration: undefined,
    get processId() {
      return start().then(core => core?.processId)
    },
    sendText: (text: string, shouldExecute?: boolean) => use(core => core.sendText(text, shouldExecute)),
    show(preserveFocus?: boolean) {
      isShown = true
      use(core => core.show(preserveFocus))
    },
    hide() {
      isShown = false
      running?.hide()
    },
    dispose: owner.own({ dispose: (): void => end(undefined, TerminalExitReason.Extension) }).dispose,
  }
  all.push(terminal)
  queueMicrotask(() => {
    opened.fire(terminal)
    activeChanged.fire(terminal)
  })
  return terminal
}

export function terminalMembers(api: ApiContext) {
  const { all, opened, closed, activeChanged } = api.runtime.shared(sharedTerminals)
  return {
    createTerminal: (
      first?: string | vscode.TerminalOptions | vscode.ExtensionTerminalOptions,
      shellPath?: string,
      shellArgs?: readonly string[] | string,
    ) =>
      createTerminal(
        api,
        typeof first === 'object' ? first : { name: first, shellPath, shellArgs: [shellArgs ?? []].flat() },
      ),
    get terminals() {
      return [...all]
    },
    /** The newest. */
    get activeTerminal() {
      return all.at(-1)
    },
    onDidOpenTerminal: api.owner.event(opened.event),
    onDidCloseTerminal: api.owner.event(closed.event),
    onDidChangeActiveTerminal: api.owner.event(activeChanged.event),
  } satisfies Partial<typeof vscode.window>
}
