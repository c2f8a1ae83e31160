// Floats at the cursor, and links that open outside the editor.
import type { Float } from './drawing'
import type { Focus } from './windows'

/** A part of the screen, counted from zero. */
export interface Box {
  row: number
  col: number
  width: number
  height: number
}

/** What placing a popup depends on. */
export interface PopupGeometry {
  focus: Focus
  /** The cursor on screen. */
  cursor: [row: number, col: number]
  /** The screen without its command line. */
  size: [rows: number, columns: number]
  /** The shape that 'winborder' asks for. */
  border: string
  /** The completion menu, its documentation and the other popups, apart from minor ones. */
  obstacles: Box[]
  minor: Box[]
}

export interface PopupBehavior {
  /** Where the user was when it was placed. */
  focus: Focus
  autoHide: boolean
  /** It closes when another float covers it. */
  minor: boolean
  /** Draws a button that closes it. */
  close: boolean
  cursorline: boolean
}

declare module '../protocol' {
  interface Tasks {
    'popup.survey'(name: string): PopupGeometry
    /** Gives the window's id, or 0 if the user has moved on. Lines beyond its height can be scrolled to. */
    'popup.show'(name: string, float: Float, conduct: PopupBehavior): number
    'popup.hide'(name: string): void
    /** Gives the keys to a popup, or takes them back. False if it has closed or does not take keys. */
    'popup.toggleFocus'(name: string): boolean
    /** Throws for a scheme that is not known to be harmless. */
    'url.open'(url: string): void
  }

  interface Events {
    /** The editor closed a popup by itself. */
    popupClosed: [name: string]
    /** The completion menu has opened over a popup. */
    popupCovered: [name: string]
  }
}
