// Pure code: where ranges that edit together are after a change, and what one's change means for another.
import type { Range } from 'vscode-languageserver-protocol'
import { mapRange, type TextChange } from '../../base/change'
import { smallestChange } from '../../base/difference'
import { comparePositions, range, rangesOverlap } from '../../base/position'
import { startsInsidePair } from '../../base/surrogates'

/** One of the ranges. It lies within a line. */
export interface Slot {
  range: Range
  /** Its text when all were last in step. */
  known: string
  /** It began empty, as a cursor, so deleting beside it is an edit of it. */
  isPoint: boolean
  /** How much has been deleted beyond its start and its end since it was in step. */
  overhang: [before: number, after: number]
}

/** The index of the first slot on or below a line. */
export function firstFrom(slots: readonly Slot[], line: number): number {
  let low = 0
  for (let high = slots.length; low < high;) {
    const middle = (low + high) >> 1
    if (slots[middle]!.range.start.line < line) low = middle + 1
    else high = middle
  }
  return low
}

/** Makes a change within one line part of a slot, if that is where it was made. */
function absorb(slot: Slot, { range: { start, end }, text }: TextChange): boolean {
  const [from, to] = [slot.range.start.character, slot.range.end.character]
  const [before, after] = [Math.max(from - start.character, 0), Math.max(end.character - to, 0)]
  if (end.character < from || start.character > to) return false
  if ((before || after) && !(slot.isPoint && !(before && after))) return false
  slot.overhang = [slot.overhang[0] + before, slot.overhang[1] + after]
  slot.range = range(start.line, from - before, start.line, to + after + text.length - end.character + start.character)
  return true
}

/** Moves sorted slots over a change. Notes the one that it edited, and those whose edges it has destroyed. */
export function follow(slots: readonly Slot[], change: TextChange, edited: Set<Slot>, torn: Set<Slot>): void {
  const { start, end } = change.range
  const isWithinLine = start.line === end.line && !change.text.includes('\n')
  let isAbsorbed = false
  for (let index = firstFrom(slots, start.line); index < slots.length; index++) {
    const slot = slots[index]!
    if (isWithinLine && slot.range.start.line > start.line) return
    if (isWithinLine && !isAbsorbed && !torn.has(slot) && absorb(slot, change)) {
      isAbsorbed = true
      edited.add(slot)
      continue
    }
    const losesLine = start.line < end.line && start.character === 0 && comparePositions(start, slot.range.start) === 0
    if (losesLine || rangesOverlap(slot.range, change.range)) torn.add(slot)
    slot.range = mapRange(slot.range, [change])
  }
}

/**
 * Finds the ranges of one line again if each has changed alike and the text between them has not, as after an undo.
 * The editor reports that as one change across all of them.
 */
export function refit(ranges: readonly Range[], oldLine: string, newLine: string): Range[] | undefined {
  const growth = (newLine.length - oldLine.length) / ranges.length
  if (!Number.isInteger(growth) || (ranges.length === 1 && oldLine !== newLine)) return undefined
  const fitted = ranges.map(({ start, end }, n) =>
    range(start.line, start.character + n * growth, start.line, end.character + (n + 1) * growth),
  )
  const gaps = (all: readonly Range[], line: string) =>
    [...all, undefined].map((next, n) => line.slice(all[n - 1]?.end.character, next?.start.character)).join('\n')
  const isSound = fitted.every(({ start, end }) => start.character <= end.character)
  return isSound && gaps(ranges, oldLine) === gaps(fitted, newLine) ? fitted : undefined
}

/** The nearest place at or before `index` that is not inside a character. */
export const boundary = (text: string, index: number) => Math.max(0, startsInsidePair(text, index) ? index - 1 : index)

/** What `other` becomes when `before` has become `after`: the same change, measured from the nearer end. */
export function imitate(before: string, after: string, other: string): string {
  if (other === before) return after
  const kept = before ? after.indexOf(before) : 0
  if (kept >= 0) return after.slice(0, kept) + other + after.slice(kept + before.length)
  const { range: place, text } = smallestChange({ line: 0, character: 0 }, before, after)
  const [head, tail] = [place.start.character, before.length - place.end.character]
  if (head === 0 && tail === 0) return after
  if (tail === 0) return other.slice(0, boundary(other, other.length - before.length + head)) + text
  return other.slice(0, boundary(other, head)) + text + other.slice(boundary(other, place.end.character))
}

export interface Layout {
  ranges: Range[]
  /** The text of each line that has one, by its number. */
  lines: Map<number, string>
}

/** How things will be once each of the sorted slots holds its `known` text. */
export function laidOut(slots: readonly Slot[], lineAt: (line: number) => string): Layout {
  const lines = new Map<number, string>()
  const ranges = slots.map(({ range: { start, end }, known }) => {
    const old = lineAt(start.line)
    const text = lines.get(start.line) ?? old
    const from = start.character + text.length - old.length
    lines.set(start.line, text.slice(0, from) + known + old.slice(end.character))
    return range(start.line, from, start.line, from + known.length)
  })
  return { ranges, lines }
}
