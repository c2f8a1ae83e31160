import { type Location, type TreeDataProvider, TreeItem, TreeItemCollapsibleState, window } from 'coc.nvim'
import { type Relation, RELATIONS } from './relations'
import { askAtCursor, runningClient, settings } from './server'

/** A node as ccls gives it. Only the children of the node that was asked for are filled in. */
interface HierarchyNode {
  id: string
  /** Of a base or a derived symbol. It has to be sent back with the id. */
  kind?: number
  name: string
  /** A member's offset and declaration; `name` is then its type. */
  fieldName?: string
  location: Location
  numChildren: number
  children: HierarchyNode[]
}

const ONE_LEVEL = { hierarchy: true, levels: 1 }

const SPLITS: Record<string, string> = {
  left: 'topleft vertical',
  right: 'botright vertical',
  top: 'topleft',
  bottom: 'botright',
}

/** What ccls has not indexed, such as a built-in type, has an empty URI. */
const locationOf = ({ location }: HierarchyNode) => (location.uri ? location : undefined)

class Hierarchy implements TreeDataProvider<HierarchyNode> {
  constructor(
    private readonly relation: Relation,
    private readonly root: HierarchyNode,
  ) {}

  async getChildren(entry?: HierarchyNode): Promise<HierarchyNode[]> {
    if (!entry) return [this.root]
    if (entry.children.length) return entry.children
    const { id, kind, location } = entry
    const subject = id ? { id, kind } : { textDocument: { uri: location.uri }, position: location.range.start }
    const client = await runningClient()
    const { method, params } = this.relation
    const answer = await client.sendRequest<HierarchyNode | null>(method, { ...subject, ...params, ...ONE_LEVEL })
    return (entry.children = answer?.children ?? [])
  }

  getTreeItem(entry: HierarchyNode): TreeItem {
    const { None, Collapsed, Expanded } = TreeItemCollapsibleState
    // A nested type comes without an id or a count, so only asking at its place tells whether it has any.
    const opens = entry.numChildren > 0 || (this.relation === RELATIONS.memberType && entry !== this.root)
    const [, offset, declaration] = /^\s*(?:([\d.]+) )?(.*)/s.exec(entry.fieldName ?? '')!
    const item = new TreeItem(
      declaration || entry.name || '(anonymous)',
      !opens ? None : entry === this.root ? Expanded : Collapsed,
    )
    const location = locationOf(entry)
    item.description = offset && `+${offset}`
    item.command = location && { title: 'Jump', command: 'workspace.openLocation', arguments: [location] }
    return item
  }
}

/** Shows a relation of the symbol under the cursor as a tree: in a float if `form` says so, else in a sidebar. */
export async function showHierarchy(relation: Relation, form: unknown): Promise<void> {
  if (form && form !== 'float') throw new Error(`The only argument is "float", not "${String(form)}"`)
  const root = await askAtCursor<HierarchyNode>(relation.method, { ...relation.params, ...ONE_LEVEL })
  if (!root) return void window.showWarningMessage(`${relation.title}: ccls has none for the symbol under the cursor`)
  const config = settings()
  const float = {
    width: config.get('float.width', 60),
    height: config.get('float.height', 15),
    position: config.get<'center' | 'cursor'>('float.position', 'center'),
  }
  const options = {
    treeDataProvider: new Hierarchy(relation, root),
    keys: { o: 'expand', c: 'collapse', O: 'toggle', p: 'togglePreview', q: 'close' } as const,
    preview: { location: locationOf, enabled: config.get('autoPreview', false) },
    startOnFirstNode: true,
    ...(form ? { float } : {}),
  }
  const view = window.createTreeView('CCLS', options)
  view.title = relation.title
  view.onDidChangeVisibility(({ visible }) => visible || view.dispose())
  await view.show(`${SPLITS[config.get('sidebar.position', 'right')]} ${config.get('sidebar.size', 40)}split`)
}
