// The window of a list, and its preview.
import type { WindowIds } from './dialog'
import type { Highlight } from './drawing'

/** Where the user was when a list opened. */
export interface Origin extends WindowIds {
  cwd: string
}

export interface ListWindow {
  name: string
  position: 'bottom' | 'top' | 'tab'
  height: number
  numbered: boolean
  statusLine: string
  /** The sign of a selected item. */
  mark: string
  signOffset: number
}

export interface ListSize {
  height: number
  /** The cells that the prompt may take. */
  columns: number
}

/** Lines of the buffer count from 1. */
export interface ListFrame {
  /** Left out while the buffer has them. */
  lines?: string[]
  /** The widths of the columns, if they are aligned. */
  tabStops: number[]
  top: number
  cursor: number
  highlights: Highlight[]
  signs: [line: number, name: 'CocListCurrent' | 'CocListSelected' | 'CocListBoth'][]
  /** What `coc#list#status()` gives. */
  status: Record<string, string | number>
  prompt: [text: string, group: string][]
}

export interface Preview {
  /** The file, from which the filetype is detected if that is empty. */
  name: string
  filetype: string
  title: string
  /** How many lines come before `lines`. They are left blank. */
  skipped: number
  lines: readonly string[]
  lnum: number
  highlights: Highlight[]
  /** The lines to show above `lnum`; -1 puts it in the middle. */
  offset: number
  height: number
  beside: boolean
}

declare module '../protocol' {
  interface Tasks {
    'list.origin'(): Origin
    /** Also captures the keys, so that none can reach the window itself. */
    'list.open'(window: ListWindow): WindowIds & ListSize
    /** Null if the window has gone. */
    'list.draw'(frame: ListFrame): ListSize | null
    /** Closes the list and its preview, and gives the other windows their sizes back. */
    'list.close'(): void
    'list.goTo'(winid: number): void
    /** Has the editor read keys, in which `\<C-w>` stands for that key. */
    'list.feed'(keys: string): void
    /** Opens the command line with some text, for the user to finish. */
    'list.startCommand'(text: string): void
    /** Runs a user's mapping. Gives the cursor's line, or 0 if it has left the list. */
    'list.run'(kind: 'normal' | 'normal!' | 'command', text: string): number
    /** Evaluates an expression from a user's mapping. */
    'list.evaluate'(expression: string): unknown
    'list.jumpLocations'(): unknown
    /** Runs a command of `coc#add_command()`. */
    'commands.run'(id: string): void
    'preview.show'(preview: Preview): void
    /** The list's first row on screen and its height, and the screen's size. Null unless the list has the cursor. */
    'preview.room'(): { row: number; height: number; rows: number; columns: number } | null
    'preview.scroll'(lines: number): void
    'preview.close'(): void
  }

  interface Events {
    /** The cursor is back in the list's window, on that line. */
    listEntered: [line: number]
    /** The user has closed that window. */
    listClosed: []
    commandAdded: [id: string, title: string]
  }
}
