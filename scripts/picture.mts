// A terminal's screen as SVG. Every character has its own place, so the grid holds in any monospace font.
import type { IBufferCell } from '@xterm/headless'

export interface Screen {
  rows: number
  columns: number
  cell(row: number, column: number): IBufferCell
}

/** The terminal's own colours, for cells that have none. */
export interface Theme {
  text: string
  paper: string
}

interface Look extends Theme {
  attributes: string
}

const [WIDTH, HEIGHT, BASELINE, MARGIN] = [9, 18, 14, 12]
const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace"
const BASIC = '000 c33 3a3 ba3 47d b5b 3aa ddd 777 f66 6d6 ee6 7af f8f 6ee fff'.split(' ')

const hex = (value: number) => `#${value.toString(16).padStart(6, '0')}`

/** One of xterm's 256 colours: sixteen basic ones, a cube of six levels, and greys. */
function paletteColour(index: number): string {
  if (index < 16) return `#${BASIC[index]}`
  if (index >= 232) return hex((8 + (index - 232) * 10) * 0x010101)
  const levels = [36, 6, 1].map(step => Math.floor((index - 16) / step) % 6)
  return hex(levels.reduce((value, level) => value * 256 + (level && 55 + level * 40), 0))
}

function lookOf(cell: IBufferCell, theme: Theme): Look {
  const front = cell.isFgDefault() ? theme.text : (cell.isFgRGB() ? hex : paletteColour)(cell.getFgColor())
  const back = cell.isBgDefault() ? theme.paper : (cell.isBgRGB() ? hex : paletteColour)(cell.getBgColor())
  const attributes = [
    cell.isBold() ? ' font-weight="bold"' : '',
    cell.isItalic() ? ' font-style="italic"' : '',
    cell.isUnderline() ? ' text-decoration="underline"' : '',
  ].join('')
  return cell.isInverse() ? { text: back, paper: front, attributes } : { text: front, paper: back, attributes }
}

/** Runs `[first, end)` of neighbours that are equal. */
function runsOf<T>(values: readonly T[]): { value: T; first: number; end: number }[] {
  const starts = [...values.keys()].filter(index => !index || values[index] !== values[index - 1])
  return starts.map((first, n) => ({ value: values[first]!, first, end: starts[n + 1] ?? values.length }))
}

function rowOf(screen: Screen, row: number, theme: Theme): string[] {
  const cells = Array.from({ length: screen.columns }, (_, column) => screen.cell(row, column))
  const looks = cells.map(cell => lookOf(cell, theme))
  const y = row * HEIGHT
  const papers = runsOf(looks.map(({ paper }) => paper))
    .filter(({ value }) => value !== theme.paper)
    .map(({ value, first, end }) => {
      return `<rect x="${first * WIDTH}" y="${y}" width="${(end - first) * WIDTH}" height="${HEIGHT}" fill="${value}"/>`
    })
  const texts = runsOf(looks.map(({ text, attributes }) => `fill="${text}"${attributes}`)).flatMap(run => {
    const inked = [...cells.keys()].slice(run.first, run.end).filter(column => cells[column]!.getChars().trim())
    const text = inked.map(column => cells[column]!.getChars().replace(/[&<>]/, char => `&#${char.charCodeAt(0)};`))
    const x = inked.map(column => column * WIDTH).join(' ')
    return inked.length ? `<text x="${x}" y="${y + BASELINE}" ${run.value}>${text.join('')}</text>` : []
  })
  return [...papers, ...texts]
}

export function picture(screen: Screen, theme: Theme): string {
  const [width, height] = [screen.columns * WIDTH + 2 * MARGIN, screen.rows * HEIGHT + 2 * MARGIN]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${theme.paper}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="${FONTS}" font-size="15" shape-rendering="crispEdges">`,
    ...Array.from({ length: screen.rows }, (_, row) => rowOf(screen, row, theme).join('')),
    '</g></svg>\n',
  ].join('\n')
}
