// The one way to carry positions, ranges and edits from an older version of a text to a newer one.
import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import { comparePositions, positionAfter, rangesOverlap } from './position'

/** One replacement. In a list, each is measured in the text that the one before it left. */
export interface TextChange {
  range: Range
  text: string
}

/** Which side of new text a position takes when that text arrives exactly at it, or replaces it. */
export type Side = 'before' | 'after'

function mapOnce(position: Position, { range: { start, end }, text }: TextChange, side: Side): Position {
  const fromStart = comparePositions(position, start)
  const fromEnd = comparePositions(position, end)
  if (fromStart < 0 || (fromStart === 0 && fromEnd < 0)) return position
  if (side === 'before' && (fromEnd < 0 || fromStart === 0)) return start
  const newEnd = positionAfter(start, text)
  if (fromEnd <= 0) return newEnd
  return {
    line: position.line + newEnd.line - end.line,
    character: position.line === end.line ? position.character + newEnd.character - end.character : position.character,
  }
}

export function mapPosition(position: Position, changes: readonly TextChange[], side: Side = 'after'): Position {
  return changes.reduce((mapped, change) => mapOnce(mapped, change, side), position)
}

/** Text inserted at either edge stays outside the range, unless it `grows`. */
export function mapRange(range: Range, changes: readonly TextChange[], grows = false): Range {
  const start = mapPosition(range.start, changes, grows ? 'before' : 'after')
  const end = mapPosition(range.end, changes, grows ? 'after' : 'before')
  return comparePositions(start, end) <= 0 ? { start, end } : { start: end, end }
}

/** The same edits for the text after `changes`, or `undefined` if a change touched what one of them replaces. */
export function mapEdits(edits: readonly TextEdit[], changes: readonly TextChange[]): TextEdit[] | undefined {
  let mapped = [...edits]
  for (const change of changes) {
    if (mapped.some(edit => rangesOverlap(edit.range, change.range))) return undefined
    mapped = mapped.map(edit => ({ ...edit, range: mapRange(edit.range, [change]) }))
  }
  return mapped
}

/** Sorted edits, which all refer to one text, as changes to make one after the other. */
export function editsAsChanges(edits: readonly TextEdit[]): TextChange[] {
  return edits.map(({ range, newText }) => ({ range, text: newText })).reverse()
}
