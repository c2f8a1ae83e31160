import type { Position, Range } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { mapRange } from '../../base/change'
import { CancellationToken, Emitter } from '../../base/events'
import { Scope } from '../../base/lifetime'
import { rangeContains } from '../../base/position'
import type { Focus } from '../../editor/tasks/windows'
import { isOfKind } from '../../languages/code-actions'
import { getDocumentSymbols, isDeprecated, type SymbolNode } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import { jumpTo } from '../../ui/locations/jump'
import { kindIcon } from '../../ui/tree/kind-icon'
import { type TreeItem, type TreeItemAction, TreeItemCollapsibleState } from '../../ui/tree/types'
import { TreeView } from '../../ui/tree/view'
import type { Document } from '../../workspace/document'
import type { CodeActionsFeature } from '../code-actions'
import { outlineSettings } from './settings'

export const VIEW_ID = 'OUTLINE'
/** The command of each node. It takes the outline and the symbol. */
export const GO_TO = 'outline.goTo'
const UPDATE_MS = 200
/** Longer than that, so that the cursor is looked up in symbols that are up to date. */
const CURSOR_DEBOUNCE_MS = 300

/** The sort is stable, and symbols come in the order of the text. */
const ORDERS = {
  category: (a: SymbolNode, b: SymbolNode) => a.kind - b.kind,
  name: (a: SymbolNode, b: SymbolNode) => a.name.localeCompare(b.name),
  position: () => 0,
}
type Order = keyof typeof ORDERS

/** The symbols of one version of a document. */
interface Snapshot {
  document: Document
  version: number
  roots: SymbolNode[]
}

/** A tree of the symbols of a window's buffer, which keeps up with both. */
export class Outline {
  readonly lifetime = new Scope()
  private readonly view: TreeView<SymbolNode>
  private readonly changed = new Emitter<void>()
  private readonly update = this.lifetime.add(new Latest())
  private readonly request = this.lifetime.add(new Latest())
  private readonly parents = new WeakMap<SymbolNode, SymbolNode>()
  private snapshot: Snapshot | undefined
  private order: Order

  constructor(
    private readonly context: Context,
    private readonly codeActions: CodeActionsFeature,
    private source: Focus,
  ) {
    const { settings } = this
    this.order = settings.sortBy
    const treeDataProvider = {
      onDidChangeTreeData: this.changed.event,
      getChildren: (symbol?: SymbolNode) => this.childrenOf(symbol),
      getParent: (symbol: SymbolNode) => this.parents.get(symbol),
      getTreeItem: (symbol: SymbolNode) => this.itemOf(symbol),
      resolveActions: (_: TreeItem, symbol: SymbolNode) => this.actionsOf(symbol),
    }
    this.view = this.lifetime.add(
      new TreeView<SymbolNode>(context, VIEW_ID, {
        treeDataProvider,
        enableFilter: true,
        autoWidth: settings.autoWidth,
        keys: { [settings.switchSortKey]: () => this.chooseOrder(), [settings.togglePreviewKey]: 'togglePreview' },
        preview: {
          location: symbol => this.snapshot && { uri: this.snapshot.document.uri, range: this.now(symbol.range) },
          enabled: settings.autoPreview,
          maxWidth: settings.previewMaxWidth,
          border: settings.previewBorder,
          rounded: settings.previewBorderRounded,
          highlight: settings.previewHighlightGroup,
          borderhighlight: settings.previewBorderHighlightGroup,
          winblend: settings.previewWinblend,
        },
      }),
    )
    this.view.onDidChangeVisibility(({ visible }) => visible || this.lifetime.dispose())
    this.sortBy(this.order)
  }

  get winid(): number | undefined {
    return this.view.windowId
  }

  private get settings() {
    return this.context.settings.read(outlineSettings)
  }

  async show(focus: boolean): Promise<void> {
    const { documents, providers, windows, editor } = this.context
    const { lifetime } = this
    const later = () => this.update.schedule(UPDATE_MS, () => this.catchUp())
    const ofOurs = ({ bufnr }: { bufnr: number }) => bufnr === this.source.bufnr && later()
    lifetime.add(documents.onDidChange(({ document }) => windows.inserting || ofOurs(document)))
    lifetime.add(documents.onDidOpen(later))
    lifetime.add(documents.onDidClose(ofOurs))
    lifetime.add(windows.onDidEnterBuffer(later))
    lifetime.add(editor.on('insertLeft', ofOurs))
    const resting = lifetime.add(new Latest())
    lifetime.add(
      windows.onDidMove(moved =>
        moved.mode === 'n' ? resting.schedule(CURSOR_DEBOUNCE_MS, () => this.follow(moved)) : resting.cancel(),
      ),
    )
    lifetime.add(providers.onDidChange(kind => kind === 'documentSymbol' && this.reload()))
    try {
      await this.view.show(this.settings.splitCommand, { focus })
    } finally {
      if (!this.view.visible) lifetime.dispose()
    }
    await this.follow(this.source)
  }

  /** Turns to the buffer of a window, unless that is the outline's own. */
  attach(focus: Focus): void {
    if (focus.winid === this.winid) return
    this.source = focus
    const document = this.context.documents.get(focus.bufnr)
    if (document !== this.snapshot?.document || document?.version !== this.snapshot?.version) this.reload()
  }

  async goTo(symbol: SymbolNode): Promise<void> {
    if (!this.snapshot) return
    const options = { command: 'edit', winid: this.source.winid }
    await jumpTo(this.context, this.snapshot.document.uri, this.now(symbol.selectionRange).start, options)
    if (this.settings.autoHide) this.lifetime.dispose()
  }

  private catchUp(): void {
    const { focus, views, document } = this.context.windows
    const inOurTab = views.some(view => view.winid === this.winid) && views.some(view => view.winid === focus.winid)
    const wanted = this.settings.checkBufferSwitch ? document?.info.buftype === '' : focus.bufnr === this.source.bufnr
    this.attach(inOurTab && wanted ? focus : this.source)
  }

  private reload(): void {
    this.snapshot = undefined
    this.changed.fire()
  }

  private async follow({ bufnr, cursor, mode }: Focus): Promise<void> {
    if (!this.settings.followCursor || bufnr !== this.snapshot?.document.bufnr || mode !== 'n') return
    const symbol = this.symbolAt(cursor, this.snapshot.roots)
    if (symbol && this.view.visible) await this.view.reveal(symbol)
  }

  /** The innermost symbol around a position; or else one that starts on its line, as after a keyword. */
  private symbolAt(position: Position, symbols: SymbolNode[]): SymbolNode | undefined {
    const symbol =
      symbols.findLast(({ range }) => rangeContains(range, position)) ??
      symbols.find(({ range }) => range.start.line === position.line && symbols === this.snapshot?.roots)
    return symbol && (this.symbolAt(position, symbol.children) ?? symbol)
  }

  /** A symbol's range in the text as it is now. */
  private now(range: Range): Range {
    return mapRange(range, this.snapshot?.document.textDocument.changesSince(this.snapshot.version) ?? [])
  }

  private async roots(): Promise<SymbolNode[]> {
    if (this.snapshot) return this.snapshot.roots
    const { documents, providers } = this.context
    const token = this.request.start()
    const document = documents.get(this.source.bufnr)
    if (!document?.attached || !providers.has('documentSymbol', document)) {
      this.view.message = 'No provider of symbols'
      return []
    }
    const { values: roots, version } = await getDocumentSymbols(providers, document, token)
    if (token.isCancellationRequested) return roots
    const adopt = (parent: SymbolNode) => {
      for (const child of parent.children) this.parents.set(child, parent)
      parent.children.forEach(adopt)
    }
    roots.forEach(adopt)
    this.snapshot = { document, version, roots }
    this.view.message = roots.length ? undefined : 'No symbols'
    return roots
  }

  private async childrenOf(symbol?: SymbolNode): Promise<SymbolNode[]> {
    return (symbol?.children ?? (await this.roots())).toSorted(ORDERS[this.order])
  }

  private itemOf(symbol: SymbolNode): TreeItem {
    const { detailAsDescription, showLineNumber, expandLevel } = this.settings
    const { None, Expanded, Collapsed } = TreeItemCollapsibleState
    const { name, detail, children, selectionRange } = symbol
    let level = 0
    for (let above = this.parents.get(symbol); above; above = this.parents.get(above)) level++
    const description = [detailAsDescription && detail, showLineNumber && selectionRange.start.line + 1]
    return {
      label: name,
      icon: kindIcon(this.context, symbol.kind),
      description: description.filter(Boolean).join(' '),
      tooltip: detailAsDescription ? undefined : detail,
      deprecated: isDeprecated(symbol),
      collapsibleState: !children.length ? None : level < expandLevel ? Expanded : Collapsed,
      command: { title: 'Go to the symbol', command: GO_TO, arguments: [this, symbol] },
    }
  }

  private async actionsOf(symbol: SymbolNode): Promise<TreeItemAction<SymbolNode>[]> {
    const select = async () => {
      const range = this.now(symbol.range)
      await this.goTo(symbol)
      this.context.editor.notify('select.range', range)
    }
    return [...(await this.codeActionsOf(symbol)), { title: 'Visual Select', handler: select }]
  }

  private async codeActionsOf(symbol: SymbolNode): Promise<TreeItemAction<SymbolNode>[]> {
    const document = this.snapshot?.document
    if (!document?.attached) return []
    const codeActions = await this.codeActions()
    const offers = await codeActions.find(document, this.now(symbol.range), {}, CancellationToken.None)
    const kinds = this.settings.codeActionKinds
    return offers
      .filter(({ value }) => kinds.some(kind => (kind ? isOfKind(value.kind, kind) : !value.kind)))
      .map(offer => ({
        title: offer.value.title,
        handler: async () => {
          await this.goTo(symbol)
          await codeActions.apply(offer, CancellationToken.None)
        },
      }))
  }

  private async chooseOrder(): Promise<void> {
    const orders = Object.keys(ORDERS) as Order[]
    const order = orders[(await this.context.dialogs.menu(orders, { title: 'Sort by' })) ?? -1]
    if (order) this.sortBy(order)
  }

  private sortBy(order: Order): void {
    this.order = order
    this.view.description = order[0]!.toUpperCase() + order.slice(1)
    this.changed.fire()
  }
}
