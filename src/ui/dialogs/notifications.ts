import type { Disposable } from '../../base/lifetime'
import { retryWhileTextLocked } from '../../editor/lock'
import type { Float } from '../../editor/tasks/drawing'
import { Spinner } from '../status'
import { showMenu } from './menu'
import { type Notice, noticeFloat } from './notice'
import { notificationSettings } from './settings'
import type { DialogContext, NotificationOptions } from './types'

/** Beyond this many, the oldest that asks nothing is dropped. */
const MAX_OPEN = 20

interface NotificationState extends Notice {
  /** It has buttons, but no float. */
  hidden: boolean
  timer?: NodeJS.Timeout
  /** Its float, while there is room for it, and what that last showed. */
  shown?: { name: string; winid: number; look: string }
}

export interface OpenNotification extends Disposable {
  update(content: string, percent: number): void
}

/** The notifications in the bottom right corner: the oldest lowest, and as many as there is room for. */
export class Notifications {
  private readonly entries: NotificationState[] = []
  private readonly spinner = new Spinner(() => this.draw())
  private drawing = false
  private stale = false

  constructor(private readonly context: DialogContext) {
    context.editor.on('resized', () => this.entries.length && this.draw())
    context.editor.on('notificationRequest', (what, winid, button) => void this.obey(what, winid, button))
  }

  get text(): string {
    return this.entries.flatMap(({ title, content }) => [title || [], content || []].flat()).join('\n')
  }

  show(options: NotificationOptions, hidden = false): OpenNotification {
    const entry: NotificationState = {
      ...options,
      buttons: options.buttons?.filter(button => !button.disabled) ?? [],
      hidden,
    }
    const { timeout } = this.context.settings.read(notificationSettings)
    const passing = ({ kind, buttons }: NotificationState) => kind !== 'progress' && !buttons.length
    if (passing(entry) && timeout) entry.timer = setTimeout(() => this.close(entry), timeout)
    const isDuplicate = (other: NotificationState) =>
      passing(other) && other.content === entry.content && other.title === entry.title
    const dropped = this.entries.find(this.entries.length < MAX_OPEN ? isDuplicate : passing)
    if (dropped) this.close(dropped)
    this.entries.push(entry)
    this.draw()
    return {
      update: (content, percent) => void Object.assign(entry, { content, percent }),
      dispose: () => this.close(entry),
    }
  }

  /** Gives the index of the chosen button; without buttons, `undefined` at once. */
  ask(options: NotificationOptions, labels: readonly string[]): Promise<number | undefined> {
    return new Promise(resolve => {
      const buttons = labels.map((text, index) => ({ text, index }))
      this.show({ ...options, buttons, callback: index => resolve(index < 0 ? undefined : index) })
      if (!buttons.length) resolve(undefined)
    })
  }

  /** Holds a question back until the user has stopped typing text, which a dialog would take for an answer. */
  async whileInserting(options: NotificationOptions): Promise<void> {
    const { windows } = this.context
    await windows.refresh()
    if (!windows.inserting) return
    const notice = this.show({ ...options, title: 'Leave Insert mode to answer' })
    await new Promise<void>(resolve => {
      const listener = windows.onDidMove(() => {
        if (windows.inserting) return
        listener.dispose()
        resolve()
      })
    })
    notice.dispose()
  }

  private close(entry: NotificationState, button = -1): void {
    if (!this.entries.includes(entry)) return
    this.entries.splice(this.entries.indexOf(entry), 1)
    clearTimeout(entry.timer)
    this.hide(entry)
    this.draw()
    entry.callback?.(button)
  }

  private hide(entry: NotificationState): void {
    if (entry.shown) this.context.editor.notify('dialog.hide', entry.shown.name)
    delete entry.shown
  }

  private async obey(what: 'close' | 'act' | 'sources' | 'keep', winid: number, button: number): Promise<void> {
    for (const entry of this.entries.filter(({ shown }) => !winid || shown?.winid === winid)) {
      if (what === 'close' && !entry.hidden) this.close(entry)
      else if (what === 'keep') clearTimeout(entry.timer)
      else if (what === 'sources') entry.showsSource = true
      else if (what === 'act' && this.entries.includes(entry)) await this.act(entry, button)
    }
    this.draw()
  }

  private async act(entry: NotificationState, given: number): Promise<void> {
    const { buttons, title, content } = entry
    const labels = buttons.map(button => button.text)
    const index = given >= 0 ? given : await showMenu(this.context, labels, { title, content, position: 'center' })
    const button = buttons[index ?? -1]
    if (button) this.close(entry, button.index)
  }

  private draw(): void {
    this.stale = true
    if (this.drawing) return
    this.drawing = true
    void (async () => {
      while (this.stale) await retryWhileTextLocked(() => this.arrange())
    })().finally(() => (this.drawing = false))
  }

  private async arrange(): Promise<void> {
    this.stale = false
    const screen = await this.context.editor.request('dialog.screen')
    const closedByUser = this.entries.filter(({ shown }) => shown?.winid && !screen.floats.includes(shown.name))
    for (const entry of closedByUser) this.close(entry)
    let bottom = screen.rows - 1
    for (const entry of this.entries.filter(({ hidden }) => !hidden)) {
      const float = noticeFloat(this.context, entry, screen, bottom, this.spinner.frame)
      if (float.row < 0 && bottom < screen.rows - 1) this.hide(entry)
      else if (this.entries.includes(entry)) await this.place(entry, { ...float, row: Math.max(float.row, 0) })
      bottom = float.row
    }
    this.spinner.turning = this.entries.some(({ kind, shown }) => kind === 'progress' && shown)
  }

  private async place(entry: NotificationState, float: Float): Promise<void> {
    const { editor } = this.context
    const look = JSON.stringify(float)
    if (look === entry.shown?.look) return
    const shown = (entry.shown ??= { name: this.freeName(), winid: 0, look: '' })
    const { winid } = await editor.request('dialog.show', shown.name, float)
    if (winid !== shown.winid && entry.shown) editor.notify('dialog.offerButtons', winid, entry.buttons.length)
    Object.assign(shown, { winid, look })
  }

  /** Each name keeps a buffer in the editor, so they are used again. */
  private freeName(number = 1): string {
    const name = `notification${number}`
    return this.entries.some(({ shown }) => shown?.name === name) ? this.freeName(number + 1) : name
  }
}
