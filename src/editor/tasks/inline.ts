// Inline completion: text that is shown after the cursor until it is accepted.
import type { Position } from 'vscode-languageserver-protocol'

export interface Ghost {
  bufnr: number
  tick: number
  cursor: Position
  /** The first goes at the cursor, and the others under its line. */
  lines: string[]
  /** Such as `(1/3)`. */
  annotation: string
}

/** What is left for the editor to type of an accepted suggestion. */
export interface InlineInsertion {
  /** The whole line up to the cursor. */
  before: string
  /** How many characters after the cursor go. */
  deleted: number
}

declare module '../protocol' {
  interface Tasks {
    /** Does nothing unless the cursor and the text are still as the ghost says, in Insert mode. */
    'inline.show'(ghost: Ghost): void
    'inline.hide'(): void
    /** Whether `b:coc_inline_disable` is set. */
    'inline.disabled'(bufnr: number): boolean
  }
}
