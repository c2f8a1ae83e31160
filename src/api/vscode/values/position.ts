// Places in a text. Their own properties are the protocol's, so the core can read them as they are.
import type * as vscode from 'vscode'
import { comparePositions } from '../../../base/position'

export class Position implements vscode.Position {
  constructor(
    readonly line: number,
    readonly character: number,
  ) {
    if (line < 0 || character < 0) throw new RangeError(`A position cannot be negative: ${line}, ${character}`)
  }

  compareTo(other: Position): number {
    return Math.sign(comparePositions(this, other))
  }

  isBefore(other: Position): boolean {
    return this.compareTo(other) < 0
  }

  isBeforeOrEqual(other: Position): boolean {
    return this.compareTo(other) <= 0
  }

  isAfter(other: Position): boolean {
    return this.compareTo(other) > 0
  }

  isAfterOrEqual(other: Position): boolean {
    return this.compareTo(other) >= 0
  }

  isEqual(other: Position): boolean {
    return this.compareTo(other) === 0
  }

  translate(first?: number | { lineDelta?: number; characterDelta?: number }, second?: number): Position {
    const change = typeof first === 'object' ? first : { lineDelta: first, characterDelta: second }
    return this.with(this.line + (change.lineDelta ?? 0), this.character + (change.characterDelta ?? 0))
  }

  with(first?: number | { line?: number; character?: number }, second?: number): Position {
    const change = typeof first === 'object' ? first : { line: first, character: second }
    const { line = this.line, character = this.character } = change
    return line === this.line && character === this.character ? this : new Position(line, character)
  }
}

type Ends = [from: Position, to: Position] | [number, number, number, number]

/** Extensions also pass the protocol's plain positions. */
const real = (position: Position) =>
  (position as unknown) instanceof Position ? position : new Position(position.line, position.character)

function positionsOf(ends: Ends): [Position, Position] {
  if (typeof ends[0] !== 'number') return [real(ends[0]), real(ends[1] as Position)]
  const [line, character, endLine, endCharacter] = ends as [number, number, number, number]
  return [new Position(line, character), new Position(endLine, endCharacter)]
}

export class Range implements vscode.Range {
  readonly start: Position
  readonly end: Position

  constructor(...ends: Ends) {
    const [from, to] = positionsOf(ends)
    const isReversed = from.isAfter(to)
    this.start = isReversed ? to : from
    this.end = isReversed ? from : to
  }

  get isEmpty(): boolean {
    return this.start.isEqual(this.end)
  }

  get isSingleLine(): boolean {
    return this.start.line === this.end.line
  }

  contains(other: Position | Range): boolean {
    const { start, end } = 'start' in other ? other : { start: other, end: other }
    return this.start.isBeforeOrEqual(start) && this.end.isAfterOrEqual(end)
  }

  isEqual(other: Range): boolean {
    return this.start.isEqual(other.start) && this.end.isEqual(other.end)
  }

  intersection(other: Range): Range | undefined {
    const start = this.start.isAfter(other.start) ? this.start : other.start
    const end = this.end.isBefore(other.end) ? this.end : other.end
    return comparePositions(start, end) > 0 ? undefined : new Range(start, end)
  }

  union(other: Range): Range {
    return new Range(
      this.start.isBefore(other.start) ? this.start : other.start,
      this.end.isAfter(other.end) ? this.end : other.end,
    )
  }

  with(first?: Position | { start?: Position; end?: Position }, second?: Position): Range {
    const change = first && !('line' in first) ? first : { start: first, end: second }
    const { start = this.start, end = this.end } = change
    return this.start.isEqual(start) && this.end.isEqual(end) ? this : new Range(start, end)
  }
}

export class Selection extends Range implements vscode.Selection {
  readonly anchor: Position
  readonly active: Position

  constructor(...ends: Ends) {
    const [anchor, active] = positionsOf(ends)
    super(anchor, active)
    this.anchor = anchor
    this.active = active
  }

  get isReversed(): boolean {
    return this.anchor.isAfter(this.active)
  }
}

export class Location implements vscode.Location {
  range: Range

  constructor(
    public uri: vscode.Uri,
    place: Range | Position,
  ) {
    this.range = place && 'line' in place ? new Range(place, place) : place
  }
}
