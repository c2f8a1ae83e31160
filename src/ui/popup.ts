import { Emitter } from '../base/events'
import { type Disposable, Scope } from '../base/lifetime'
import { retryWhileTextLocked } from '../editor/lock'
import type { Page } from '../editor/tasks/drawing'
import type { Context } from './context'
import { withBorder } from './float/border'
import { place, type PlacementOptions } from './float/placement'
import { popupSettings } from './float/settings'
import { type Documentation, hasHyperlinks, renderPage } from './page'
import { fitPage } from './wrap'

export interface PopupOptions extends PlacementOptions {
  /** Whether it closes when the cursor moves or the mode changes, as it does by default. Leaving the window closes it. */
  autoHide?: boolean
  /** For what the user has not asked to see: it gives way to any float that needs its room. */
  minor?: boolean
  cursorline?: boolean
  /** It opens only in these modes, as `mode()` names them. */
  modes?: readonly string[]
  /** Overrides `coc.preferences.excludeImageLinksInMarkdownDocument`. */
  excludeImages?: boolean
}

const DEFAULT_WIDTH = 80
const PADDING = 1
/** Under the completion menu, for the moment until a covered popup has moved. */
const LAYER = 45

/** A float at the cursor, clear of the completion menu and of other popups. Each needs a name of its own. */
export class Popup implements Disposable {
  private readonly scope = new Scope()
  private readonly closed = new Emitter<void>()
  /** It was closed by the editor or the user, rather than by `close()`. */
  readonly onDidClose = this.closed.event
  /** Replaced by each `show()` and `close()`, so that an older call can tell that it is too late. */
  private wanted: { page?: Page; options: PopupOptions } | undefined
  private window = 0

  constructor(
    private readonly context: Pick<Context, 'editor' | 'environment' | 'settings' | 'cells'>,
    private readonly name: string,
  ) {
    const { editor } = context
    this.scope.add(editor.on('popupClosed', closed => closed === name && this.noteClosed()))
    this.scope.add(editor.on('popupCovered', covered => covered === name && void this.draw()))
  }

  /** The id of its window, or 0. */
  get winid(): number {
    return this.window
  }

  get visible(): boolean {
    return this.window > 0
  }

  /** Replaces what it shows. False if there is nothing to show or no room, or if the user has moved on meanwhile. */
  async show(parts: readonly Documentation[], given: PopupOptions = {}): Promise<boolean> {
    const { settings } = this.context
    const options = { ...settings.read(popupSettings).floatConfig, ...given }
    const wanted: Popup['wanted'] = (this.wanted = { options })
    const hyperlinks = hasHyperlinks(this.context)
    wanted.page = await renderPage(parts, settings, { excludeImages: options.excludeImages, hyperlinks })
    return this.wanted === wanted && this.draw()
  }

  /** Moves the cursor into it, or back out. On Vim it takes the keys that scroll. False if it cannot. */
  async toggleFocus(): Promise<boolean> {
    return this.visible && this.context.editor.request('popup.toggleFocus', this.name)
  }

  close(): void {
    if (this.wanted || this.window) this.context.editor.notify('popup.hide', this.name)
    this.wanted = undefined
    this.window = 0
  }

  dispose(): void {
    this.close()
    this.scope.dispose()
  }

  private noteClosed(): void {
    this.window = 0
    this.closed.fire()
  }

  private draw(): Promise<boolean> {
    const { wanted } = this
    return retryWhileTextLocked(async () => this.wanted === wanted && this.tryToDraw())
  }

  private async tryToDraw(): Promise<boolean> {
    const { wanted, name } = this
    if (!wanted?.page) return false
    const { editor, cells } = this.context
    const { focus, border: shape, ...screen } = await editor.request('popup.survey', name)
    if (this.wanted !== wanted) return false

    const {
      maxWidth = DEFAULT_WIDTH,
      maxHeight = Infinity,
      offsetX = 0,
      modes,
      ...options
    } = withBorder(wanted.options, shape)
    const border = options.border ? 1 : 0
    const margin = border + PADDING
    const room = Math.min(maxWidth, screen.size[1]) - 2 * margin
    const { lines, code, ...page } = fitPage(wanted.page, room, cells)
    const width = Math.max(page.width, Math.min(border * cells.width(options.title ?? ''), room))
    const size = { width: width + 2 * margin, height: Math.min(lines.length + 2 * border, maxHeight) }
    const box = place(size, screen, { ...options, offsetX: offsetX + margin })
    const height = box.height - 2 * border
    if (height < 1 || (modes && !modes.includes(focus.mode))) {
      this.close()
      return false
    }

    const { autoHide = true, close = false, cursorline = false, minor = false } = options
    const float = { ...box, lines, code, width, height, style: options, padded: true, layer: LAYER }
    const window = await editor.request('popup.show', name, float, { focus, autoHide, minor, close, cursorline })
    if (this.wanted) this.window = window
    return this.wanted === wanted && window > 0
  }
}
