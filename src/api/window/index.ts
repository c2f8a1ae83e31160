import { asString } from '../../base/json'
import type { MessageLevel } from '../../editor/tasks/core'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import { combine } from '../types'
import { dialogMembers } from './dialogs'
import { drawingMembers } from './drawing'
import { cursorMembers } from './editors'
import type { MessageItem, MsgTypes, OutputChannel, StatusBarItem } from './types'

function statusBarItem({ context }: Runtime, priority: number, progress: boolean): StatusBarItem {
  const item = context.status.create(priority)
  const state = { text: '', progress, shown: false }
  const update = (change: Partial<typeof state>) => {
    const { text, progress, shown } = Object.assign(state, change)
    item.set(shown ? text : '', progress)
  }
  return {
    priority,
    get text() {
      return state.text
    },
    set text(text) {
      update({ text: String(text ?? '') })
    },
    get isProgress() {
      return state.progress
    },
    set isProgress(progress) {
      update({ progress })
    },
    show: () => update({ shown: true }),
    hide: () => update({ shown: false }),
    dispose: () => item.dispose(),
  }
}

export function messageMembers(runtime: Runtime, owner: Owner) {
  const { messages, dialogs, output, commands, editor } = runtime.context
  const asking =
    (level: MessageLevel) =>
    async <T extends string | MessageItem = string>(message: string, ...items: T[]): Promise<T | undefined> => {
      const buttons = items.filter(item => typeof item === 'string' || typeof item?.title === 'string')
      const titles = buttons.map(item => (typeof item === 'string' ? item : item.title))
      return buttons[(await dialogs.message(level, String(message), titles, owner.id)) ?? -1]
    }

  return {
    /** These three give the item that the user chose, if any. */
    showInformationMessage: asking('info'),
    showWarningMessage: asking('warning'),
    showErrorMessage: asking('error'),

    showMessage: (message: string, type: MsgTypes = 'more'): void =>
      messages.show(type === 'error' || type === 'warning' ? type : 'info', String(message)),

    /** Shows lines in the command area. What does not fit is in `:messages`. */
    echoLines: async (lines: string[], _truncate?: boolean): Promise<void> =>
      void (await editor.request('message.echo', lines.join('\n'), 'info')),

    /** One with a lower priority stands further left. */
    createStatusBarItem: (priority: number = 0, options?: { progress?: boolean }): StatusBarItem =>
      owner.keep(statusBarItem(runtime, priority, Boolean(options?.progress))),

    /** A name that is in use gives that channel. */
    createOutputChannel: (name: string): OutputChannel =>
      output.names.includes(name) ? output.open(name) : owner.keep(output.open(name)),

    /** By default it opens with `workspace.openOutputCommand`. */
    showOutputChannel: (name: string, commandOrPreserveFocus?: string | boolean, preserveFocus?: boolean): void =>
      output.show(name, preserveFocus ?? commandOrPreserveFocus === true, asString(commandOrPreserveFocus)),

    openLocalConfig: async (): Promise<void> => void (await commands.execute('workspace.openLocalConfig')),
  }
}

export type WindowApi = ReturnType<typeof messageMembers> &
  ReturnType<typeof cursorMembers> &
  ReturnType<typeof dialogMembers> &
  ReturnType<typeof drawingMembers>

export function createWindow(runtime: Runtime, owner: Owner): WindowApi {
  return [messageMembers, cursorMembers, dialogMembers, drawingMembers]
    .map(part => part(runtime, owner))
    .reduce<object>(combine, {}) as WindowApi
}
