// Messages, progress and output channels.
import { format } from 'node:util'
import type * as vscode from 'vscode'
import { Event } from '../../../base/events'
import type { MessageLevel } from '../../../editor/tasks/core'
import type { ApiContext } from '../api-context'
import { withoutIcons } from '../convert/to-protocol'
import { LogLevel } from '../values'

/** The level of the core's own log. */
export const logLevel = (): vscode.LogLevel =>
  ({ trace: LogLevel.Trace, debug: LogLevel.Debug })[process.env.NVIM_COC_LOG_LEVEL ?? ''] ?? LogLevel.Info

/** A link to a command cannot be followed, so its title is left. */
const plain = (text: string) => String(text).replace(/\[([^\]]*)\]\(command:[^)]*\)/g, '$1')

function createOutputChannel({ context: { output }, owner }: ApiContext, name: string): vscode.LogOutputChannel {
  const isNew = !output.names.includes(name)
  const channel = output.open(name)
  const writer =
    (level: keyof typeof LogLevel) =>
    (...parts: unknown[]) => {
      if (LogLevel[level] < logLevel()) return
      channel.appendLine(`${new Date().toTimeString().slice(0, 8)} [${level.toLowerCase()}] ${format('%s', ...parts)}`)
    }
  return {
    name,
    append: text => channel.append(text),
    appendLine: line => channel.appendLine(line),
    replace: text => channel.replace(text),
    clear: () => channel.clear(),
    show: (...args: unknown[]) => channel.show(args.includes(true)),
    hide: () => channel.hide(),
    dispose: owner.own({ dispose: () => isNew && channel.dispose() }).dispose,
    logLevel: logLevel(),
    onDidChangeLogLevel: Event.None,
    trace: writer('Trace'),
    debug: writer('Debug'),
    info: writer('Info'),
    warn: writer('Warning'),
    error: writer('Error'),
  }
}

export function messageMembers(api: ApiContext) {
  const {
    context: { dialogs },
    owner,
  } = api
  const asking =
    (level: MessageLevel) =>
    async <T extends string | vscode.MessageItem>(message: string, ...rest: (T | vscode.MessageOptions)[]) => {
      const items = rest.filter((item): item is T => typeof item === 'string' || 'title' in Object(item))
      const { detail }: vscode.MessageOptions = Object(items.includes(rest[0] as T) ? undefined : rest[0])
      const titles = items.map(item => (typeof item === 'string' ? item : item.title))
      const text = plain([message, detail].filter(Boolean).join('\n'))
      const chosen = items[(await dialogs.message(level, text, titles, owner.id)) ?? -1]
      return chosen ?? items.find(item => typeof item === 'object' && item.isCloseAffordance)
    }
  return {
    showInformationMessage: asking('info'),
    showWarningMessage: asking('warning'),
    showErrorMessage: asking('error'),
    withProgress: ({ title, cancellable }, task) =>
      dialogs.withProgress({ title: title && withoutIcons(plain(title)), cancellable, source: owner.id }, task),
    createOutputChannel: (name: string) => createOutputChannel(api, name),
  } satisfies Partial<typeof vscode.window>
}
