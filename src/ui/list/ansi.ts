import type { AnsiHighlight, ListItem } from './types'

const ESCAPE = '\x1b'
/** A control sequence, or a hyperlink. */
const SEQUENCE = new RegExp(`${ESCAPE}(?:\\[([\\d;:?]*)([@-~])|\\][^\x07${ESCAPE}]*(?:\x07|${ESCAPE}\\\\))`)
const COLOURS = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White']
const STYLES: Record<number, string> = { 1: 'CocBold', 3: 'CocItalic', 4: 'CocUnderline', 9: 'CocStrikeThrough' }

/** The groups in force, by what they set. */
type Pen = Map<string | number, string>

function nameOf(colour: number): string | undefined {
  return colour === 8 ? 'Grey' : colour < 16 ? COLOURS[colour % 8] : undefined
}

/** Of 256 colours (`5;n`) and of true colours (`2;r;g;b`), only the sixteen that have a name are shown. */
function takeExtendedColour(codes: number[]): string | undefined {
  if (codes.shift() === 5) return nameOf(codes.shift() ?? 0)
  codes.splice(0, 3)
  return undefined
}

function apply(pen: Pen, codes: number[]): void {
  const paint = (layer: string, name?: string) => (name ? pen.set(layer, `CocList${layer}${name}`) : pen.delete(layer))
  while (codes.length) {
    const code = codes.shift()!
    const [tens, unit] = [Math.floor(code / 10), code % 10]
    const layer = tens === 3 || tens === 9 ? 'Fg' : tens === 4 || tens === 10 ? 'Bg' : ''
    if (!code) pen.clear()
    else if (STYLES[code]) pen.set(code, STYLES[code])
    else if (tens === 2) pen.delete(unit === 2 ? 1 : unit)
    else if (layer && unit < 8) paint(layer, nameOf(tens > 4 ? unit + 8 : unit))
    else if (layer) paint(layer, unit === 8 ? takeExtendedColour(codes) : undefined)
  }
}

/** Text without its ANSI sequences, and the highlights that they stand for. */
export function parseAnsi(coloured: string): { label: string; ansiHighlights: AnsiHighlight[] } {
  const parts = coloured.split(SEQUENCE)
  const pen: Pen = new Map()
  const ansiHighlights: AnsiHighlight[] = []
  let label = ''
  for (let index = 0, start = 0; index < parts.length; index += 3) {
    const end = start + Buffer.byteLength(parts[index]!)
    if (end > start) for (const hlGroup of pen.values()) ansiHighlights.push({ span: [start, end], hlGroup })
    label += parts[index]
    start = end
    if (parts[index + 2] === 'm') apply(pen, parts[index + 1]!.split(/[;:]/).map(Number))
  }
  return { label, ansiHighlights }
}

/** The item, with any colours moved out of its label. This is put off until an item is looked at. */
export function uncoloured<T extends ListItem>(item: T): T {
  return item.label.includes(ESCAPE) ? Object.assign(item, parseAnsi(item.label)) : item
}
