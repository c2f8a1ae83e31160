import { printable } from '../../base/cells'
import { messageOf } from '../../base/errors'
import { Scope } from '../../base/lifetime'
import { retryWhileTextLocked } from '../../editor/lock'
import type { Mouse, Rule, Screen, WindowIds } from '../../editor/tasks/dialog'
import type { Float, StyledLine } from '../../editor/tasks/drawing'
import { plain } from '../styled'
import { fitPage } from '../wrap'
import { dialogSettings } from './settings'
import type { BoxOptions, DialogContext } from './types'

/** The border and the padding, in columns. */
const FRAME = 4
/** Above the menu, popups and notifications. */
const LAYER = 300

export interface Contents {
  lines: StyledLine[]
  /** By default, that of the widest line. */
  width?: number
  selected?: number
  rule?: Rule
  /** The height to place it for, so that it stays put as it shrinks. */
  fullHeight?: number
  borderless?: boolean
}

export interface Dialog {
  contents(): Contents
  /** `line` is the index of the line that the mouse is on, and `column` the cell in it. */
  press(key: string, click?: { line: number; column: number }): unknown
}

/** The float of a dialog. It holds the keyboard while it is open, and redraws after each key. */
export class Box {
  /** Ends when it closes, however that came about. */
  readonly lifetime = new Scope()
  ids: WindowIds = { winid: 0, bufnr: 0 }
  frame = { row: 0, col: 0, width: 0, height: 0 }
  /** How many dialogs and lists are open, up to this one. */
  private depth = 0
  private dialog: Dialog | undefined

  private constructor(
    private readonly context: DialogContext,
    readonly options: BoxOptions,
    public screen: Screen,
  ) {}

  static async create(context: DialogContext, options: BoxOptions): Promise<Box> {
    return new Box(context, { ...options }, await context.editor.request('dialog.screen'))
  }

  get settings() {
    return this.context.settings.read(dialogSettings)
  }

  get maxWidth(): number {
    return Math.max(Math.min(this.settings.maxWidth, this.screen.columns - FRAME), 2)
  }

  get maxHeight(): number {
    return Math.max(Math.min(this.settings.maxHeight, this.screen.rows - 2 - this.titleLines), 1)
  }

  /** Text, wrapped to fit. */
  paragraph(text: string | StyledLine[]): StyledLine[] {
    const lines = typeof text === 'string' ? text.split(/\r?\n/).map(line => plain(printable(line))) : text
    return fitPage({ lines, code: [] }, this.maxWidth, this.context.cells).lines
  }

  widthOf(lines: readonly StyledLine[], least = 1): number {
    const { cells } = this.context
    const widest = lines.reduce((most, line) => Math.max(most, cells.width(line.text)), least)
    return Math.min(Math.max(widest, cells.width(this.options.title ?? '') + 2), this.maxWidth)
  }

  async open(dialog: Dialog): Promise<void> {
    const { editor, keyboard } = this.context
    const { token } = this.options
    if (token?.isCancellationRequested) this.close()
    if (this.lifetime.disposed) return
    this.dialog = dialog
    const slot = this.lifetime.add(keyboard.hold((key, mouse) => this.press(dialog, key, mouse)))
    this.depth = slot.depth
    this.lifetime.defer(() => editor.notify('dialog.hide', this.name))
    this.lifetime.add(editor.on('resized', () => void this.measure()))
    if (token) this.lifetime.add(token.onCancellationRequested(() => this.close()))
    // Until then, a CTRL-C that is meant for the dialog would go to the editor.
    await keyboard.captured(this.lifetime)
    try {
      await retryWhileTextLocked(async () => {
        if (!this.lifetime.disposed)
          this.ids = await editor.request('dialog.show', this.name, this.float(dialog.contents()))
      })
    } catch (error) {
      this.close()
      if (!/interrupt/i.test(messageOf(error))) throw error
    }
  }

  draw(): void {
    if (!this.dialog || this.lifetime.disposed) return
    this.context.editor.notify('dialog.show', this.name, this.float(this.dialog.contents()))
  }

  close(): void {
    this.lifetime.dispose()
  }

  get closed(): Promise<void> {
    return new Promise(resolve => this.lifetime.defer(resolve))
  }

  private get name(): string {
    return `dialog${this.depth}`
  }

  /** Where the border cannot hold the title, a line does. */
  private get titleLines(): number {
    return this.options.title && !this.screen.hasTitles ? 1 : 0
  }

  private async measure(): Promise<void> {
    this.screen = await this.context.editor.request('dialog.screen')
    this.draw()
  }

  private async press(dialog: Dialog, key: string, mouse?: Mouse): Promise<void> {
    if (key === '<esc>' || key === '<c-c>') return this.close()
    const line = (mouse?.screenrow ?? 0) - this.frame.row - 2 - this.titleLines
    const column = (mouse?.screencol ?? 0) - this.frame.col - 3
    const inside = line >= 0 && line < this.frame.height && column >= 0 && column < this.frame.width
    await dialog.press(key, inside ? { line, column } : undefined)
    this.draw()
  }

  private float(contents: Contents): Float & { rule?: Rule } {
    const { cells } = this.context
    const { options, settings, titleLines } = this
    const width = contents.width ?? this.widthOf(contents.lines)
    const title = cells.fit(printable(options.title ?? ''), width)
    const lines = [...(titleLines ? [plain(title, 'CocBold')] : []), ...contents.lines].map((line): StyledLine => {
      const text = cells.fit(line.text, width)
      const spans = line.spans.filter(([start, end]) => start < Math.min(end, text.length))
      return { text, spans: spans.map(([start, end, group]) => [start, Math.min(end, text.length), group]) }
    })
    const corner = this.corner(width + FRAME, (contents.fullHeight ?? contents.lines.length) + titleLines + 2)
    this.frame = { ...corner, width, height: lines.length }
    const style = {
      border: !contents.borderless,
      rounded: options.rounded ?? (this.context.settings.isSet('dialog.rounded') ? settings.rounded : undefined),
      roundedByDefault: true,
      title: title && ` ${title} `,
      highlight: options.highlight ?? settings.floatHighlight ?? undefined,
      borderhighlight: options.borderhighlight || (settings.floatBorderHighlight ?? undefined),
      focusable: true,
    }
    const selected = contents.selected === undefined ? undefined : contents.selected + titleLines
    const rule = contents.rule && { ...contents.rule, line: contents.rule.line + titleLines }
    return { ...this.frame, lines, style, selected, rule, padded: true, layer: LAYER + 2 * this.depth }
  }

  private corner(width: number, height: number): { row: number; col: number } {
    const { rows, columns, cursor } = this.screen
    const within = (wanted: number, most: number) => Math.max(Math.min(wanted, most), 0)
    if (this.options.position === 'center') {
      const row = this.options.marginTop ?? (rows - height) >> 1
      return { row: within(row, rows - height), col: within((columns - width) >> 1, columns) }
    }
    const above = cursor[0] + 1 + height > rows && cursor[0] >= height
    const row = above ? cursor[0] - height : cursor[0] + 1
    return { row: within(row, rows - height), col: within(cursor[1] - 2, columns - width) }
  }
}
