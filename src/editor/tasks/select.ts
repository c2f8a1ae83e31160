// Visual selections.
import type { Range } from 'vscode-languageserver-protocol'

declare module '../protocol' {
  interface Tasks {
    /** The last Visual area for a mode such as `v`, and the last operator's text for one such as `char`. */
    'select.last'(mode: string): Range | null
    /** The Visual area that is being selected, or else the last one. */
    'select.latest'(): Range | null
    /** Starts a characterwise Visual selection. */
    'select.range'(range: Range): void
  }
}
