import { withTimeout } from '../../base/async'
import { Scope } from '../../base/lifetime'
import type { Highlight, Span } from '../../editor/tasks/drawing'
import type { ListFrame, ListSize } from '../../editor/tasks/list'
import type { Context } from '../context'
import { spanOfBytes } from '../styled'
import type { Filter } from './filter'
import type { Selection } from './selection'
import { listSettings } from './settings'
import type { ListItem, ListOptions } from './types'

/** The buffer holds a few times this many rows around the screen, for mappings that move the cursor in it. */
const MARGIN = 100
/** No screen is wider, and a minified file's line would make each frame slow. */
const MAX_LABEL_LENGTH = 1000
/** The first frame waits this long at most for the editor to read keys. A script may let go of them before that. */
const CAPTURE_TIMEOUT_MS = 500

export interface Caption extends Pick<ListFrame, 'status' | 'prompt'> {
  /** What stands in an empty list. */
  notice: string
}

const lineOf = ({ label }: ListItem) => label.slice(0, MAX_LABEL_LENGTH).replace(/[^\P{Cc}\t]/gu, ' ')

/** The buffer does not hold every item, so Vim's own line count would mislead. */
function statusLine(segments: readonly string[] | null): string {
  const own: Record<string, string> = { '%L': '%{coc#list#status("matched")}', '%l': '%{coc#list#status("line")}' }
  return (segments ?? []).join(' ').replace(/%\{.*?\}|%./g, item => own[item] ?? item)
}

/** The window of a list. Rows count from the top of the whole list, and ranks from its best item. */
export class View {
  winid = 0
  room: ListSize = { height: 1, columns: 80 }
  /** The rank of the best item on screen. */
  private scroll = 0
  /** The row of the buffer's first line, and its text. */
  private page = { first: 0, text: '' }
  private drawing: Promise<void> | undefined
  private stale = false
  /** Until this resolves, a CTRL-C that is meant for the list would go to the editor. */
  private keysCaptured: Promise<void> | undefined

  constructor(
    private readonly context: Pick<Context, 'cells' | 'dialogs' | 'editor' | 'settings'>,
    private readonly options: ListOptions,
    private readonly model: { filter: Filter; selection: Selection; caption(): Caption },
  ) {}

  async open(name: string): Promise<void> {
    const settings = this.context.settings.read(listSettings)
    const waiting = new Scope()
    this.keysCaptured = withTimeout(CAPTURE_TIMEOUT_MS, this.context.dialogs.keyboard.captured(waiting)).then(() =>
      waiting.dispose(),
    )
    const opened = await this.context.editor.request('list.open', {
      name,
      position: this.options.position,
      height: this.options.height ?? settings.height,
      numbered: this.options.numberSelect && !this.options.reverse,
      statusLine: statusLine(settings.statusLineSegments),
      mark: settings.selectedSignText,
      signOffset: settings.signOffset,
    })
    this.winid = opened.winid
    this.room = opened
    this.page = { first: 0, text: '' }
  }

  /** One frame is under way at a time, so a slow editor gets fewer frames rather than late ones. */
  draw(): Promise<void> {
    this.stale = true
    return (this.drawing ??= this.drawWhileStale())
  }

  /** The rank on a line of the buffer. */
  rankAt(line: number): number {
    return this.flip(this.page.first + line - 1)
  }

  /** The rank of the item that is a share of the way down the window. */
  rankOnScreen(share: number): number {
    const shown = Math.min(this.room.height, this.model.selection.count) - 1
    return this.scroll + Math.round(shown * (this.options.reverse ? 1 - share : share))
  }

  /** Moves the cursor down the screen, and with `scrolling` the text too. */
  move(rows: number, scrolling = false): void {
    const by = this.options.reverse ? -rows : rows
    this.model.selection.rank += by
    if (scrolling) this.scroll += by
  }

  private async drawWhileStale(): Promise<void> {
    try {
      await this.keysCaptured
      while (this.stale && this.winid) {
        this.stale = false
        const room = await this.context.editor.request('list.draw', this.frame())
        if (room && room.height !== this.room.height) this.stale = true
        this.room = room ?? this.room
      }
    } finally {
      this.drawing = undefined
    }
  }

  /** A reversed list has blank rows above its items until they fill the window. */
  private get rows(): number {
    return Math.max(this.model.selection.count, this.options.reverse ? this.room.height : 1)
  }

  /** The row of a rank, or the rank of a row. */
  private flip(index: number): number {
    return this.options.reverse ? this.rows - 1 - index : index
  }

  private itemOn(row: number): ListItem | undefined {
    return this.flip(row) < this.model.selection.count ? this.model.filter.at(this.flip(row)) : undefined
  }

  private frame(): ListFrame {
    const { selection } = this.model
    const { rows } = this
    const height = Math.max(this.room.height, 1)
    const { notice, status, prompt } = this.model.caption()
    this.scroll = Math.max(Math.min(this.scroll, selection.rank, rows - height), selection.rank - height + 1, 0)
    const top = this.options.reverse ? this.flip(this.scroll + height - 1) : this.scroll
    const first = Math.max(Math.floor(top / MARGIN) - 1, 0) * MARGIN
    const end = Math.min((Math.floor(top / MARGIN) + 2) * MARGIN + height, rows)
    const items = Array.from({ length: end - first }, (_, line) => this.itemOn(first + line))
    const lines = items.map(item => (item ? lineOf(item) : ''))
    const cursor = this.flip(selection.rank) - first
    const highlights: Highlight[] = []
    const signs: ListFrame['signs'] = []
    const paint = (line: number, [start, end, group]: Span) => {
      const range = { start: { line, character: start }, end: { line, character: end } }
      highlights.push({ range, group, priority: group === 'CocListSearch' ? 200 : 100 })
    }
    if (!selection.count) paint(cursor, [0, (lines[cursor] = notice).length, 'CocDisabled'])
    for (let line = top - first; line < top - first + height; line++) {
      const item = items[line]
      if (!item) continue
      for (const span of this.spansOf(item, lines[line]!)) paint(line, span)
      const selected = selection.has(this.flip(first + line), item)
      if (line === cursor) signs.push([line + 1, selected ? 'CocListBoth' : 'CocListCurrent'])
      else if (selected) signs.push([line + 1, 'CocListSelected'])
    }
    const text = lines.join('\n')
    const changed = text !== this.page.text
    this.page = { first, text }
    const place = { top: top - first + 1, cursor: cursor + 1 }
    return { ...(changed && { lines }), tabStops: this.tabStops(lines), ...place, highlights, signs, status, prompt }
  }

  private spansOf({ label, ansiHighlights }: ListItem, line: string): Span[] {
    const shown = label.slice(0, line.length)
    const spans = (ansiHighlights ?? []).map(({ span, hlGroup }) => spanOfBytes(shown, span[0], span[1], hlGroup))
    for (const offset of this.model.filter.locate(line)) {
      const last = spans.at(-1)
      if (last?.[2] === 'CocListSearch' && offset <= last[1] && offset >= last[0]) last[1] = offset + 1
      else spans.push([offset, offset + 1, 'CocListSearch'])
    }
    return spans.filter(([start, end]) => start < end)
  }

  private tabStops(lines: readonly string[]): number[] {
    const widths: number[] = []
    for (const line of this.context.settings.read(listSettings).alignColumns ? lines : []) {
      for (const [column, text] of line.split('\t').slice(0, -1).entries()) {
        widths[column] = Math.max(widths[column] ?? 0, this.context.cells.width(text) + 2)
      }
    }
    return widths
  }
}
