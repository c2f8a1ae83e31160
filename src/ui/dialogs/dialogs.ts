import { messageOf } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import type { MessageLevel } from '../../editor/tasks/core'
import type { OpenDialog } from './buttons'
import type { InputBox } from './input'
import { Keyboard } from './keyboard'
import { askingSettings, dialogSettings, notificationSettings } from './settings'
import type {
  BoxOptions,
  ButtonKeys,
  DialogContext,
  DialogOptions,
  InputOptions,
  MenuItem,
  MenuOptions,
  PickItem,
  ProgressOptions,
  ProgressReport,
  Surroundings,
} from './types'

export type { ProgressOptions, ProgressReport }

/** Asks the user, and shows work under way. Each kind of dialog is loaded when it is first needed. */
export class Dialogs {
  readonly keyboard: Keyboard
  private readonly context: DialogContext

  constructor(surroundings: Surroundings) {
    this.keyboard = new Keyboard(surroundings.editor, error => surroundings.messages.error(messageOf(error)))
    this.context = { ...surroundings, keyboard: this.keyboard }
    surroundings.settings.register(dialogSettings, notificationSettings, askingSettings)
  }

  /** The index of the chosen item, or `undefined` if the user cancels. */
  async menu(items: readonly (string | MenuItem)[], options: MenuOptions = {}): Promise<number | undefined> {
    return (await import('./menu')).showMenu(this.context, items, options)
  }

  /** The indexes of the items that the user has ticked, or `undefined` if they cancel. */
  async picker(items: readonly (string | PickItem)[], options: BoxOptions = {}): Promise<number[] | undefined> {
    return (await import('./menu')).showPicker(this.context, items, options)
  }

  /** What the user typed, or `undefined` if they cancel. */
  async input(title: string, options: InputOptions = {}): Promise<string | undefined> {
    const { editor, settings } = this.context
    if (settings.read(askingSettings).promptInput) {
      return (await import('./input')).askForText(this.context, { ...options, title })
    }
    return (await editor.request('dialog.input', `${title}: `, options.value ?? '')) || undefined
  }

  /** Opens an input box that the caller can follow and change. */
  async createInputBox(title: string, options: InputOptions = {}): Promise<InputBox> {
    const input = await (await import('./input')).InputBox.create(this.context, { ...options, title })
    await input.open()
    return input
  }

  async confirm(question: string): Promise<boolean> {
    return (await this.choose({ content: question }, ['Yes', 'No'], { keys: ['y', 'n'], current: -1 })) === 0
  }

  /** Opens text with buttons in the middle of the screen. */
  async dialog(options: DialogOptions): Promise<OpenDialog> {
    return (await import('./buttons')).showDialog(this.context, options)
  }

  /** Such a dialog, as a question. Gives the index of the chosen button. */
  async choose(options: DialogOptions, labels: readonly string[], keys?: ButtonKeys): Promise<number | undefined> {
    const { showDialog } = await import('./buttons')
    const buttons = labels.map((text, index) => ({ text, index }))
    return new Promise((resolve, reject) => {
      const callback = (index: number) => resolve(index < 0 ? undefined : index)
      showDialog(this.context, { ...options, buttons, callback }, keys).catch(reject)
    })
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
