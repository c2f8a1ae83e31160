// Keeps fields in step with a document. Ranges alone cannot say which of two touching fields was typed into, so the
// fields form a tree, and each change is given to one of them.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { mapPosition, type TextChange } from '../../base/change'
import { smallestChange } from '../../base/difference'
import { comparePositions, isEmptyRange, positionAfter, range } from '../../base/position'
import type { Field } from '../../base/snippet/render'
import { Text } from '../../base/text'
import { applySplice, type Splice, splicesBetween } from './splices'

/** New text for a field. */
export interface FieldUpdate {
  field: Field
  text: string
}

const isBlank = (text: string) => !text.trim()

export function* descendants(field: Field): Generator<Field> {
  yield field
  for (const child of field.children) yield* descendants(child)
}

export function shift(field: Field, distance: number): void {
  for (const inner of descendants(field)) {
    inner.start += distance
    inner.end += distance
  }
}

function drop(field: Field): void {
  for (const inner of descendants(field)) inner.gone = true
}

/** The fields from `outer` down to `field`. */
function pathTo(field: Field, outer: Field): Field[] | undefined {
  if (outer === field) return [field]
  for (const child of outer.children) {
    const path = child.start <= field.start && field.end <= child.end && pathTo(field, child)
    if (path) return [outer, ...path]
  }
  return undefined
}

/** Moves a field past a splice that belongs to something around it. */
function giveWay(field: Field, splice: Splice, replaced: string): void {
  const { from, to, text } = splice
  const distance = text.length - (to - from)
  if (field.start >= to) return shift(field, distance)
  if (field.end <= from) return
  if (from <= field.start && field.end <= to && !isBlank(replaced)) return drop(field)
  for (const child of field.children) giveWay(child, splice, replaced)
  field.end = field.end > to ? field.end + distance : from
  field.start = field.start < from ? field.start : Math.min(from + text.length, field.end)
  field.children = field.children.filter(child => !child.gone)
  confine(field)
}

function confine(field: Field): void {
  let floor = field.start
  for (const child of field.children) {
    child.start = Math.min(Math.max(child.start, floor), field.end)
    floor = child.end = Math.min(Math.max(child.end, child.start), field.end)
    confine(child)
  }
}

export class Tracker {
  /** The whole lines that the fields lie in, and where they start. Fields count from there. */
  private text = ''
  private origin: Position
  private readonly top: Field
  /** Edits of ours that are on their way, in the order in which they will arrive. */
  expected: FieldUpdate[] = []

  /** `root` counts from `start`, where its text now is. */
  constructor(
    private readonly document: Text,
    readonly root: Field,
    start: Position,
    text: string,
  ) {
    this.top = { start: 0, end: text.length, children: [root] }
    this.origin = start
    this.text = text
    this.frame()
  }

  textOf({ start, end }: Field): string {
    return this.text.slice(start, end)
  }

  rangeOf(field: Field): Range {
    const start = positionAfter(this.origin, this.text.slice(0, field.start))
    return { start, end: positionAfter(start, this.textOf(field)) }
  }

  /** Of fields that touch, only the tree knows the order. */
  precedes(field: Field, other: Field): boolean {
    const all = [...descendants(this.top)]
    return all.indexOf(field) < all.indexOf(other)
  }

  /** Puts a snippet that was just inserted at `start` into the tree, and gives the fields around it, if any are. */
  graft(root: Field, start: Position, current?: Field): Field[] | undefined {
    const { end } = this.rangeOf(this.root)
    if (start.line < this.origin.line || comparePositions(start, end) > 0) return undefined
    const from = new Text(this.text.split('\n'), false).offsetAt({ ...start, line: start.line - this.origin.line })
    const to = from + root.end
    const path = this.pathAround(from, to, true, current)
    const parent = path.at(-1)!
    if (parent === this.top) return undefined
    shift(root, from)
    const before = parent.children.filter(child => child.end <= from)
    const after = parent.children.filter(child => child.end > from && child.start >= to)
    for (const child of parent.children) if (child.end > from && child.start < to) drop(child)
    parent.children = [...before, root, ...after]
    return path
  }

  /** Follows a revision, and gives the fields that were edited. Of our own edits, only the fields around count. */
  follow(changes: readonly TextChange[], current?: Field): Field[] {
    const own = this.asExpected()
    if (own) return own
    const region = this.mapRegion(changes, current)
    if (!region) {
      drop(this.root)
      return []
    }
    const text = this.document.getText(region)
    const edited = text === this.text ? [] : (this.asTyped(text, current) ?? this.asAny(text, current))
    this.origin = region.start
    if (!this.root.gone) this.frame()
    return edited
  }

  private mapRegion(changes: readonly TextChange[], current?: Field): Range | undefined {
    let start = this.origin
    let end = positionAfter(start, this.text)
    for (const change of changes) {
      const fromStart = comparePositions(change.range.start, start)
      const fromEnd = comparePositions(change.range.end, end)
      if (!change.text && fromStart <= 0 && fromEnd >= 0 && (fromStart || fromEnd)) return undefined
      // Lines that arrive above, such as an import, are not typing, although a placeholder may start the line.
      const typedHere = current?.end === 0 && isBlank(change.text)
      const above = isEmptyRange(change.range) && change.text.endsWith('\n') && !typedHere
      start = mapPosition(start, [change], above ? 'after' : 'before')
      const { start: from, end: to } = change.range
      const losesLastLines = !change.text && !from.character && !to.character && from.line <= end.line && fromEnd > 0
      end = losesLastLines ? { line: from.line - 1, character: Infinity } : mapPosition(end, [change])
    }
    return { start, end }
  }

  private asExpected(): Field[] | undefined {
    const [next] = this.expected
    if (!next || next.field.gone) return undefined
    const splice = { from: next.field.start, to: next.field.end, text: next.text }
    const text = applySplice(this.text, splice)
    const lines = range(this.origin.line, 0, positionAfter(this.origin, text).line, Infinity)
    if (this.document.getText(lines) !== text) return undefined
    this.expected.shift()
    return this.splice(splice, pathTo(next.field, this.top)!, true).slice(0, -1)
  }

  /** If an edit of the current field explains the new text, that is what happened. */
  private asTyped(text: string, current?: Field): Field[] | undefined {
    if (!current || current.gone) return undefined
    const head = this.text.slice(0, current.start)
    const tail = this.text.slice(current.end)
    if (text.length < head.length + tail.length || !text.startsWith(head) || !text.endsWith(tail)) return undefined
    const old = this.textOf(current)
    const typed = text.slice(head.length, text.length - tail.length)
    const startsLine = isBlank(head.slice(head.lastIndexOf('\n') + 1)) || typed.startsWith('\n')
    if (startsLine && !isBlank(old) && typed.trimStart() === old) return undefined // It was indented, or moved down.

    const origin = { line: 0, character: 0 }
    const change = smallestChange(origin, old, typed)
    const inner = new Text(old.split('\n'), false)
    const [from, to] = [inner.offsetAt(change.range.start), inner.offsetAt(change.range.end)]
    const splice = { from: current.start + from, to: current.start + to, text: change.text }
    const replacesAll = from === 0 && to === old.length
    const path = replacesAll ? pathTo(current, this.top)! : this.pathAround(splice.from, splice.to, false, current)
    return this.splice(splice, path, replacesAll)
  }

  private asAny(text: string, current?: Field): Field[] {
    const edits = splicesBetween(this.text, text).flatMap(splice => {
      const { from, to } = splice
      const onlyBlanks = isBlank(splice.text + this.text.slice(from, to))
      const crosses = (edge: number) => from < edge && edge < to
      if (!onlyBlanks && (crosses(this.root.start) || crosses(this.root.end))) drop(this.root)
      const path = this.pathAround(from, to, !onlyBlanks, onlyBlanks ? undefined : current)
      this.splice(splice, path, false)
      return onlyBlanks ? [] : [path]
    })
    // A text that was rewritten in several places is as its writer wants it: nothing is copied to mirrors.
    return edits.length === 1 ? edits[0]! : []
  }

  /** The fields around a stretch, outermost first. With `edges`, a placeholder also takes what arrives beside it. */
  private pathAround(from: number, to: number, edges: boolean, current?: Field): Field[] {
    const holds = (field: Field) => !field.gone && field.start <= from && to <= field.end
    const inner = (parent: Field, orBeside: boolean): Field[] => {
      for (const child of parent.children.filter(holds)) {
        const deeper = inner(child, orBeside)
        const within = from < to || (child.start < from && to < child.end)
        if (within || deeper.length || (orBeside && child.stop?.index)) return [child, ...deeper]
      }
      return []
    }
    if (current && holds(current)) return [...pathTo(current, this.top)!, ...inner(current, false)]
    return [this.top, ...inner(this.top, edges)]
  }

  /** Gives a splice to the last field of `path`. */
  private splice(splice: Splice, path: Field[], replacesAll: boolean): Field[] {
    const distance = splice.text.length - (splice.to - splice.from)
    const replaced = this.text.slice(splice.from, splice.to)
    this.text = applySplice(this.text, splice)
    path.forEach((field, depth) => {
      field.end += distance
      const inner = path[depth + 1]
      if (inner) {
        for (const later of field.children.slice(field.children.indexOf(inner) + 1)) shift(later, distance)
        return
      }
      for (const child of field.children) {
        if (replacesAll) drop(child)
        else giveWay(child, splice, replaced)
      }
      field.children = field.children.filter(child => !child.gone)
      confine(field)
    })
    return path
  }

  /** Makes the text exactly the root's lines again. */
  private frame(): void {
    const { start, end } = this.rangeOf(this.root)
    shift(this.root, start.character - this.root.start)
    this.origin = { line: start.line, character: 0 }
    this.text = this.document.getText(range(start.line, 0, end.line, Infinity))
    this.top.end = this.text.length
  }
}
