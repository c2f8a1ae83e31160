// What callers say to dialogs. The dialogs themselves are loaded on first use.
import type { Cells } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import type { MessageLevel } from '../../editor/tasks/core'
import type { Workspace } from '../../workspace/workspace'
import type { Messages } from '../messages'
import type { StatusLine } from '../status'
import type { Keyboard } from './keyboard'

export const LEVEL_GROUPS = {
  error: 'CocNotificationError',
  warning: 'CocNotificationWarning',
  info: 'CocNotificationInfo',
  progress: 'CocNotificationProgress',
}

export interface UiContext extends Workspace {
  cells: Cells
  messages: Messages
  status: StatusLine
}

export interface DialogContext extends UiContext {
  keyboard: Keyboard
}

export interface BoxOptions {
  title?: string
  position?: 'cursor' | 'center'
  /** With `center`, the rows above the dialog. */
  marginTop?: number
  highlight?: string
  borderhighlight?: string
  rounded?: boolean
  /** Closes the dialog as if the user had cancelled. */
  token?: CancellationToken
}

export interface MenuItem {
  text: string
  disabled?: boolean | { reason: string }
}

export interface MenuOptions extends BoxOptions {
  /** Text above the items. */
  content?: string
  /** An item is also chosen by its first letter that no item before it has taken. */
  shortcuts?: boolean
}

export interface InputOptions extends BoxOptions {
  value?: string
  placeholder?: string
  /** Shows an asterisk for each character. */
  password?: boolean
  minWidth?: number
  maxWidth?: number
  /** Top, right, bottom and left. Without any of them there is no border. */
  border?: readonly number[]
}

export interface PickItem {
  label: string
  description?: string
  picked?: boolean
}

export interface QuickPickOptions<T extends PickItem> {
  title?: string
  placeholder?: string
  items?: readonly T[]
  value?: string
  canSelectMany?: boolean
  matchOnDescription?: boolean
}

export interface Button {
  /** What the callback gets. */
  index: number
  text: string
  /** Not shown. */
  disabled?: boolean
}

/** The key of each button, in place of its number, and the button for Enter; -1 is none. */
export interface ButtonKeys {
  keys: readonly string[]
  current: number
}

export interface DialogOptions extends BoxOptions {
  content: string
  /** Lines count from zero, and columns are bytes. */
  highlights?: readonly { lnum: number; colStart: number; colEnd: number; hlGroup: string }[]
  buttons?: readonly Button[]
  /** Offer a way to close it other than its buttons; true by default. */
  close?: boolean
  /** Gets -1 if no button was chosen. */
  callback?(index: number): void
}

export interface NotificationOptions extends Pick<DialogOptions, 'title' | 'buttons' | 'callback'> {
  kind?: MessageLevel | 'progress'
  content?: string
  /** The server or extension that it comes from. */
  source?: string
}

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
