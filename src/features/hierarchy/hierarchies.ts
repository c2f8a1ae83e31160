// The trees of calls and of types.
import { UserError } from '../../base/errors'
import { CancellationToken, Emitter } from '../../base/events'
import { bufferName } from '../../base/uri'
import {
  type Direction,
  getRelatives,
  isHierarchyItem,
  isOfCalls,
  knownToAll,
  prepareHierarchy,
  type Relative,
} from '../../languages/hierarchy'
import { requireValues, valuesUnlessFailed } from '../../languages/request'
import { isDeprecated } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import { type JumpOptions, jumpTo } from '../../ui/locations/jump'
import { kindIcon } from '../../ui/tree/kind-icon'
import {
  type TreeDataProvider,
  type TreeItem,
  type TreeItemAction,
  TreeItemCollapsibleState,
} from '../../ui/tree/types'
import { TreeView } from '../../ui/tree/view'
import { shortPath } from '../../workspace/edits/names'
import { callHierarchySettings, typeHierarchySettings } from './settings'

/** The command of each node. It takes the hierarchy and the node. */
const GO_TO = 'hierarchy.goTo'

const TITLES = { incoming: 'Incoming Calls', outgoing: 'Outgoing Calls', super: 'Super Types', sub: 'Sub Types' }

interface Node extends Relative {
  parent?: Node
  children?: Node[]
}

class Hierarchy implements TreeDataProvider<Node> {
  private readonly changed = new Emitter<void>()
  readonly onDidChangeTreeData = this.changed.event
  private readonly view: TreeView<Node>

  constructor(
    private readonly context: Context,
    private direction: Direction,
    private roots: Node[],
  ) {
    this.view = new TreeView<Node>(context, isOfCalls(direction) ? 'CALLS' : 'TYPES', {
      treeDataProvider: this,
      enableFilter: 'loaded',
      startOnFirstNode: true,
      keys: { p: 'togglePreview' },
      preview: { location: ({ item }) => item },
    })
  }

  private get settings() {
    return this.context.settings.read(isOfCalls(this.direction) ? callHierarchySettings : typeHierarchySettings)
  }

  async show(): Promise<void> {
    this.entitle()
    await this.view.show(this.settings.splitCommand)
  }

  async getChildren(parent?: Node): Promise<Node[]> {
    if (!parent) return this.roots
    const adopt = (relatives: Relative[]) => relatives.map(relative => ({ ...relative, parent }))
    return (parent.children ??= adopt(
      valuesUnlessFailed(
        await getRelatives(this.context.providers, parent.known, this.direction, CancellationToken.None),
      ),
    ))
  }

  getTreeItem(node: Node): TreeItem {
    const { name, kind, detail, uri } = node.item
    return {
      label: name,
      icon: kindIcon(this.context, kind),
      description: detail === name ? undefined : detail,
      tooltip: this.settings.enableTooltip ? shortPath(this.context.folders.cwd, bufferName(uri)) : undefined,
      deprecated: isDeprecated(node.item),
      collapsibleState: node.parent ? TreeItemCollapsibleState.Collapsed : TreeItemCollapsibleState.Expanded,
      command: { title: 'Open', command: GO_TO, arguments: [this, node] },
    }
  }

  resolveActions(): TreeItemAction<Node>[] {
    const directions: Direction[] = isOfCalls(this.direction) ? ['incoming', 'outgoing'] : ['super', 'sub']
    return [
      { title: 'Open in new tab', handler: node => this.goTo(node, { command: 'tabedit' }) },
      ...directions.map(direction => ({
        title: `Show ${TITLES[direction]}`,
        handler: (node: Node) => this.restart(node, direction),
      })),
      { title: 'Dismiss', handler: node => this.dismiss(node) },
    ]
  }

  goTo({ item, calls, parent }: Node, options: JumpOptions = { command: this.settings.openCommand }): Promise<void> {
    const marked = this.direction === 'incoming' || parent?.item.uri === item.uri ? calls : []
    return jumpTo(this.context, item.uri, item.selectionRange.start, { ...options, marked, tag: true })
  }

  private entitle(): void {
    this.view.title = TITLES[this.direction].toUpperCase()
  }

  private restart({ item, known }: Node, direction: Direction): Promise<void> {
    const root = { item, known, calls: [] }
    this.direction = direction
    this.roots = [root]
    this.entitle()
    this.changed.fire()
    return this.view.reveal(root, { select: false })
  }

  private dismiss(node: Node): void {
    const siblings = node.parent?.children ?? this.roots
    siblings.splice(siblings.indexOf(node), 1)
    if (this.roots.length) this.changed.fire(undefined)
    else this.view.dispose()
  }
}

export class Hierarchies {
  constructor(private readonly context: Context) {
    context.commands.register({
      id: GO_TO,
      internal: true,
      run: (hierarchy, node) => hierarchy instanceof Hierarchy && hierarchy.goTo(node as Node),
    })
  }

  async show(direction: Direction, token = CancellationToken.None): Promise<void> {
    const roots = await this.underCursor(direction, token)
    if (token.isCancellationRequested) return
    if (roots.length) await new Hierarchy(this.context, direction, roots).show()
    else this.context.messages.warn(`There is no ${isOfCalls(direction) ? 'function' : 'type'} under the cursor`)
  }

  /** The actions `incomingCalls` and `outgoingCalls`: of an item, or else of the function under the cursor. */
  async calls(direction: 'incoming' | 'outgoing', item: unknown, token: CancellationToken): Promise<object[]> {
    const { providers, documents, windows } = this.context
    if (item != null && !isHierarchyItem(item)) throw new UserError('The argument must be a CallHierarchyItem')
    const known = item
      ? knownToAll(providers, documents.get(item.uri) ?? windows.here().document, item, direction)
      : ((await this.underCursor(direction, token))[0]?.known ?? [])
    const relatives = valuesUnlessFailed(await getRelatives(providers, known, direction, token))
    return relatives.map(({ item, calls }) => ({ fromRanges: calls, [direction === 'incoming' ? 'from' : 'to']: item }))
  }

  private async underCursor(direction: Direction, token: CancellationToken): Promise<Relative[]> {
    const { document, position } = this.context.windows.here()
    return requireValues(await prepareHierarchy(this.context.providers, document, position, direction, token))
  }
}
