import { CancellationToken } from '../../base/events'
import type { MessageLevel } from '../../editor/tasks/core'
import type { Workspace } from '../../workspace/workspace'
import type { Messages } from '../messages'
import type { StatusLine } from '../status'

export interface ProgressReport {
  message?: string
  /** Added to the percentage so far. */
  increment?: number
}

export interface ProgressOptions {
  title?: string
  cancellable?: boolean
  /** The server or extension that is at work. */
  source?: string
}

/** Asks the user, and shows work under way. */
export class Dialogs {
  constructor(private readonly context: Workspace & { messages: Messages; status: StatusLine }) {}

  /** The index of the chosen item, or `undefined` if the user cancels. */
  async menu(items: readonly string[], { title = '' }: { title?: string } = {}): Promise<number | undefined> {
    const lines = [title, ...items.map((item, index) => `${index + 1}. ${item}`)]
    const number = Number(await this.context.editor.request('core.call', 'inputlist', [lines]))
    return number >= 1 && number <= items.length ? number - 1 : undefined
  }

  /** What the user typed, or `undefined` if they cancel. */
  async input(title: string, { value = '' }: { value?: string } = {}): Promise<string | undefined> {
    return String(await this.context.editor.request('core.call', 'input', [`${title}: `, value])) || undefined
  }

  async confirm(question: string): Promise<boolean> {
    return (await this.menu(['Yes', 'No'], { title: question })) === 0
  }

  /** A message with buttons. Gives the index of the chosen one. */
  async message(level: MessageLevel, text: string, buttons: readonly string[] = []): Promise<number | undefined> {
    if (buttons.length) return this.menu(buttons, { title: text })
    this.context.messages.show(level, text)
    return undefined
  }

  async withProgress<T>(
    { title }: ProgressOptions,
    work: (progress: { report(report: ProgressReport): void }, token: CancellationToken) => PromiseLike<T>,
  ): Promise<T> {
    const item = this.context.status.create()
    let percent = 0
    const report = ({ message, increment = 0 }: ProgressReport) => {
      percent += increment
      item.set([title, message, percent && `${Math.round(percent)}%`].filter(Boolean).join(' '))
    }
    report({})
    try {
      return await work({ report }, CancellationToken.None)
    } finally {
      item.dispose()
    }
  }
}
