// Turns entries into the lines of the menu.
import { match } from 'fuzzaldrin-plus'
import { type Cells, printable } from '../../base/cells'
import { entryOf } from '../../base/json'
import { Grade } from '../../base/match/matcher'
import type { Span, StyledLine } from '../../editor/tasks/drawing'
import { KINDS } from './kinds'
import { tellApart } from './namesakes'
import type { RankedItem } from './order'
import type { Field, SuggestOptions } from './settings'
import type { Item } from './source'

/** Columns other than the label give way down to this, and the label down to twice this. */
const MIN_COLUMN_WIDTH = 10

const EMPTY: StyledLine = { text: '', spans: [] }

function styled(text: string | undefined, group: string): StyledLine {
  return text ? { text: printable(text), spans: [[0, text.length, group]] } : EMPTY
}

function matchedSpans(label: string, { matcher, grade, text }: RankedItem): Span[] {
  const { input } = matcher
  if (!input) return []
  if (grade >= Grade.PrefixOfOtherCase && label === text) return [[0, input.length, 'CocPumSearch']]
  const careful = match(label, input)
  const spans: Span[] = []
  for (const index of careful.length === input.length ? careful : matcher.positions(label)) {
    const last = spans.at(-1)
    if (last?.[1] === index) last[1]++
    else spans.push([index, index + 1, 'CocPumSearch'])
  }
  return spans
}

function labelOf(entry: RankedItem, item: Item, options: SuggestOptions): StyledLine {
  const label = printable(item.label)
  const marked = (item.snippet && options.snippetsSupport) || item.selfExpanding
  const indicator = marked && !label.endsWith(options.snippetIndicator) ? options.snippetIndicator : ''
  const details = printable((item.detail ?? '') + (item.description ? ` ${item.description}` : ''))
  const spans = matchedSpans(label, entry)
  if (item.deprecated) spans.unshift([0, label.length, 'CocPumDeprecated'])
  if (details) spans.push([label.length, label.length + details.length, 'CocPumDetail'])
  return { text: label + details + indicator, spans }
}

function fieldOf(field: Field, entry: RankedItem, item: Item, options: SuggestOptions): StyledLine {
  if (field === 'abbr') return labelOf(entry, item, options)
  if (field === 'menu') return styled(item.menu, 'CocPumMenu')
  const { shortcut } = entry.batch.origin
  if (field === 'shortcut') return styled(shortcut && `[${shortcut}]`, 'CocPumShortcut')
  const { kindIcons, completionItemKindLabels: labels } = options
  if (typeof item.kind !== 'number' && (item.kind || !kindIcons)) return styled(item.kind, 'CocSymbolDefault')
  const { name, letter, icon, group } = KINDS[Number(item.kind)] ?? KINDS[0]!
  return styled(entryOf(labels, name) ?? (kindIcons ? icon : letter || labels.default), group)
}

interface Column {
  field: Field
  cells: StyledLine[]
  widths: number[]
  width: number
}

// The code below runs too seldom for V8 to optimise it, so it uses plain loops rather than iterators.

function columnOf(
  field: Field,
  entries: readonly RankedItem[],
  items: readonly Item[],
  options: SuggestOptions,
  grid: Cells,
): Column {
  const column: Column = { field, cells: [], widths: [], width: 0 }
  let last = EMPTY
  let width = 0
  for (let n = 0; n < entries.length; n++) {
    const same = n > 0 && field === 'shortcut' && entries[n]!.batch === entries[n - 1]!.batch
    if (!same) width = grid.width((last = fieldOf(field, entries[n]!, items[n]!, options)).text)
    column.cells.push(last)
    column.widths.push(width)
    if (width > column.width) column.width = width
  }
  if (field === 'abbr') column.width = Math.min(column.width, options.labelMaxLength)
  return column
}

const widthOf = (columns: Column[]) => columns.reduce((sum, { width }) => sum + width + 1, 1)

function squeeze(columns: Column[], room: number): void {
  for (const [field, least] of [
    ['menu', MIN_COLUMN_WIDTH],
    ['abbr', 2 * MIN_COLUMN_WIDTH],
    ['menu', 1],
    ['abbr', 1],
  ] as const) {
    const column = columns.find(other => other.field === field)
    if (column) column.width = Math.min(column.width, Math.max(column.width - (widthOf(columns) - room), least))
  }
}

function lineOf(columns: Column[], row: number, grid: Cells): StyledLine {
  let line = ' '
  const placed: Span[] = []
  for (let n = 0; n < columns.length; n++) {
    const { cells, widths, width } = columns[n]!
    const { text: whole, spans } = cells[row]!
    const fits = widths[row]! <= width
    const text = fits ? whole : grid.fit(whole, width)
    for (let k = 0; k < spans.length; k++) {
      const span = spans[k]!
      if (span[0] < text.length)
        placed.push([line.length + span[0], line.length + Math.min(span[1], text.length), span[2]])
    }
    line += text + ' '.repeat(width - (fits ? widths[row]! : grid.width(text)) + 1)
  }
  return { text: line, spans: placed }
}

/** Lays the entries out in columns, at most `room` cells wide, with a space on either side. */
export function formatRows(
  entries: readonly RankedItem[],
  items: readonly Item[],
  options: SuggestOptions,
  grid: Cells,
  room: number,
): { lines: StyledLine[]; width: number; lead: number } {
  const { formatItems, kindIcons } = options
  const fields: readonly Field[] = kindIcons ? ['kind', ...formatItems.filter(field => field !== 'kind')] : formatItems
  const distinct = tellApart(items)
  const columns = fields
    .map(field => columnOf(field, entries, distinct, options, grid))
    .filter(column => column.width > 0)
  if (widthOf(columns) > room) squeeze(columns, room)
  const alignedField = options.pumAlign ?? (kindIcons ? 'abbr' : undefined)
  const aligned = alignedField ? columns.findIndex(({ field }) => field === alignedField) : -1
  return {
    lines: entries.map((_, row) => lineOf(columns, row, grid)),
    width: widthOf(columns),
    lead: aligned > 0 ? widthOf(columns.slice(0, aligned)) : 1,
  }
}
