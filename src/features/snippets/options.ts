import type { Range } from 'vscode-languageserver-protocol'
import { isDictionary } from '../../base/json'

/** What coc-snippets knows of a snippet from an UltiSnips or a SnipMate file. */
export interface UltiSnipsOptions {
  /** The trigger, if it is a regular expression. Python code sees its groups as `match`. */
  regex?: string
  /** A Python expression, whose value is `snip.context`. */
  context?: string
  /** The line as it would be with the whole trigger typed, and the trigger's place in it. */
  line?: string
  range?: Range
  noExpand?: boolean
  trimTrailingWhitespace?: boolean
  removeWhiteSpace?: boolean
  actions?: { preExpand?: string; postExpand?: string; postJump?: string }
}

/** `true` stands for the dialect without any option. */
export const ultisnipArgument = (value: unknown): UltiSnipsOptions | undefined =>
  isDictionary(value) ? value : value === true ? {} : undefined

export interface InsertOptions {
  /** 1 leaves the indentation as it is written. */
  insertTextMode?: number
  /** The body is plain text. */
  literal?: boolean
  /** False leaves the cursor and the mode alone. A hidden buffer's placeholder is selected when it is entered. */
  select?: boolean
  ultisnip?: UltiSnipsOptions
  /** The version of the document that the range is for; by default, the present one. */
  version?: number
}

export interface SnippetEdit {
  range: Range
  body: string
}
