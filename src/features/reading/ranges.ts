import type { Range } from 'vscode-languageserver-protocol'
import { comparePositions, rangeContains } from '../../base/position'

export function covers(outer: Range, inner: Range): boolean {
  return rangeContains(outer, inner.start) && rangeContains(outer, inner.end)
}

/** Whether `outer` has all of `inner`, and more. */
export function exceeds(outer: Range, inner: Range): boolean {
  return covers(outer, inner) && !covers(inner, outer)
}

/** Of ranges around one place, the inner ones sort first. */
export function innerFirst(a: Range, b: Range): number {
  return comparePositions(b.start, a.start) || comparePositions(a.end, b.end)
}
