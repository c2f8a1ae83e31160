import type { Decorations, Highlight, VirtualText } from '../../editor/tasks/drawing'
import type { Document } from '../../workspace/document'
import type { Windows } from '../../workspace/windows'

export type Lines = [first: number, end: number]

export interface Drawing {
  highlights?: Highlight[]
  texts?: VirtualText[]
}

export const holds = ([first, end]: Lines, line: number) => first <= line && line < end

/** The stretches of `wanted` that none of `covered` has. */
export function without(wanted: Lines, covered: readonly Lines[]): Lines[] {
  return covered
    .reduce<Lines[]>(
      (rest, [from, to]) =>
        rest
          .flatMap(([first, end]): Lines[] => [
            [first, Math.min(end, from)],
            [Math.max(first, to), end],
          ])
          .filter(([first, end]) => first < end),
      [wanted],
    )
    .filter(([first, end]) => first < end)
}

/** Lines beyond each edge of a window that are decorated ahead of scrolling. */
const MARGIN = 40

/** The lines of each window, with their margins, that shows a line of the document which is not yet `covered`. */
export function linesToCover(
  { views }: Windows,
  { bufnr, textDocument }: Document,
  covered: readonly Lines[],
): Lines[] {
  const total = textDocument.lines.length
  return views
    .filter(view => view.bufnr === bufnr && without([view.top, Math.min(view.bottom + 1, total)], covered).length)
    .map(({ top, bottom }) => [Math.max(top - MARGIN, 0), Math.min(bottom + MARGIN, total)])
}

export function byLine<T>(items: readonly T[], lineOf: (item: T) => number): Map<number, T[]> {
  const lines = new Map<number, T[]>()
  for (const item of items) {
    const line = lineOf(item)
    if (!lines.get(line)?.push(item)) lines.set(line, [item])
  }
  return lines
}

/** A minified file can have more on one line than an editor can draw at each key. */
const MAX_PER_LINE = 500

/** Splits a drawing between lines, into pieces of about `size` items that together replace all of `lines`. */
export function batches({ highlights = [], texts = [] }: Drawing, [first, end]: Lines, size: number): Decorations[] {
  const highlightsOn = byLine(highlights, ({ range }) => range.start.line)
  const textsOn = byLine(texts, ({ position }) => position.line)
  const batchFrom = (line: number): Required<Drawing> & { lines: Lines } => ({
    lines: [line, end],
    highlights: [],
    texts: [],
  })
  const all = [batchFrom(first)]
  for (let line = first; line < end; line++) {
    let batch = all.at(-1)!
    if (line > first && batch.highlights.length + batch.texts.length >= Math.max(size, 1)) {
      batch.lines[1] = line
      all.push((batch = batchFrom(line)))
    }
    batch.highlights.push(...(highlightsOn.get(line)?.slice(0, MAX_PER_LINE) ?? []))
    batch.texts.push(...(textsOn.get(line)?.slice(0, MAX_PER_LINE) ?? []))
  }
  return all
}
