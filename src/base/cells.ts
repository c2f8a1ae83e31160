// How much room text takes on a terminal's grid.
import { eastAsianWidth } from 'get-east-asian-width'

const PLAIN = /^[ -~]*$/
const ZERO_WIDTH = /[\p{Mn}\p{Me}]/u
const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu

/** Measures as the editor does. `ambiguousAsWide` is its 'ambiwidth'. */
export class Cells {
  constructor(private readonly options: { ambiguousAsWide: boolean }) {}

  width(text: string): number {
    if (PLAIN.test(text)) return text.length
    let width = 0
    for (const char of text) width += this.charWidth(char)
    return width
  }

  /** The longest start of `text` that fits. */
  head(text: string, width: number): string {
    if (PLAIN.test(text)) return text.slice(0, Math.max(width, 0))
    let length = 0
    for (const char of text) {
      if ((width -= this.charWidth(char)) < 0) break
      length += char.length
    }
    return text.slice(0, length)
  }

  /** `text`, cut with an ellipsis if it does not fit. */
  fit(text: string, width: number): string {
    if (this.width(text) <= width) return text
    const ellipsis = this.width('…')
    return width < ellipsis ? '' : `${this.head(text, width - ellipsis)}…`
  }

  private charWidth(char: string): number {
    return ZERO_WIDTH.test(char) ? 0 : eastAsianWidth(char.codePointAt(0)!, this.options)
  }
}

/** Text for one screen line: a space stands in for each line break or other control character. */
export function printable(text: string): string {
  return PLAIN.test(text) ? text : text.replace(UNPRINTABLE, char => ' '.repeat(char.length))
}

/** The same, but tabs stay, for the editor to expand. */
export function printableWithTabs(text: string): string {
  return text.split('\t').map(printable).join('\t')
}
