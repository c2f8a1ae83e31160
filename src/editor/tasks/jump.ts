// Going to places, with Vim's own ways back.
import type { Position, Range } from 'vscode-languageserver-protocol'

export interface Jump {
  /** The name of a buffer: a full path or a URL. */
  name: string
  /** An Ex command that takes a file, such as `edit` or `tab drop`. */
  command: string
  position?: Position
  /** The window to start from, if it still exists. From a tree, it is by default the one that the tree came from. */
  winid?: number
  /** Pushes the starting place on the tag stack. */
  tag?: boolean
  /** Highlighted in the window that is reached, until the user leaves or changes the buffer. */
  marked?: Range[]
}

/** An entry for `setqflist()` and of `g:coc_jump_locations`. Lines and byte columns count from 1. */
export interface QuickfixItem {
  uri: string
  range: Range
  filename: string
  /** Only for a loaded buffer. */
  bufnr?: number
  lnum: number
  col: number
  end_lnum: number
  end_col: number
  text: string
  type?: string
  module?: string
}

declare module '../protocol' {
  interface Tasks {
    /** Opens a place, leaving the old one in the jump list. */
    'jump.to'(jump: Jump): void
    /** Pushes the cursor on the tag stack. */
    'jump.pushTag'(): void
    /** Makes a new quickfix list, and opens it with `g:coc_quickfix_open_command`. */
    'locations.showQuickfix'(items: QuickfixItem[], title: string): void
    /** Sets `g:coc_jump_locations`. If the user shows them in their own way, fires their autocommand and gives false. */
    'locations.offer'(items: QuickfixItem[]): boolean
    /** Shows a file or URL. Without `takeFocus`, the user stays where they are, and it gets a window of its own. */
    'jump.showDocument'(name: string, takeFocus: boolean, position?: Position): void
  }
}
