// The buffers that show edits: the refactor buffer, and the report of a workspace edit.
import type { Position } from 'vscode-languageserver-protocol'

declare module '../protocol' {
  interface Tasks {
    /** Opens a refactor buffer with an Ex command, and gives its number. */
    'refactor.open'(lines: string[], options: { command: string; menuKey: string; syntax: string }): number
    /** Opens a file in the window that the refactor buffer came from, or in a new one. */
    'refactor.visit'(name: string, position: Position, inTab: boolean): void
    /** Shows lines in a scratch buffer, where <CR> goes to the place that stands at the same index. */
    'inspect.showEdit'(lines: string[], places: ([name: string, position: Position] | null)[]): void
  }
}
