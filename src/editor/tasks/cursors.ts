// Multiple cursors.
import type { Range } from 'vscode-languageserver-protocol'

export interface CursorKeys {
  cancelKey: string
  nextKey: string
  previousKey: string
}

declare module '../protocol' {
  interface Tasks {
    /** Maps the session's keys in a buffer, and sets `b:coc_cursors_activated`. */
    'cursors.begin'(bufnr: number, keys: CursorKeys): void
    'cursors.end'(bufnr: number): void
    /** The last Visual block or the last operator's block, line by line. Lines that do not reach it are left out. */
    'cursors.block'(isVisual: boolean): Range[]
  }
}
