import type { Position, TextEdit } from 'vscode-languageserver-protocol'
import type { TextChange } from './change'
import { positionAfter } from './position'
import { startsInsidePair } from './surrogates'

/**
 * The one replacement that turns `before`, which stands at `origin`, into `after`. Repeated letters make its place
 * ambiguous; `longestTail` settles that, by limiting how much of the end counts as unchanged.
 */
export function smallestChange(origin: Position, before: string, after: string, longestTail?: number): TextChange {
  const shorter = Math.min(before.length, after.length)
  let head = 0
  let tail = 0
  const growTail = (limit: number) => {
    while (tail < limit && before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)) {
      tail++
    }
  }
  growTail(Math.min(longestTail ?? 0, shorter))
  while (head < shorter - tail && before.charCodeAt(head) === after.charCodeAt(head)) head++
  growTail(shorter - head)
  if (head > 0 && startsInsidePair(head < after.length ? after : before, head)) head--
  if (tail > 0 && startsInsidePair(after, after.length - tail)) tail--
  const start = positionAfter(origin, before.slice(0, head))
  return {
    range: { start, end: positionAfter(start, before.slice(head, before.length - tail)) },
    text: after.slice(head, after.length - tail),
  }
}

/** A run of lines that differs: `[from, to)` of the old lines became `[newFrom, newTo)` of the new ones. */
interface Hunk {
  from: number
  to: number
  newFrom: number
  newTo: number
}

/** Pairs the lines that occur once on each side, and keeps the longest run of pairs that is in order. */
function anchors(before: string[], after: string[], hunk: Hunk): [number, number][] {
  const unique = (lines: string[], from: number, to: number) => {
    const places = new Map<string, number>()
    for (let n = from; n < to; n++) places.set(lines[n]!, places.has(lines[n]!) ? -1 : n)
    return places
  }
  const newPlaces = unique(after, hunk.newFrom, hunk.newTo)
  interface Link {
    pair: [number, number]
    previous: Link | undefined
  }
  const piles: Link[] = []
  for (const [line, place] of unique(before, hunk.from, hunk.to)) {
    const newPlace = newPlaces.get(line) ?? -1
    if (place < 0 || newPlace < 0) continue
    let low = 0
    for (let high = piles.length; low < high;) {
      const middle = (low + high) >> 1
      if (piles[middle]!.pair[1] < newPlace) low = middle + 1
      else high = middle
    }
    piles[low] = { pair: [place, newPlace], previous: piles[low - 1] }
  }
  const pairs: [number, number][] = []
  for (let link = piles.at(-1); link; link = link.previous) pairs.push(link.pair)
  return pairs.reverse()
}

/** Patience diff. Unlike Myers's, its time stays near linear when a formatter rewrites every line. */
function hunks(before: string[], after: string[], { from, to, newFrom, newTo }: Hunk, depth = 0): Hunk[] {
  for (; from < to && newFrom < newTo && before[from] === after[newFrom]; from++) newFrom++
  for (; from < to && newFrom < newTo && before[to - 1] === after[newTo - 1]; to--) newTo--
  if (from === to && newFrom === newTo) return []
  const hunk = { from, to, newFrom, newTo }
  const pairs = depth < 8 ? anchors(before, after, hunk) : []
  if (pairs.length === 0) return [hunk]
  return [...pairs, [to, newTo] as const].flatMap(([place, newPlace]) => {
    const between = { from, to: place, newFrom, newTo: newPlace }
    from = place + 1
    newFrom = newPlace + 1
    return hunks(before, after, between, depth + 1)
  })
}

/**
 * Small edits that turn `before`, which stands at `origin`, into `after`. Lines that differ only in their spaces
 * count as the same line, so that marks and the cursor stay on a line that was indented.
 */
export function smallEdits(origin: Position, before: string, after: string): TextEdit[] {
  const split = (text: string) => text.split(/(?<=\n)/)
  const essence = (line: string) => line.replace(/[ \t]+/g, '')
  const oldLines = split(before)
  const newLines = split(after)
  const edits: TextEdit[] = []
  let line = 0
  let newLine = 0
  const replace = (count: number, newCount: number) => {
    const old = oldLines.slice(line, line + count).join('')
    const text = newLines.slice(newLine, newLine + newCount).join('')
    if (old !== text) {
      const start = line === 0 ? origin : { line: origin.line + line, character: 0 }
      const change = smallestChange(start, old, text, count && newCount ? 1 : 0)
      edits.push({ range: change.range, newText: change.text })
    }
    line += count
    newLine += newCount
  }
  const whole = { from: 0, to: oldLines.length, newFrom: 0, newTo: newLines.length }
  for (const { from, to, newFrom, newTo } of hunks(oldLines.map(essence), newLines.map(essence), whole)) {
    while (line < from) replace(1, 1)
    if (to - from !== newTo - newFrom) replace(to - from, newTo - newFrom)
    while (line < to) replace(1, 1)
  }
  while (line < oldLines.length) replace(1, 1)
  return edits
}
