// The nodes of a tree: loaded on demand, and open or closed as the user left them.
import { CancellationToken } from '../../base/events'
import { type TreeDataProvider, type TreeItem, TreeItemCollapsibleState } from './types'

/** Nodes that ask to be open stop being so at this depth, so that a cycle ends. */
const MAX_OPEN_DEPTH = 40
/** The filter loads no more than this much of a tree. */
const MAX_SEARCHED = 50_000

export interface TreeNode<T> {
  element: T
  item: TreeItem
  /** What it is known by over a refresh. */
  key: string
  depth: number
  parent?: TreeNode<T>
  /** Missing until they are loaded. */
  children?: TreeNode<T>[]
  expanded: boolean
  resolved?: Promise<TreeItem>
}

export function labelOf({ label, resourceUri }: TreeItem): string {
  return String((typeof label === 'object' ? label?.label : label) || resourceUri?.path.replace(/.*\//, '') || '')
}

export function isBranch<T>({ item, children }: TreeNode<T>): boolean {
  return Boolean(item.collapsibleState) && children?.length !== 0
}

export class TreeModel<T> {
  /** Missing until they are loaded. */
  roots: TreeNode<T>[] | undefined
  private readonly opened = new Map<string, boolean>()
  /** The newest load of each node's children, and of the roots. An older one that ends later is dropped. */
  private readonly loads = new WeakMap<object, Promise<TreeNode<T>[]>>()

  constructor(private readonly provider: TreeDataProvider<T>) {}

  /** The loaded nodes in order; with `openOnly`, those that are on show. */
  nodes(openOnly = false): TreeNode<T>[] {
    const found: TreeNode<T>[] = []
    const visit = (node: TreeNode<T>) => {
      found.push(node)
      if (node.expanded || !openOnly) node.children?.forEach(visit)
    }
    this.roots?.forEach(visit)
    return found
  }

  /** Loads an element again with all below it; by default, the whole tree. */
  async refresh(element?: T): Promise<void> {
    if (element === undefined) return this.load()
    for (const node of this.nodes().filter(node => node.element === element)) {
      node.item = await this.provider.getTreeItem(element)
      node.resolved = undefined
      node.expanded = this.isOpen(node)
      if (node.expanded) await this.load(node)
      else node.children = undefined
    }
  }

  async expand(node: TreeNode<T>): Promise<void> {
    if (!node.children) await this.load(node)
    this.opened.set(node.key, (node.expanded = true))
  }

  collapse(node: TreeNode<T>): void {
    this.opened.set(node.key, (node.expanded = false))
  }

  /** Loads closed nodes too, level by level. */
  async loadAll(): Promise<void> {
    let level = this.roots ?? []
    for (let count = level.length; level.length && count < MAX_SEARCHED; count += level.length) {
      const unloaded = level.filter(node => isBranch(node) && !node.children && node.depth < MAX_OPEN_DEPTH)
      await Promise.all(unloaded.map(node => this.load(node)))
      level = level.flatMap(node => node.children ?? [])
    }
  }

  /** The node of an element, loading what lies above it if the provider can say what that is. */
  async find(element: T): Promise<TreeNode<T> | undefined> {
    await this.loads.get(this)
    const loaded = this.nodes().find(node => node.element === element)
    if (loaded) return loaded
    const above = await this.provider.getParent?.(element)
    const parent = above == null ? undefined : await this.find(above)
    if (parent && !parent.children) await this.load(parent)
    const { id } = await this.provider.getTreeItem(element)
    const siblings = parent ? parent.children : this.roots
    return siblings?.find(node => node.element === element || (id !== undefined && node.item.id === id))
  }

  /** The node's item, with what its provider adds on demand. */
  resolve(node: TreeNode<T>): Promise<TreeItem> {
    const { item, element } = node
    const ask = async () => (await this.provider.resolveTreeItem?.(item, element, CancellationToken.None)) ?? item
    return (node.resolved ??= ask())
  }

  private isOpen({ item, key, depth }: TreeNode<T>): boolean {
    if (!item.collapsibleState || depth >= MAX_OPEN_DEPTH) return false
    return this.opened.get(key) ?? item.collapsibleState === TreeItemCollapsibleState.Expanded
  }

  private async load(parent?: TreeNode<T>): Promise<void> {
    const load = this.childrenOf(parent)
    this.loads.set(parent ?? this, load)
    const children = await load
    if (this.loads.get(parent ?? this) !== load) return
    if (parent) parent.children = children
    else this.roots = children
  }

  private async childrenOf(parent?: TreeNode<T>): Promise<TreeNode<T>[]> {
    const elements = (await this.provider.getChildren(parent?.element)) ?? []
    const items = await Promise.all(elements.map(async element => this.provider.getTreeItem(element)))
    const namesakes = new Map<string, number>()
    const nodes = items.map((item, index) => {
      const name = item.resourceUri?.toString() ?? labelOf(item)
      namesakes.set(name, (namesakes.get(name) ?? 0) + 1)
      const key = item.id ?? `${parent?.key ?? ''}\n${name}\n${namesakes.get(name)}`
      const depth = parent ? parent.depth + 1 : 0
      const node: TreeNode<T> = { element: elements[index]!, item, key, depth, parent, expanded: false }
      node.expanded = this.isOpen(node)
      return node
    })
    await Promise.all(nodes.filter(node => node.expanded).map(node => this.load(node)))
    return nodes
  }
}
