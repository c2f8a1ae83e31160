// Formatting, code actions, multiple cursors and the refactor buffer.
import type { FormattingOptions, Position, Range } from 'vscode-languageserver-protocol'
import type { Focus } from './windows'

export interface CursorKeys {
  cancelKey: string
  nextKey: string
  previousKey: string
}

declare module '../protocol' {
  interface Tasks {
    'changing.formatOptions'(bufnr: number): FormattingOptions
    /** The last Visual area for a mode such as `v`, and the last operator's text for one such as `char`. */
    'changing.selection'(mode: string): Range
    /** The lines that 'formatexpr' is being evaluated for. */
    'changing.linesToFormat'(): [first: number, end: number]
    /** Shows lines in a scratch buffer, where <CR> goes to the place that stands at the same index. */
    'changing.showReport'(lines: string[], places: ([name: string, position: Position] | null)[]): void
    /** Maps the session's keys in a buffer, and sets `b:coc_cursors_activated`. */
    'cursors.begin'(bufnr: number, keys: CursorKeys): void
    'cursors.end'(bufnr: number): void
    /** The last Visual block or the last operator's block, line by line. Lines that do not reach it are left out. */
    'cursors.block'(isVisual: boolean): Range[]
    /** Opens a refactor buffer with an Ex command, and gives its number. */
    'refactor.open'(lines: string[], options: { command: string; menuKey: string; syntax: string }): number
    /** Opens a file in the window that the refactor buffer came from, or in a new one. */
    'refactor.visit'(name: string, position: Position, inTab: boolean): void
  }

  interface Events {
    /** `coc#on_enter()` was called. */
    lineBroken: [focus: Focus]
  }
}
