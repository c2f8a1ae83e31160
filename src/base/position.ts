// Positions are the protocol's: zero-based lines, and characters counted in UTF-16 units.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { isDictionary } from './json'

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character
}

/** Sorts things that have a range in the order of the text. */
export const byStart = (a: { range: Range }, b: { range: Range }) => comparePositions(a.range.start, b.range.start)

export function range(line: number, character: number, endLine = line, endCharacter = character): Range {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } }
}

export function isEmptyRange({ start, end }: Range): boolean {
  return comparePositions(start, end) === 0
}

/** Whether a position lies in a range, either end included. */
export function rangeContains({ start, end }: Range, position: Position): boolean {
  return comparePositions(start, position) <= 0 && comparePositions(position, end) <= 0
}

/** Whether two ranges share text, or one is a point strictly inside the other. Touching is not enough. */
export function rangesOverlap(a: Range, b: Range): boolean {
  return comparePositions(a.start, b.end) < 0 && comparePositions(b.start, a.end) < 0
}

/** Where `text` ends when it is put at `start`. */
export function positionAfter(start: Position, text: string): Position {
  let { line } = start
  let lastBreak = -1
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    line++
    lastBreak = at
  }
  return { line, character: lastBreak < 0 ? start.character + text.length : text.length - lastBreak - 1 }
}

/** Whether `outer` has all of `inner`. */
export function rangeCovers(outer: Range, inner: Range): boolean {
  return rangeContains(outer, inner.start) && rangeContains(outer, inner.end)
}

/** Laxer than the protocol: for "to the end", servers send any large number, and extensions Infinity. */
function hasWholeNumbers(value: unknown): value is Position {
  const isWhole = (part: unknown) => typeof part === 'number' && Math.trunc(part) === part
  return isDictionary(value) && isWhole(value.line) && isWhole(value.character)
}

export function isPosition(value: unknown): value is Position {
  return hasWholeNumbers(value) && value.line >= 0 && value.character >= 0
}

export function isRange(value: unknown): value is Range {
  return isDictionary(value) && isPosition(value.start) && isPosition(value.end)
}

/** An edit is clamped to its text, so its range may also start before that. */
export function isEditRange(value: unknown): value is Range {
  return isDictionary(value) && hasWholeNumbers(value.start) && hasWholeNumbers(value.end)
}
