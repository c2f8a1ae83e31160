// Reads text with ANSI escape sequences.

export interface AnsiItem {
  text: string
  foreground?: string
  background?: string
  bold?: boolean
  italic?: boolean
  underline?: boolean
  strikethrough?: boolean
}

type Attributes = Record<string, string | true>

export const ESCAPE = '\x1b'
/** A control sequence, or a hyperlink. */
const SEQUENCE = new RegExp(`${ESCAPE}(?:\\[([\\d;:?]*)([@-~])|\\][^\x07${ESCAPE}]*(?:\x07|${ESCAPE}\\\\))`)
const COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']
const STYLES: Record<number, string> = { 1: 'bold', 3: 'italic', 4: 'underline', 9: 'strikethrough' }

function nameOf(colour: number): string | undefined {
  return colour === 8 ? 'grey' : colour < 16 ? COLOURS[colour % 8] : undefined
}

/** Of 256 colours (`5;n`) and of true colours (`2;r;g;b`), only the sixteen that have a name are understood. */
function takeExtendedColour(codes: number[]): string | undefined {
  if (codes.shift() === 5) return nameOf(codes.shift() ?? 0)
  codes.splice(0, 3)
  return undefined
}

function apply(attributes: Attributes, codes: number[]): void {
  const set = (name = '', value?: string | true) => (value ? (attributes[name] = value) : delete attributes[name])
  while (codes.length) {
    const code = codes.shift()!
    const [tens, unit] = [Math.floor(code / 10), code % 10]
    const layer = tens === 3 || tens === 9 ? 'foreground' : tens === 4 || tens === 10 ? 'background' : ''
    if (!code) for (const name in attributes) set(name)
    else if (STYLES[code]) set(STYLES[code], true)
    else if (tens === 2) set(STYLES[unit === 2 ? 1 : unit])
    else if (layer && unit < 8) set(layer, nameOf(tens > 4 ? unit + 8 : unit))
    else if (layer) set(layer, unit === 8 ? takeExtendedColour(codes) : undefined)
  }
}

/** Splits text at its ANSI escapes. Of the colours, the basic eight and grey are understood. */
export function ansiparse(text: string): AnsiItem[] {
  const parts = text.split(SEQUENCE)
  const attributes: Attributes = {}
  const items: AnsiItem[] = []
  for (let index = 0; index < parts.length; index += 3) {
    if (parts[index]) items.push({ ...attributes, text: parts[index]! })
    if (parts[index + 2] === 'm') apply(attributes, parts[index + 1]!.split(/[;:]/).map(Number))
  }
  return items
}
