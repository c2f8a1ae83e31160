// Reading keys for a prompt, and what dialogs need beside floats.
import type { MessageLevel } from './core'
import type { Float } from './drawing'

/** Where the mouse is, as `getmousepos()` gives it: everything counts from 1. */
export interface Mouse {
  winid: number
  line: number
  screenrow: number
  screencol: number
}

export interface Screen {
  /** Without the command line. */
  rows: number
  columns: number
  cursor: [row: number, column: number]
  /** Whether a float's border can hold a title. */
  hasTitles: boolean
  /** Whether a float can take some keys while the user goes on editing. */
  hasFilters: boolean
  promptWidth: number
  icons: Record<MessageLevel, string>
  /** The names of the floats that are open. */
  floats: string[]
}

/** A line across a dialog that meets its border. */
export interface Rule {
  /** The index of the blank line that it lies on. */
  line: number
  /** Stands at its right end. */
  label?: string
}

export interface WindowIds {
  winid: number
  bufnr: number
}

declare module '../protocol' {
  interface Tasks {
    /** From now on keys come as the event `key`, each after `keys.done` for the one before. Never a request. */
    'keys.capture'(): void
    'keys.done'(number: number): void
    'keys.release'(): void
    'dialog.screen'(): Screen
    /** `float.show`, and a redraw. A rule takes the layer above. */
    'dialog.show'(name: string, float: Float & { rule?: Rule }): WindowIds
    'dialog.hide'(name: string): void
    /** Fires `User CocOpenFloatPrompt` in a window. */
    'dialog.announcePrompt'(winid: number): void
    /** Has a click on a notification, or the key of one of its buttons, send `notificationRequest`. */
    'dialog.offerButtons'(winid: number, count: number): void
    /** Asks on the command line. */
    'dialog.input'(prompt: string, text: string): string
    'dialog.register'(name: string): string
  }

  interface Events {
    /** After `keys.capture`: from now on, no key goes to the editor. */
    keysCaptured: []
    /** A character, or another key in `<>` notation. */
    key: [number: number, key: string, mouse?: Mouse]
    resized: []
    /** From `coc#notify#*`. A window of 0 stands for all, and a button of -1 for one that is yet to be chosen. */
    notificationRequest: [what: 'close' | 'act' | 'sources' | 'keep', winid: number, button: number]
  }
}
