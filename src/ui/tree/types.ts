// What a tree is made from. These are the extension API's types too.
import type { Command, Location, MarkupContent } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { Awaitable } from '../../base/async'
import type { CancellationToken, Event } from '../../base/events'
import type { FloatStyle } from '../../editor/tasks/drawing'
import type { ProviderResult } from '../../languages/provider-types'

export enum TreeItemCollapsibleState {
  /** It has no children. */
  None = 0,
  Collapsed = 1,
  Expanded = 2,
}

export interface TreeItemLabel {
  label: string
  /** Stretches `[start, end)` of the label to highlight. */
  highlights?: [number, number][]
}

export interface TreeItemIcon {
  text: string
  hlGroup: string
}

/** How an element looks and behaves in a tree. */
export class TreeItem {
  label: string | TreeItemLabel
  /** Unique in the tree. A node keeps its state over a refresh by this, or else by its label and its parents. */
  id?: string
  /** Dimmed text after the label. */
  description?: string
  icon?: TreeItemIcon
  resourceUri?: URI
  /** Shown when the cursor rests on the node. */
  tooltip?: string | MarkupContent
  /** Runs when the node is invoked. */
  command?: Command
  deprecated?: boolean
  collapsibleState?: TreeItemCollapsibleState

  /** Given a URI, the label is its last part. */
  constructor(label: string | TreeItemLabel | URI, collapsibleState = TreeItemCollapsibleState.None) {
    this.collapsibleState = collapsibleState
    if (typeof label === 'object' && 'scheme' in label) {
      this.resourceUri = label
      this.id = label.toString()
      this.label = label.path.replace(/.*\//, '')
    } else {
      this.label = label
    }
  }
}

/** An entry in the menu of a node. */
export interface TreeItemAction<T> {
  title: string
  handler: (item: T) => ProviderResult<void>
}

export interface TreeDataProvider<T> {
  /** Fire it with an element to load that again with all below it, or with nothing for the whole tree. */
  onDidChangeTreeData?: Event<T | undefined | null | void>
  getTreeItem(element: T): Awaitable<TreeItem>
  /** The roots, if no element is given. Asked when a node first opens. */
  getChildren(element?: T): ProviderResult<T[]>
  /** Lets `reveal` find an element that has not been shown yet. */
  getParent?(element: T): ProviderResult<T>
  /** Fills in the `tooltip` or the `command` when one is first needed. */
  resolveTreeItem?(item: TreeItem, element: T, token: CancellationToken): ProviderResult<TreeItem>
  resolveActions?(item: TreeItem, element: T): ProviderResult<TreeItemAction<T>[]>
}

/** What a key can do to the node under the cursor, or to the tree. */
export type TreeKeyAction =
  | 'invoke'
  | 'expand'
  | 'collapse'
  | 'toggle'
  | 'collapseAll'
  | 'toggleSelection'
  | 'actions'
  | 'activeFilter'
  | 'togglePreview'
  | 'leave'
  | 'close'

export interface TreePreviewOptions<T> extends FloatStyle {
  /** The text to show for an element, from the first line of its range. */
  location(element: T): Location | undefined
  /** Whether it is on from the start. The key action `togglePreview` switches it. */
  enabled?: boolean
  maxWidth?: number
}

export interface TreeViewOptions<T> {
  treeDataProvider: TreeDataProvider<T>
  /** The buffer's 'bufhidden'; `wipe` by default. */
  bufhidden?: 'hide' | 'unload' | 'delete' | 'wipe'
  /** The window's 'winfixwidth'; on by default. */
  winfixwidth?: boolean
  /** Lets the user filter the nodes by typing. That loads them all, unless this is `loaded` (Cocoon only). */
  enableFilter?: boolean | 'loaded'
  /** Leaves no room for the open and closed signs before a leaf. */
  disableLeafIndent?: boolean
  /** Several nodes can be selected. A command without arguments then gets the element, and all that are selected. */
  canSelectMany?: boolean
  /** Cocoon only. Widens the window to fit its lines, up to `g:coc_max_treeview_width`. */
  autoWidth?: boolean
  /** Cocoon only. The cursor is on the first node as soon as that shows, as it always is in a float. */
  startOnFirstNode?: boolean
  /** Cocoon only. Shows a float in place of a split. It closes when it is left, or when a node is invoked. */
  float?: { width: number; height: number; position?: 'center' | 'cursor' }
  /** Cocoon only. More keys, in the notation of mappings. They win over those of the `tree.key` settings. */
  keys?: Record<string, TreeKeyAction | ((element: T | undefined) => unknown)>
  /** Cocoon only. A float beside the tree, with the text of the node under the cursor. */
  preview?: TreePreviewOptions<T>
}

export interface TreeViewExpansionEvent<T> {
  readonly element: T
}

export interface TreeViewSelectionChangeEvent<T> {
  readonly selection: T[]
}

export interface TreeViewVisibilityChangeEvent {
  readonly visible: boolean
}

export interface TreeRevealOptions {
  /** On by default. */
  select?: boolean
  /** Moves into the tree's window. */
  focus?: boolean
  /** Opens the node, or that many levels from it, up to three. */
  expand?: boolean | number
}
