import { Latest, withTimeout } from '../../base/async'
import { messageOf } from '../../base/errors'
import type { Emitter } from '../../base/events'
import type { FilterKey, TreeInput } from '../../editor/tasks/tree'
import type { Context } from '../context'
import { fromMarkup } from '../page'
import { Popup } from '../popup'
import { TreeFilter } from './filter'
import { CUSTOM, keysOf } from './keys'
import { isOnSign, nodeRow, type Row, spaced } from './lines'
import { isBranch, TreeModel, type TreeNode } from './model'
import { TreePreview } from './preview'
import { treeSettings } from './settings'
import type { TreeRevealOptions, TreeViewOptions } from './types'
import { TreeWindow } from './window'

/** Showing a tree waits this long for its nodes, so that a quick one appears whole. */
const FIRST_LOAD_MS = 200
const RETRY_MS = 2000
const MAX_RETRIES = 5

export interface TreeEmitters<T> {
  expanded: Emitter<{ element: T }>
  collapsed: Emitter<{ element: T }>
  selected: Emitter<{ selection: T[] }>
  shown: Emitter<{ visible: boolean }>
}

/** A tree while it has a buffer: it turns keys into changes of the model, and the model into lines. */
export class TreeController<T> {
  readonly window: TreeWindow<Row<T>>
  private readonly model: TreeModel<T>
  private readonly preview: TreePreview<T> | undefined
  private readonly retry = new Latest()
  private readonly history: string[] = []
  /** By key. */
  private selected = new Map<string, T>()
  private filter: TreeFilter<T> | undefined
  private fault: string | undefined

  constructor(
    private readonly context: Context,
    private readonly options: TreeViewOptions<T>,
    private readonly heading: { title?: string; description?: string; message?: string },
    private readonly emitters: TreeEmitters<T>,
  ) {
    this.model = new TreeModel(options.treeDataProvider)
    this.preview = options.preview && new TreePreview(context, options.preview)
    this.window = new TreeWindow(context, {
      input: input => (input.filtering ? this.filterWith(input) : this.act(input)),
      moved: () => this.followCursor(),
      shown: () => {
        if (!this.window.winid) this.preview?.hide()
        emitters.shown.fire({ visible: this.window.winid > 0 })
      },
    })
  }

  get selection(): T[] {
    return [...this.selected.values()]
  }

  async open(viewId: string, command: string, focus: boolean): Promise<void> {
    const { context, options, window } = this
    const { bufhidden = 'wipe', winfixwidth = true, float, treeDataProvider } = options
    const keys = keysOf(context.settings, options)
    await window.open({ viewId, command, focus, bufhidden, winfixwidth, ...keys, ...(float && { float }) })
    const { lifetime } = window
    const tooltip = lifetime.add(new Popup(context, `tree-${window.id}`))
    lifetime.add(this.retry)
    lifetime.add(context.editor.on('cursorHold', ({ winid }) => winid === window.winid && void this.explain(tooltip)))
    const changes = treeDataProvider.onDidChangeTreeData?.(element => void this.refresh(element ?? undefined))
    if (changes) lifetime.add(changes)
    await withTimeout(FIRST_LOAD_MS, this.refresh())
    this.draw()
  }

  async reveal(element: T, { select = true, focus, expand }: TreeRevealOptions): Promise<void> {
    const node = await this.model.find(element)
    if (!node) return
    await this.uncover(node)
    await this.expand(node, Math.min(Number(expand ?? 0), 3))
    if (select) this.select([node])
    if (focus) this.context.editor.notify('tree.focus', this.window.id)
    this.draw(node)
  }

  /** The cursor goes to `target`. Without one it stays on its node, or starts on the first if the options say so. */
  draw(target?: TreeNode<T>): void {
    const { context, options, window, filter, model, heading } = this
    if (!window.winid && !window.lines.length) return
    const look = { ...context.settings.read(treeSettings), ...options, cells: context.cells }
    const notes = (this.fault ?? heading.message ?? '').split('\n').filter(Boolean)
    const rows: Row<T>[] = [
      ...notes.map(note => spaced([[note, this.fault ? 'CocErrorSign' : 'MoreMsg']])),
      spaced([
        [heading.title, 'CocTreeTitle'],
        [model.roots || this.fault ? heading.description : 'loading…', 'CocTreeDescription'],
      ]),
      ...(filter?.rows(look) ?? model.nodes(true).map(node => nodeRow(node, look, this.selected.has(node.key)))),
    ]
    const key = (filter?.chosen ?? target ?? window.lines[window.cursor]?.node)?.key
    const isFirst = (options.float || options.startOnFirstNode) && !window.lines.some(row => row.node)
    const line = rows.findIndex(({ node }) => node && (key === undefined ? isFirst : node.key === key))
    const stays = line < 0 || (line === window.cursor && !target && !filter)
    window.draw(rows, { cursor: stays ? undefined : line, widen: options.autoWidth })
  }

  private async refresh(element?: T, retries = MAX_RETRIES): Promise<void> {
    try {
      this.retry.cancel()
      await this.model.refresh(element)
      this.fault = undefined
    } catch (error) {
      this.fault = messageOf(error)
      if (retries && !this.window.lifetime.disposed)
        this.retry.schedule(RETRY_MS, () => this.refresh(undefined, retries - 1))
    }
    const nodes = this.model.nodes()
    const kept = nodes.filter(node => this.selected.has(node.key))
    if (kept.length < this.selected.size) this.select(kept)
    else this.selected = new Map(kept.map(node => [node.key, node.element]))
    if (this.filter) await this.search()
    this.draw()
  }

  private async act({ action, line, character }: TreeInput): Promise<void> {
    const { window, options, preview } = this
    const row = window.lines[(window.cursor = line)]
    const node = row?.node
    const custom = action.startsWith(CUSTOM) && options.keys?.[action.slice(CUSTOM.length)]
    if (typeof custom === 'function') return this.detach(async () => custom(node?.element))
    if (action === 'togglePreview' && preview) {
      preview.enabled = !preview.enabled
      return this.followCursor()
    } else if (action === 'activeFilter') {
      this.filter = new TreeFilter(this.history)
      return this.search()
    } else if (action === 'collapseAll') {
      this.model.nodes().forEach(open => this.collapse(open))
      return this.draw(window.lines.findLast((above, index) => index <= line && above.node?.depth === 0)?.node)
    }
    if (!node) return
    const toggles = action === 'toggle' || (action === 'click' && isOnSign(row, character))
    if (action === 'expand' || (toggles && !node.expanded)) await this.expand(node)
    else if (toggles) this.collapse(node)
    else if (action === 'collapse')
      return this.draw(this.collapse(node.expanded && isBranch(node) ? node : (node.parent ?? node)))
    else if (action === 'toggleSelection') this.toggleSelection(node)
    else if (action === 'actions') return this.detach(() => this.offerActions(node))
    else return this.invoke(node)
    this.draw()
  }

  /** For work that may ask the user something: the editor must not wait for it. */
  private detach(work: () => Promise<unknown>): void {
    setImmediate(() => void work().catch((error: unknown) => this.context.messages.error(messageOf(error))))
  }

  private async expand(node: TreeNode<T>, levels = 1): Promise<void> {
    if (levels < 1 || !isBranch(node)) return
    if (!node.expanded) {
      await this.model.expand(node)
      this.emitters.expanded.fire({ element: node.element })
    }
    await Promise.all((node.children ?? []).map(child => this.expand(child, levels - 1)))
  }

  /** Opens what lies above a node, from the root down. */
  private async uncover({ parent }: TreeNode<T>): Promise<void> {
    if (!parent) return
    await this.uncover(parent)
    await this.expand(parent)
  }

  private collapse(node: TreeNode<T>): TreeNode<T> {
    if (node.expanded) {
      this.model.collapse(node)
      this.emitters.collapsed.fire({ element: node.element })
    }
    return node
  }

  private select(nodes: TreeNode<T>[]): void {
    const same = nodes.length === this.selected.size && nodes.every(node => this.selected.has(node.key))
    this.selected = new Map(nodes.map(node => [node.key, node.element]))
    if (!same) this.emitters.selected.fire({ selection: this.selection })
  }

  private toggleSelection(node: TreeNode<T>): void {
    const others = this.model.nodes().filter(({ key }) => this.selected.has(key) && key !== node.key)
    this.select(this.selected.has(node.key) ? others : [...(this.options.canSelectMany ? others : []), node])
  }

  private async invoke(node: TreeNode<T>): Promise<void> {
    const { editor, commands } = this.context
    if (!this.selected.has(node.key)) this.select([node])
    this.draw(node)
    const command = node.item.command ?? (await this.model.resolve(node)).command
    if (!command) return
    if (this.options.float) await editor.request('tree.leave', this.window.id)
    const implied = this.options.canSelectMany ? [node.element, this.selection] : []
    await commands.execute(command.command, ...((command.arguments as unknown[] | undefined) ?? implied))
  }

  private async offerActions(node: TreeNode<T>): Promise<void> {
    const { dialogs, messages } = this.context
    const item = await this.model.resolve(node)
    const actions = (await this.options.treeDataProvider.resolveActions?.(item, node.element)) ?? []
    if (!actions.length) return messages.warn('This node has no actions')
    const index = await dialogs.menu(actions.map(action => action.title))
    await actions[index ?? -1]?.handler(node.element)
  }

  private async search(): Promise<void> {
    const show = () => {
      this.filter?.search(this.model.nodes())
      this.draw()
    }
    show()
    if (this.options.enableFilter !== 'loaded') await this.model.loadAll().finally(show)
  }

  private async filterWith({ action, text }: TreeInput): Promise<void> {
    const { filter } = this
    filter?.press(action as FilterKey, text)
    if (action !== 'accept' && action !== 'cancel') return this.draw()
    this.filter = undefined
    const node = filter?.chosen
    if (!node || action === 'cancel') return this.draw()
    await this.uncover(node)
    await this.invoke(node)
  }

  private followCursor(): void {
    const { id, lines, cursor } = this.window
    this.preview?.follow(id, lines[cursor]?.node?.element)
  }

  private async explain(popup: Popup): Promise<void> {
    const { cursor, lines } = this.window
    const node = lines[cursor]?.node
    const tooltip = node && (node.item.tooltip ?? (await this.model.resolve(node)).tooltip)
    if (!tooltip || cursor !== this.window.cursor) return
    await popup.show([typeof tooltip === 'string' ? { filetype: 'txt', content: tooltip } : fromMarkup(tooltip)])
  }
}
