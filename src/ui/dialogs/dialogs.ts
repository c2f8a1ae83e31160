import { messageOf } from '../../base/errors'
import { type CancellationToken, Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { MessageLevel } from '../../editor/tasks/core'
import type { OpenDialog } from './buttons'
import type { InputBox } from './input'
import { Keyboard } from './keyboard'
import type { Notifications } from './notifications'
import { Progress, type ProgressEvent } from './progress'
import type { QuickPick } from './quickpick'
import { askingSettings, dialogSettings, notificationSettings } from './settings'
import { Terminals } from './terminals'
import type {
  BoxOptions,
  ButtonKeys,
  DialogContext,
  DialogOptions,
  InputOptions,
  MenuItem,
  MenuOptions,
  NotificationOptions,
  PickItem,
  ProgressOptions,
  ProgressReport,
  QuickPickOptions,
  UiContext,
} from './types'
import { LEVEL_GROUPS } from './types'
import type { VimUi } from './vim-ui'

export type { ProgressEvent, ProgressOptions, ProgressReport }

const HISTORY_LENGTH = 200

/** Asks the user, and shows work under way. Each kind of dialog is loaded when it is first needed. */
export class Dialogs {
  readonly keyboard: Keyboard
  readonly terminals: Terminals
  /** The latest messages and notifications, oldest first. */
  readonly history: { time: string; kind: string; message: string }[] = []
  private readonly progressed = new Emitter<ProgressEvent>()
  /** Work that is shown has begun, got further or ended. */
  readonly onDidProgress = this.progressed.event
  private readonly context: DialogContext
  private loaded: Promise<Notifications> | undefined

  constructor(ui: UiContext) {
    this.keyboard = new Keyboard(ui.editor, error => ui.messages.error(messageOf(error)))
    this.context = { ...ui, keyboard: this.keyboard }
    this.terminals = new Terminals(ui.editor)
    ui.settings.register(dialogSettings, notificationSettings, askingSettings)
    ui.actions.register('notificationHistory', () => this.history)
    ui.actions.register('notificationText', async () => (await this.loaded)?.text ?? '')
  }

  /** The index of the chosen item, or `undefined` if the user cancels. */
  async menu(items: readonly (string | MenuItem)[], options: MenuOptions = {}): Promise<number | undefined> {
    const asked = await this.throughVimUi(ui => ui.select(items, options))
    if (asked) return asked.answer
    return (await import('./menu')).showMenu(this.context, items, options)
  }

  /** The indexes of the items that the user has ticked, or `undefined` if they cancel. */
  async picker(items: readonly (string | PickItem)[], options: BoxOptions = {}): Promise<number[] | undefined> {
    return (await import('./menu')).showPicker(this.context, items, options)
  }

  /** What the user typed, or `undefined` if they cancel. */
  async input(title: string, options: InputOptions = {}): Promise<string | undefined> {
    const { editor, settings } = this.context
    const asked = await this.throughVimUi(ui => ui.input(title, options))
    if (asked) return asked.answer
    if (options.password || settings.read(askingSettings).promptInput) {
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
    const asked = await this.throughVimUi(ui => ui.select(labels, options))
    if (asked) return asked.answer
    const { showDialog } = await import('./buttons')
    const buttons = labels.map((text, index) => ({ text, index }))
    return new Promise((resolve, reject) => {
      const callback = (index: number) => resolve(index < 0 ? undefined : index)
      showDialog(this.context, { ...options, buttons, callback }, keys).catch(reject)
    })
  }

  /** A quick pick that is not on screen until its `show()`. */
  async createQuickPick<T extends PickItem>(options: QuickPickOptions<T> = {}): Promise<QuickPick<T>> {
    return new (await import('./quickpick')).QuickPick(this.context, options)
  }

  /** The items that the user has picked, or `undefined` if they cancel. */
  async quickPick<T extends PickItem>(
    options: QuickPickOptions<T>,
    token?: CancellationToken,
  ): Promise<T[] | undefined> {
    if (!options.items?.length || token?.isCancellationRequested) return undefined
    const asked = !options.canSelectMany && (await this.throughVimUi(ui => ui.pick(options, token)))
    if (asked) return asked.answer
    const pick = await this.createQuickPick(options)
    const answer = new Promise<T[] | null>(resolve => pick.onDidFinish(resolve))
    await pick.show(token)
    return (await answer) ?? undefined
  }

  /** Shows a notification in the corner of the screen. It takes no keys. */
  async notify(options: NotificationOptions): Promise<Disposable> {
    const { kind = 'info', content = options.title ?? '' } = options
    this.remember(kind, content)
    const text = [options.title, options.content].filter(Boolean).join(': ')
    const isPlain = kind !== 'progress' && !options.buttons?.length && !options.callback
    if (isPlain && (await this.throughVimUi(ui => ui.notify(text, kind)))) return { dispose() {} }
    return (await this.notifications).show(options)
  }

  /** A message from a server or an extension, shown as the user prefers. Gives the index of the chosen button. */
  async message(
    level: MessageLevel,
    text: string,
    buttons: readonly string[] = [],
    source?: string,
  ): Promise<number | undefined> {
    const { enableMessageDialog, messageDialogKind, messageReportKind } = this.context.settings.read(askingSettings)
    const kind = enableMessageDialog ? 'notification' : buttons.length ? messageDialogKind : messageReportKind
    const notification = { kind: level, content: text, source }
    this.remember(level, text)
    if (kind === 'echo') return void this.context.messages.show(level, text)
    if (kind === 'notification') return (await this.notifications).ask(notification, buttons)
    await (await this.notifications).whileInserting(notification)
    const look = { title: source, content: text, borderhighlight: LEVEL_GROUPS[level], position: 'center' } as const
    return kind === 'menu' ? this.menu(buttons, look) : this.choose(look, buttons)
  }

  /** Runs `work` at once, and shows its progress until it ends. */
  async withProgress<T>(
    options: ProgressOptions,
    work: (progress: { report(report: ProgressReport): void }, token: CancellationToken) => PromiseLike<T>,
  ): Promise<T> {
    const progress = new Progress(this.context, options, () => this.notifications, this.progressed)
    try {
      return await work(progress, progress.token)
    } finally {
      progress.dispose()
    }
  }

  /** `undefined` if our own dialog is to be used. A list or a dialog that reads keys would take those of a picker. */
  private async throughVimUi<T>(ask: (ui: VimUi) => Promise<T>): Promise<T | undefined> {
    const { editor, settings } = this.context
    if (editor.channel.kind !== 'nvim' || !settings.read(dialogSettings).useVimUi || this.keyboard.isHeld)
      return undefined
    return ask(new (await import('./vim-ui')).VimUi(editor))
  }

  private get notifications(): Promise<Notifications> {
    return (this.loaded ??= import('./notifications').then(({ Notifications }) => new Notifications(this.context)))
  }

  private remember(kind: string, message: string): void {
    this.history.push({ time: new Date().toLocaleTimeString('en-GB'), kind, message })
    if (this.history.length > HISTORY_LENGTH) this.history.shift()
  }
}
