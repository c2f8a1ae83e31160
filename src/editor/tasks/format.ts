// Formatting.
import type { FormattingOptions } from 'vscode-languageserver-protocol'
import type { Focus } from './windows'

declare module '../protocol' {
  interface Tasks {
    'format.options'(bufnr: number): FormattingOptions
    /** The lines that 'formatexpr' is being evaluated for. */
    'format.lines'(): [first: number, end: number]
  }

  interface Events {
    /** `coc#on_enter()` was called. */
    enterPressed: [focus: Focus]
  }
}
