// What a list is. These are the extension API's types too.
import type { Location, Range } from 'vscode-languageserver-protocol'
import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { ListMatcher } from '../../base/match/query'

export interface LocationWithTarget extends Location {
  /** The whole extent of what is there. */
  targetRange?: Range
}

/** A place that is found by the text of its line. */
export interface LocationWithLine {
  uri: string
  line: string
  /** The part of the line to go to. */
  text?: string
}

/** A string is a URI. */
export type ItemLocation = LocationWithTarget | LocationWithLine | string

export interface AnsiHighlight {
  /** In bytes, from zero. */
  span: [number, number]
  hlGroup: string
}

export interface ListItem<Data = unknown> {
  /** It may hold ANSI colours. Tabs part the columns that `list.alignColumns` aligns. */
  label: string
  /** The cursor starts on it. */
  preselect?: boolean
  filterText?: string
  /** Orders items that match equally well. */
  sortText?: string
  location?: ItemLocation
  data?: Data
  ansiHighlights?: AnsiHighlight[]
  resolved?: boolean
  converted?: boolean
}

export type ListMode = 'normal' | 'insert'
export type { ListMatcher }

export interface ListOptions {
  position: 'bottom' | 'top' | 'tab'
  height?: number
  reverse: boolean
  input: string
  ignorecase: boolean
  interactive: boolean
  sort: boolean
  mode: ListMode
  matcher: ListMatcher
  autoPreview: boolean
  numberSelect: boolean
  noQuit: boolean
  first: boolean
}

export interface Handle {
  readonly id: number
}

/** Makes the objects by which a list knows windows and buffers. `workspace.nvim` is one. */
export interface Handles {
  createWindow(id: number): Handle
  createBuffer(id: number): Handle
}

export interface ListContext {
  input: string
  cwd: string
  options: ListOptions
  args: string[]
  /** Where the user was when the list opened. */
  window: Handle
  buffer: Handle
  listWindow: Handle | null
}

export interface ListActionOptions {
  /** The list stays open and keeps the keys. */
  persist?: boolean
  /** The items are loaded again afterwards. */
  reload?: boolean
  /** It runs for all selected items at once. */
  parallel?: boolean
  /** Like `persist`, for a list that has a tab page to itself. */
  tabPersist?: boolean
}

export interface ListAction<Data = unknown> extends ListActionOptions {
  name: string
  /** `execute` gets all selected items as one array. */
  multiple?: boolean
  execute(item: ListItem<Data> | ListItem<Data>[], context: ListContext): unknown
}

/** Items that arrive over time. */
export interface ListTask<Data = unknown> {
  on(event: 'data', callback: (item: ListItem<Data>) => void): void
  on(event: 'end', callback: () => void): void
  on(event: 'error', callback: (error: string | Error) => void): void
  dispose(): void
}

export interface ListArgument {
  /** Its key in the result of `parseArguments`; by default its last name, without dashes. */
  key?: string
  hasValue?: boolean
  /** Such as `-i, -ignorecase`. */
  name: string
  description: string
}

export interface List<Data = unknown> {
  name: string
  defaultAction: string
  actions: ListAction<Data>[]
  loadItems(
    context: ListContext,
    token: CancellationToken,
  ): Awaitable<readonly ListItem<Data>[] | ListTask<Data> | null | undefined>
  /** It can load items for each input itself. */
  interactive?: boolean
  /** It is interactive without being asked to be. */
  alwaysInteractive?: boolean
  description?: string
  /** For the help. */
  detail?: string
  options?: ListArgument[]
  /** Completes an item when the cursor reaches it, or before an action runs on it. */
  resolveItem?(item: ListItem<Data>): Awaitable<ListItem<Data> | null | undefined>
  /** Called while the list's window is the current one, to define syntax. */
  doHighlight?(): void
  dispose?(): void
}

export interface PreviewOptions {
  bufname?: string
  lines: readonly string[]
  filetype?: string
  lnum?: number
  range?: Range
  sketch?: boolean
}

/** What `:CocList` was asked for, with the user's defaults filled in. */
export interface Request {
  list: List
  handles: Handles
  options: ListOptions
  args: string[]
  defaultAction: string
}

/** What other features do with the locations of a list's items. */
export interface LocationHandlers {
  refactor(locations: LocationWithTarget[]): Promise<void>
}
