// Completion on the command line.
import type { FloatStyle, StyledLine } from './drawing'

/** What Vim's own completion offers for a command line. */
export interface Listing {
  /** Where the text that a word replaces starts, in UTF-16 units. */
  start: number
  words: string[]
  /** The words are the files of one folder, which is the text from `start` to this place. */
  nameStart: number
}

export interface CmdlineQuestion {
  id: number
  type: ':' | '/' | '?'
  /** The command line up to the cursor. */
  before: string
  /** For `:`. Left out while the last one still holds. */
  listing?: Listing
  bufnr: number
  columns: number
  /** The shape that 'pumborder' or 'winborder' asks for. */
  border: string
}

export interface CmdlineMenu {
  /** The question's. */
  id: number
  start: number
  rows: (StyledLine & { word: string })[]
  width: number
  lead: number
  style: FloatStyle
}

declare module '../protocol' {
  interface Tasks {
    'cmdline.enable'(enabled: boolean): void
    'cmdline.show'(menu: CmdlineMenu): void
    /** For a line of the command-line window; null if this is no such window. */
    'cmdline.listInWindow'(before: string): Listing | null
  }

  interface Events {
    cmdlineChanged: [question: CmdlineQuestion]
    cmdlineLeft: []
  }
}
