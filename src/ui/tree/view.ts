import { messageOf } from '../../base/errors'
import { Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { Context } from '../context'
import { TreeController } from './controller'
import type {
  TreeRevealOptions,
  TreeViewExpansionEvent,
  TreeViewOptions,
  TreeViewSelectionChangeEvent,
  TreeViewVisibilityChangeEvent,
} from './types'

/** A tree in a window of its own. Once that is closed it holds no resource, and can be shown again. */
export class TreeView<T> implements Disposable {
  private readonly emitters = {
    expanded: new Emitter<TreeViewExpansionEvent<T>>(),
    collapsed: new Emitter<TreeViewExpansionEvent<T>>(),
    selected: new Emitter<TreeViewSelectionChangeEvent<T>>(),
    shown: new Emitter<TreeViewVisibilityChangeEvent>(),
  }
  readonly onDidExpandElement = this.emitters.expanded.event
  readonly onDidCollapseElement = this.emitters.collapsed.event
  readonly onDidChangeSelection = this.emitters.selected.event
  readonly onDidChangeVisibility = this.emitters.shown.event
  private readonly heading: { title?: string; description?: string; message?: string }
  private controller: TreeController<T> | undefined
  private opening: Promise<void> | undefined
  private disposed = false

  constructor(
    private readonly context: Context,
    private readonly viewId: string,
    private readonly options: TreeViewOptions<T>,
  ) {
    this.heading = { title: viewId }
  }

  /** At first the view's id. */
  get title(): string | undefined {
    return this.heading.title
  }

  set title(title: string | undefined) {
    this.retitle({ title })
  }

  /** Dimmed text after the title. */
  get description(): string | undefined {
    return this.heading.description
  }

  set description(description: string | undefined) {
    this.retitle({ description })
  }

  /** A line above the title. */
  get message(): string | undefined {
    return this.heading.message
  }

  set message(message: string | undefined) {
    this.retitle({ message })
  }

  get selection(): T[] {
    return this.controller?.selection ?? []
  }

  /** Whether it has a window, in any tab page. */
  get visible(): boolean {
    return this.windowId !== undefined
  }

  get windowId(): number | undefined {
    return this.controller?.window.winid || undefined
  }

  /** Opens the window, in place of any with the same id in the tab page. Resolves before slow nodes are there. */
  async show(splitCommand = 'belowright 30vs', { focus = true } = {}): Promise<boolean> {
    await this.opening
    if (this.disposed) return false
    const here = this.visible && (await this.context.editor.request('tree.find', this.viewId)) === this.windowId
    if (here || (this.visible && this.options.float)) return true
    this.controller?.window.dispose()
    this.controller = new TreeController(this.context, this.options, this.heading, this.emitters)
    const opened = this.controller.open(this.viewId, splitCommand, focus)
    this.opening = opened.catch((error: unknown) => this.context.log.debug('A tree did not open:', messageOf(error)))
    await opened
    return this.visible
  }

  /** Opens what lies above an element and puts the cursor on it, showing the tree first if need be. */
  async reveal(element: T, options: TreeRevealOptions = {}): Promise<void> {
    if (!this.visible) await this.show(undefined, { focus: false })
    await this.controller?.reveal(element, options)
  }

  dispose(): void {
    this.disposed = true
    this.controller?.window.dispose()
    for (const emitter of Object.values(this.emitters)) emitter.dispose()
  }

  private retitle(change: typeof this.heading): void {
    Object.assign(this.heading, change)
    this.controller?.draw()
  }
}
