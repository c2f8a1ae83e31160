import type { Cells } from '../base/cells'
import type { Page, Span, StyledLine } from '../editor/tasks/drawing'

/** Stands in a page for a rule across it. */
export const RULE: StyledLine = { text: '─', spans: [[0, 1, 'CocFloatDividingLine']] }

/** A page whose lines all fit its `width`. */
export interface FittedPage extends Page {
  width: number
}

function slice({ text, spans }: StyledLine, from: number, to: number, indent: string): StyledLine {
  const place = (index: number) => Math.min(Math.max(index, from), to) - from + indent.length
  const moved = spans.map(([start, end, ...style]): Span => [place(start), place(end), ...style])
  return { text: indent + text.slice(from, to), spans: moved.filter(([start, end]) => start < end) }
}

/** Breaks at spaces where it can, and keeps the indentation of the line or of its bullet's text. */
function wrapLine(line: StyledLine, width: number, cells: Cells): StyledLine[] {
  const { text } = line
  if (cells.width(text) <= width) return [line]
  const hanging = ' '.repeat(Math.min(/^ *(?:• |\d+\. )?/.exec(text)![0].length, width >> 1))
  const lines: StyledLine[] = []
  for (let from = 0; from < text.length;) {
    const indent = from ? hanging : ''
    const fitting = cells.head(text.slice(from, from + 4 * width), width - indent.length).length
    let to = from + Math.max(fitting, text.codePointAt(from)! > 0xffff ? 2 : 1)
    const space = text.lastIndexOf(' ', to)
    if (to < text.length && space > from + hanging.length) to = space
    lines.push(slice(line, from, to, indent))
    for (from = to; text[from] === ' ';) from++
  }
  return lines
}

/** Wraps a page in the core, so that both editors show the same lines and its height is known before it opens. */
export function fitPage(page: Page, maxWidth: number, cells: Cells): FittedPage {
  const wrapped = page.lines.map(line => wrapLine(line, Math.max(maxWidth, 2), cells))
  const starts = [0]
  for (const lines of wrapped) starts.push(starts.at(-1)! + lines.length)
  const lines = wrapped.flat()
  const width = lines.reduce((widest, line) => Math.max(widest, cells.width(line.text)), 1)
  const text = RULE.text.repeat(Math.floor(width / cells.width(RULE.text)))
  const rule: StyledLine = { text, spans: [[0, text.length, 'CocFloatDividingLine']] }
  return {
    width,
    lines: lines.map(line => (line === RULE ? rule : line)),
    code: page.code.map(block => ({ ...block, first: starts[block.first]!, end: starts[block.end]! })),
  }
}
