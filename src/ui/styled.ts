// Building lines of text with highlights.
import type { Span, StyledLine } from '../editor/tasks/drawing'

/** All of it in one group, or in none. */
export const plain = (text: string, group?: string): StyledLine => ({
  text,
  spans: group ? [[0, text.length, group]] : [],
})

export function joined(...parts: StyledLine[]): StyledLine {
  const line = plain('')
  for (const { text, spans } of parts) {
    for (const [start, end, ...style] of spans)
      line.spans.push([start + line.text.length, end + line.text.length, ...style])
    line.text += text
  }
  return line
}

/** The index in UTF-16 of a byte offset. A negative one stands for the end. */
export function unitsAt(text: string, bytes: number): number {
  return bytes < 0 ? text.length : Buffer.from(text).subarray(0, bytes).toString().length
}

/** The span of a highlight that is given in bytes, as extensions give them. */
export function spanOfBytes(text: string, start: number, end: number, group: string): Span {
  return [unitsAt(text, start), unitsAt(text, end), group]
}
