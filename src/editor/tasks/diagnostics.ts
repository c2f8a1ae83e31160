// Signs, lists and bridges for diagnostics. Their underlines and virtual text are ordinary decorations.
import type { Position } from 'vscode-languageserver-protocol'
import type { Decorations } from './drawing'

export type SignName = 'Error' | 'Warning' | 'Info' | 'Hint'

export interface Sign {
  lnum: number
  name: `Coc${SignName}`
  priority: number
}

/** An entry of a location list. */
export interface ListEntry {
  bufnr: number
  lnum: number
  col: number
  end_lnum: number
  end_col: number
  type: string
  text: string
}

declare module '../protocol' {
  interface Tasks {
    /** A text that the user has not set gives way to a sign that they have defined. */
    'signs.define'(texts: Record<SignName, { text: string; isSet: boolean }>, withLineNumbers: boolean): void
    /** Replaces a buffer's signs and decorations together. False for an old tick. */
    'diagnostics.draw'(bufnr: number, signs: Sign[], decorations: Decorations): boolean
    /** Sets buffer variables, by their names after `b:coc_diagnostic_`. `inNeovim`: `vim.diagnostic` has them too. */
    'diagnostics.describe'(bufnr: number, variables: { info: object; map: object[] }, inNeovim: boolean): void
    /** Fills the location lists that `:CocDiagnostics` made for a buffer. False if there are none. */
    'diagnostics.fillLists'(bufnr: number, entries: ListEntry[]): boolean
    'diagnostics.toAle'(bufnr: number, linter: string, entries: object[]): void
    /** `buffer` is a number, or the name of a file that is not open. */
    'diagnostics.toNeovim'(buffer: number | string, diagnostics: object[]): void
    /** Jumps, unless that `wraps` around the end of the buffer and 'wrapscan' is off. Says whether it did. */
    'diagnostics.land'(position: Position, wraps: boolean): boolean
    /** Echoes without history. Unless it is to be `whole`, the text is cut so that it asks for no key. */
    'diagnostics.echo'(text: string, group: string, whole?: boolean): void
    'diagnostics.preview'(lines: string[]): void
  }
}
