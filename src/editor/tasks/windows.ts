// Where the user is, and what is on screen.
import type { Position } from 'vscode-languageserver-protocol'
import type { BufferUpdate } from './buffers'

export interface Focus {
  winid: number
  bufnr: number
  cursor: Position
  /** As `mode()` gives it. */
  mode: string
}

/** A window of the current tab page. It shows the lines from `top` up to, but not including, `bottom`. */
export interface View {
  winid: number
  bufnr: number
  top: number
  bottom: number
}

/** The text or the cursor changed in Insert mode. */
export interface Keystroke extends Focus {
  update?: BufferUpdate
  tick: number
  /** The character that was typed last, if any was since the keystroke before. */
  typed: string
  /** The change was made by our own menu. */
  own: boolean
  /** The syntax group before the cursor, while `typing.reportSyntax` asks for it. */
  syntax: string
  /** The buffer's variables that steer completion; read at each key, as scripts set them at any time. */
  bufferVariables: { disable: unknown; sources: unknown; blacklist: unknown; keywords: unknown }
  /** The rows that a menu may have, and the screen's columns. */
  room: [rows: number, columns: number]
}

declare module '../protocol' {
  interface Tasks {
    /** Reports pending changes, then says where the user is. */
    'windows.focus'(): Focus
    'typing.reportSyntax'(enabled: boolean): void
    /** Opens a file with an Ex command such as `edit` or `vsplit`. False if the user has declined to open the file. */
    'windows.open'(command: string, name: string): boolean
    'windows.moveCursor'(position: Position): void
    /** Reports pending changes and what is visible. Gives the most highlights to add in one go. */
    'report.survey'(): number
  }

  interface Events {
    keystroke: [keystroke: Keystroke]
    /** The same, when its menu or its requests have left, and before any later event. For what the menu need not wait for. */
    afterKeystroke: [keystroke: Keystroke]
    /** The cursor moved outside Insert mode, or to another window or buffer. */
    moved: [focus: Focus]
    insertEntered: [keystroke: Keystroke]
    insertLeft: [focus: Focus]
    /** `CursorHold` or `CursorHoldI`. */
    cursorHold: [focus: Focus]
    viewsChanged: [views: View[]]
  }
}
