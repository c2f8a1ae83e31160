// Columns in the units that a server counts, and in the UTF-16 units of the core.

export const POSITION_ENCODINGS = ['utf-16', 'utf-8', 'utf-32'] as const
export type PositionEncoding = (typeof POSITION_ENCODINGS)[number]

/** The number of code units in a code point. */
const WIDTH: Record<PositionEncoding, (codePoint: number) => number> = {
  'utf-8': codePoint => (codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4),
  'utf-16': codePoint => (codePoint < 0x10000 ? 1 : 2),
  'utf-32': () => 1,
}

const NOT_ASCII = /[^\0-\x7f]/

/**
 * Converts the columns of one line. It goes on from the last column, so a line of many tokens is read once.
 * A column inside a character moves to its start. One past the end stays as far past it, and so can be converted back.
 */
export function columnConverter(
  line: string,
  from: PositionEncoding,
  to: PositionEncoding,
): (column: number) => number {
  const firstWide = line.search(NOT_ASCII)
  if (firstWide < 0) return column => column
  let index = firstWide
  let source = firstWide
  let target = firstWide
  return column => {
    if (column <= firstWide) return column
    if (column < source) index = source = target = firstWide
    while (index < line.length) {
      const codePoint = line.codePointAt(index)!
      if (source + WIDTH[from](codePoint) > column) return target
      source += WIDTH[from](codePoint)
      target += WIDTH[to](codePoint)
      index += WIDTH['utf-16'](codePoint)
    }
    return Math.min(target + column - source, Math.max(column, 2 ** 31 - 1))
  }
}
