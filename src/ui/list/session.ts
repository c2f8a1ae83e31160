import { Latest, withTimeout } from '../../base/async'
import { printable } from '../../base/cells'
import { messageOf, UserError } from '../../base/errors'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Origin } from '../../editor/tasks/list'
import type { Context } from '../context'
import type { KeyHandler } from '../dialogs/keyboard'
import { Line } from '../dialogs/line'
import { Spinner } from '../status'
import { captionOf } from './caption'
import { Filter } from './filter'
import { History } from './history'
import { contextOf, Loader } from './loader'
import { Previewer } from './previewer'
import { Selection } from './selection'
import { listSettings } from './settings'
import type { ListAction, ListContext, ListItem, Request } from './types'
import { View } from './view'

/** A key that needs an item waits this long for a list that is still empty. */
const FIRST_ITEM_TIMEOUT_MS = 1500
/** The window waits this long for a first load, which may ask the editor about the current buffer. */
const HEAD_START_MS = 200
/** While items stream in, the window is drawn this often. */
const FRAME_MS = 40

/** One use of a list, from `:CocList` until the next of that name. It outlives its window, to be resumed. */
export class ListSession implements Disposable {
  readonly line = new Line()
  readonly filter: Filter
  readonly loader: Loader
  readonly selection: Selection
  readonly view: View
  readonly history: History
  readonly previewer: Previewer
  readonly spinner = new Spinner(() => this.draw())
  /** Stands beside the prompt until the next key. */
  errorMessage = ''
  private opening: Promise<void> | undefined
  /** Lives while the window is open. */
  private window: Scope | undefined
  /** From `show` until `hide`, which may come before the window does. */
  private wanted = false
  private keys: Disposable | undefined
  private readonly typing = new Latest()
  private loadedInput = ''
  private lastFrame = 0
  private frameTimer: NodeJS.Timeout | undefined

  constructor(
    readonly context: Context,
    readonly request: Request,
    public origin: Origin,
    private readonly press: KeyHandler,
  ) {
    const { list, options } = request
    const failed = (reason: string) => this.fail(reason)
    this.filter = new Filter(options.sort, { progressed: () => this.progressed(), failed })
    this.loader = new Loader(list, this.filter, { ended: () => this.loaded(), failed })
    this.selection = new Selection(
      this.filter,
      Math.max(context.settings.read(listSettings).limitLines ?? 0, 0) || Infinity,
    )
    const { filter, selection } = this
    this.view = new View(context, options, { filter, selection, caption: () => captionOf(context, this) })
    this.history = new History(context, list.name)
    this.previewer = new Previewer(context, options.autoPreview, item => this.preview(item))
    this.line.text = options.input
    this.search()
  }

  get hasKeys(): boolean {
    return this.keys !== undefined
  }

  get listContext(): ListContext {
    return contextOf(this.request, this.origin, this.line.text, this.view.winid)
  }

  /** Opens the window, or goes back to it. */
  async show(): Promise<void> {
    const { editor } = this.context
    if (this.window) {
      editor.notify('list.goTo', this.view.winid)
      if (this.loader.incomplete) this.load()
    } else {
      this.wanted = true
      if (this.loader.incomplete) await withTimeout(HEAD_START_MS, this.reload())
      if (!this.wanted) return
      await (this.opening = this.openWindow())
    }
    if (this.wanted) this.takeKeys()
  }

  /** Resolves when the window has gone, also one that was just opening. A message shown before that would be wiped. */
  async hide(): Promise<void> {
    this.wanted = false
    await (this.window ? this.closeWindow() : this.opening?.catch(() => {}))
  }

  private async openWindow(): Promise<void> {
    const { editor } = this.context
    this.takeKeys({ captured: true })
    await this.view.open(this.request.list.name).catch((error: unknown) => {
      this.releaseKeys()
      throw new UserError(messageOf(error))
    })
    this.window = new Scope()
    this.window.add(editor.on('listClosed', () => this.forgetWindow()))
    this.window.add(editor.on('resized', () => this.draw()))
    this.window.add(editor.on('listEntered', line => this.entered(line)))
    this.request.list.doHighlight?.()
    if (!this.wanted) await this.closeWindow()
  }

  private async closeWindow(): Promise<void> {
    this.forgetWindow()
    await this.context.editor.request('list.close')
    await this.context.windows.refresh()
  }

  /** Gives the keys back to the editor, in some window. The list stays on screen. */
  async leave(winid = this.origin.winid): Promise<void> {
    this.releaseKeys()
    await this.view.draw()
    await this.context.editor.request('list.goTo', winid)
    await this.context.windows.refresh()
  }

  dispose(): void {
    void this.hide()
    this.loader.stop()
  }

  load(): void {
    void this.reload()
  }

  /** To be called when the input or the matcher has changed. */
  search(): void {
    const { options } = this.request
    const { smartCase, extendedSearchMode, interactiveDebounceTime } = this.context.settings.read(listSettings)
    this.selection.rank = 0
    this.selection.anchor = undefined
    if (!options.interactive) {
      this.filter.search({ ...options, input: this.line.text, smartCase, extended: extendedSearchMode })
    } else if (this.window) this.typing.schedule(interactiveDebounceTime, () => this.load())
  }

  /** Waits until the items are those for the input, so that keys typed ahead act on the right one. */
  async settled(): Promise<void> {
    const { interactive } = this.request.options
    if (interactive && this.loadedInput !== this.line.text) this.load()
    if (this.loader.loading && !(this.loader.delivered && this.filter.count)) {
      await withTimeout(FIRST_ITEM_TIMEOUT_MS, this.loader.ended)
    }
    await this.filter.settled()
  }

  draw(): void {
    clearTimeout(this.frameTimer)
    this.frameTimer = undefined
    this.spinner.turning = Boolean(this.window) && this.loader.loading
    if (!this.window) return
    this.lastFrame = performance.now()
    void this.view.draw()
    if (this.hasKeys) this.previewer.follow(this.selection.current)
  }

  action(name = this.request.defaultAction): ListAction {
    const { list } = this.request
    const found = list.actions.find(action => action.name === name) ?? (name ? undefined : list.actions[0])
    if (!found) throw new UserError(`The list "${list.name}" has no action "${name}"`)
    return found
  }

  /** Runs an action on the selected items, or on the current one. */
  async act(action: ListAction, items = this.selection.targets): Promise<void> {
    const { options } = this.request
    if (!items.length) return
    if (action.name === 'preview' && this.window) return this.previewer.toggle(true)
    const stays = action.persist || (action.tabPersist && options.position === 'tab')
    this.history.add(this.line.text)
    this.selection.clear()
    if (!stays) await (options.noQuit && this.window ? this.leave() : this.hide())
    await this.execute(action, items)
    if (action.reload && this.window) this.load()
    if (this.hasKeys && (await this.context.windows.refresh()).winid !== this.view.winid) this.releaseKeys()
    this.draw()
  }

  async execute(action: ListAction, items: ListItem[]): Promise<void> {
    for (const item of items) await this.resolve(item)
    const context = this.listContext
    if (action.multiple) await action.execute(items, context)
    else if (action.parallel) await Promise.all(items.map(item => action.execute(item, context)))
    else for (const item of items) await action.execute(item, context)
  }

  /** Where the user will see it: beside the prompt while there is one. */
  report(error: unknown): void {
    if (this.hasKeys) this.errorMessage = printable(messageOf(error))
    else this.context.messages.error(messageOf(error))
    this.draw()
  }

  private reload(): Promise<void> {
    this.typing.cancel()
    this.selection.clear()
    this.loadedInput = this.line.text
    const given = this.loader.load(this.listContext)
    this.draw()
    return given
  }

  private async resolve(item: ListItem): Promise<void> {
    if (item.resolved || !this.request.list.resolveItem) return
    Object.assign(item, await this.request.list.resolveItem(item), { resolved: true })
  }

  private async preview(item: ListItem): Promise<void> {
    const action = this.request.list.actions.find(({ name }) => name === 'preview')
    try {
      await (action && this.previewer.open ? this.execute(action, [item]) : this.resolve(item))
    } catch (error) {
      this.report(error)
    }
    this.draw()
  }

  private takeKeys(options?: { captured: boolean }): void {
    this.keys ??= this.context.dialogs.keyboard.hold(async (key, mouse) => {
      await this.opening?.catch(() => {})
      if (this.hasKeys) await this.press(key, mouse)
    }, options)
    this.draw()
  }

  private releaseKeys(): void {
    this.keys?.dispose()
    this.keys = undefined
  }

  private entered(line: number): void {
    if (this.hasKeys) return
    this.selection.rank = this.view.rankAt(line)
    this.takeKeys()
  }

  private forgetWindow(): void {
    this.history.add(this.line.text)
    this.window?.dispose()
    this.window = undefined
    this.view.winid = 0
    this.typing.cancel()
    this.loader.stop()
    this.previewer.forget()
    this.releaseKeys()
    this.draw()
  }

  private progressed(): void {
    const wait = this.filter.busy || this.loader.loading ? this.lastFrame + FRAME_MS - performance.now() : 0
    if (wait <= 0) this.draw()
    else this.frameTimer ??= setTimeout(() => this.draw(), wait)
  }

  private loaded(): void {
    const untouched = !this.line.text && !this.selection.rank
    if (untouched) this.selection.rank = this.filter.items.findIndex(item => item.preselect)
    this.draw()
  }

  private fail(reason: string): void {
    const error = new UserError(reason)
    if (this.filter.items.length || this.request.options.interactive) this.report(error)
    else void this.hide().then(() => this.report(error))
  }
}
