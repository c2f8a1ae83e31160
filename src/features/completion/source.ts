// What completion asks of a source, and what it gets back.
import type { InsertTextMode, Position } from 'vscode-languageserver-protocol'
import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { Documentation } from '../../ui/page'
import type { Document } from '../../workspace/document'
import type { DocumentSelector } from '../../workspace/selector'
import type { Section } from '../../workspace/settings/declare'
import type { SourceOptions, SuggestOptions } from './settings'

/** Columns are UTF-16 indices in `line`. */
export interface CompletionRequest {
  document: Document
  /** The document's version and change tick when the request was made. */
  version: number
  tick: number
  position: Position
  line: string
  /** Where the word before the cursor starts, and that word. */
  start: number
  input: string
  /** Set if one of this source's trigger characters was just typed. */
  triggerCharacter?: string
  /** The source's last answer was incomplete. */
  again: boolean
  /** The syntax group and treesitter's captures before the cursor, if some source has `disableSyntaxes` or `wantsSyntax`. */
  syntax: string
  options: SuggestOptions
}

/** One candidate in full. Only those that are shown or accepted are ever described. */
export interface Item {
  label: string
  /** What accepting it inserts. */
  text: string
  /** `text` is in the snippet syntax. */
  snippet?: boolean
  /** It is a snippet whose body comes with resolving, so accepting waits for that. */
  bodyPending?: boolean
  /** The source's `accept` expands it. It is only marked as a snippet. */
  selfExpanding?: boolean
  /** It is a function in a place where it would be called, and the user wants brackets after those. */
  isCall?: boolean
  insertTextMode?: InsertTextMode
  /** Where the replaced text starts; by default, where matching does. */
  start?: number
  /** How many characters after the cursor it replaces; by default, a rest of the word that `text` ends with. */
  after?: number
  /** The protocol's number, or a Vim source's text. */
  kind?: number | string
  /** Right after the label, and after a space. */
  detail?: string
  description?: string
  /** Shown only if another item would look the same. */
  summary?: string
  /** A column of its own. */
  menu?: string
  deprecated?: boolean
  commitCharacters?: readonly string[]
  /** The source's own. A snippet in UltiSnips' syntax has its options here, under `ultisnip`. */
  data?: unknown
}

/** One answer of a source. `items` stay as they arrived, and the methods read them. */
export interface Candidates<T = unknown> {
  items: readonly T[]
  /** More input needs another request. */
  incomplete?: boolean
  /** Mere words, which give way to any other item with the same text. */
  plain?: boolean
  /** An early answer, which the real one is about to replace. */
  provisional?: boolean
  /** Like mere words, none of them is selected until the servers have answered. */
  yieldsToServer?: boolean
  filterText(item: T): string
  /** Where the input that it must match starts; by default, at the request's `start`. */
  start?(item: T): number
  sortText?(item: T): string | undefined
  preselected?(item: T): boolean
  /** It stays whatever the input is. */
  unfiltered?(item: T): boolean
  describe(item: T): Item
  /** May fill the item in, so that `describe` gives more afterwards. */
  resolve?(item: T, token: CancellationToken): Awaitable<void>
  documentation?(item: T): Documentation[]
  /** Runs when its text is in the buffer and it is resolved. Typing does not wait for it. */
  accept?(item: T): Awaitable<void>
}

export interface CompletionSource {
  readonly name: string
  /** `native` is ours, `remote` a Vim script's or an extension's, and `service` a completion provider. */
  readonly type: 'native' | 'remote' | 'service'
  /** From `sourceSettings()`. */
  readonly settings: Section<SourceOptions>
  readonly filepath?: string
  readonly selector?: DocumentSelector
  /** It is not asked for ordinary words. */
  readonly triggerOnly?: boolean
  readonly wantsSyntax?: boolean
  /** Has the last word on whether the text before the cursor asks for it. `byCharacter` is the usual answer. */
  triggers?(before: string, byCharacter: boolean): boolean
  /** Whether it may be asked before a word is typed. Such a request must cost no money, and have no effect. */
  allowsPrefetch?(): boolean
  /** An answer given at once is on screen with the same keystroke. */
  complete(request: CompletionRequest, token: CancellationToken): Awaitable<Candidates | undefined>
  refresh?(): Awaitable<void>
}
