import type { Range } from 'vscode-languageserver-protocol'
import { comparePositions, rangeContains } from '../../base/position'
import type { Text } from '../../base/text'

export function covers(outer: Range, inner: Range): boolean {
  return rangeContains(outer, inner.start) && rangeContains(outer, inner.end)
}

/** Whether `outer` has all of `inner`, and more. */
export function exceeds(outer: Range, inner: Range): boolean {
  return covers(outer, inner) && !covers(inner, outer)
}

/** A range within the text, without a line break at its end, as a Visual selection would have it. */
export function selectable({ start, end }: Range, text: Text): Range {
  const last = Math.min(end.character || end.line === start.line ? end.line : end.line - 1, text.lines.length - 1)
  return { start, end: text.clamp({ line: last, character: last < end.line ? Infinity : end.character }) }
}

/** Of ranges around one place, the inner ones sort first. */
export function innerFirst(a: Range, b: Range): number {
  return comparePositions(b.start, a.start) || comparePositions(a.end, b.end)
}
