import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import type { TextChange } from './change'
import { smallEdits } from './difference'
import { UserError } from './errors'
import { comparePositions, isEditRange, range } from './position'
import { endsInsidePair, startsInsidePair, withoutHalves } from './surrogates'

/** `splice` takes its items on the stack, so more than this many go in by copying. */
const MAX_SPLICE_LENGTH = 10_000

export const isTextEdit = (edit: Partial<TextEdit> | null): edit is TextEdit =>
  typeof edit?.newText === 'string' && isEditRange(edit.range)

/**
 * A buffer's text as lines. With `eol`, a line break follows the last of them, so that the protocol sees one more,
 * empty, line. A change costs what it touches: the whole text is joined only when someone asks for it.
 */
export class Text {
  private joined: string | undefined
  private offsets: number[] | undefined

  constructor(
    private content: string[],
    private finalBreak: boolean,
  ) {}

  get lines(): readonly string[] {
    return this.content
  }

  get eol(): boolean {
    return this.finalBreak
  }

  /** As the protocol counts. */
  get lineCount(): number {
    return this.content.length + (this.finalBreak ? 1 : 0)
  }

  get end(): Position {
    return { line: this.lineCount - 1, character: this.line(this.lineCount - 1).length }
  }

  /** In UTF-16 units. */
  get length(): number {
    return this.offsetAt(this.end)
  }

  /** Empty beyond either end. */
  line(line: number): string {
    return this.content[line] ?? ''
  }

  /** One line, described as extensions expect it. */
  lineAt(place: number | Position) {
    const lineNumber = typeof place === 'number' ? place : place.line
    if (!(lineNumber >= 0 && lineNumber < this.lineCount)) throw new RangeError(`There is no line ${lineNumber}`)
    const text = this.line(lineNumber)
    const indent = text.length - text.trimStart().length
    const whole = range(lineNumber, 0, lineNumber, text.length)
    return {
      lineNumber,
      text,
      range: whole,
      rangeIncludingLineBreak: lineNumber === this.lineCount - 1 ? whole : range(lineNumber, 0, lineNumber + 1, 0),
      firstNonWhitespaceCharacterIndex: indent,
      isEmptyOrWhitespace: indent === text.length,
    }
  }

  /** The lines `[first, end)`, as far as the text has them; by default, all of it. */
  linesRange(first = 0, end = Infinity): Range {
    return { start: this.clamp({ line: first, character: 0 }), end: this.clamp({ line: end, character: 0 }) }
  }

  /** The nearest position that exists. */
  clamp({ line, character }: Position): Position {
    if (line < 0) return { line: 0, character: 0 }
    if (line >= this.lineCount) return this.end
    line = Math.trunc(line) || 0
    return { line, character: Math.max(0, Math.min(Math.trunc(character) || 0, this.line(line).length)) }
  }

  getText(range?: Range): string {
    if (!range) return (this.joined ??= this.content.join('\n') + (this.finalBreak ? '\n' : ''))
    const { start, end } = this.clampRange(range)
    if (start.line === end.line) return this.line(start.line).slice(start.character, end.character)
    const between = this.content.slice(start.line + 1, end.line)
    return [this.line(start.line).slice(start.character), ...between, this.line(end.line).slice(0, end.character)].join(
      '\n',
    )
  }

  offsetAt(position: Position): number {
    const { line, character } = this.clamp(position)
    return this.lineOffsets()[line]! + character
  }

  positionAt(offset: number): Position {
    const offsets = this.lineOffsets()
    let line = 0
    for (let high = this.lineCount; line + 1 < high;) {
      const middle = (line + high) >> 1
      if (offsets[middle]! <= offset) line = middle
      else high = middle
    }
    return this.clamp({ line, character: offset - offsets[line]! })
  }

  /**
   * Edits as a server or an extension sends them, made fit to apply: inside the text, in order, in whole characters,
   * with `\n` for every line break, and cut down to what they really change. Edits at one position keep their order.
   */
  normalize(edits: readonly TextEdit[]): TextEdit[] {
    if (!edits.every(isTextEdit)) throw new UserError('An edit is malformed')
    const sorted = edits
      .map(edit => this.inWholeCharacters(this.clampRange(edit.range), edit.newText.replace(/\r\n?/g, '\n')))
      .sort((a, b) => comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end))
    return sorted.flatMap(({ range, newText }, n) => {
      if (n > 0 && comparePositions(sorted[n - 1]!.range.end, range.start) > 0) {
        throw new UserError(`Two edits overlap on line ${range.start.line + 1}`)
      }
      const old = this.getText(range)
      if (old === newText) return []
      return old.includes('\n') && newText ? smallEdits(range.start, old, newText) : [{ range, newText }]
    })
  }

  protected clampRange(range: Range): Range {
    const start = this.clamp(range.start)
    const end = this.clamp(range.end)
    return comparePositions(start, end) <= 0 ? { start, end } : { start: end, end: start }
  }

  /** Replaces `count` lines, and returns them. */
  protected splice(first: number, count: number, lines: readonly string[]): string[] {
    this.joined = this.offsets = undefined
    if (lines.length <= MAX_SPLICE_LENGTH) return this.content.splice(first, count, ...lines)
    const removed = this.content.slice(first, first + count)
    this.content = this.content.slice(0, first).concat(lines, this.content.slice(first + count))
    return removed
  }

  protected setEol(eol: boolean): void {
    this.joined = this.offsets = undefined
    this.finalBreak = eol
  }

  /** The lines that a change touches, as they will be after it. */
  protected linesAfter({ range: { start, end }, text }: TextChange): string[] {
    return (this.line(start.line).slice(0, start.character) + text + this.line(end.line).slice(end.character)).split(
      '\n',
    )
  }

  /** An edge inside a character moves past it. Where the new text has one half of it, the other half is taken in. */
  private inWholeCharacters({ start, end }: Range, text: string): TextEdit {
    const [first, last] = [this.line(start.line), this.line(end.line)]
    let [from, to] = [start.character, end.character]
    if (startsInsidePair(first, from)) {
      if (startsInsidePair(text)) text = first[--from] + text
      else from++
    }
    if (startsInsidePair(last, to)) {
      if (endsInsidePair(text)) text += last[to]
      to++
    }
    return { range: range(start.line, from, end.line, to), newText: withoutHalves(text) }
  }

  private lineOffsets(): number[] {
    if (!this.offsets) {
      let offset = 0
      this.offsets = [0, ...this.content.map(line => (offset += line.length + 1))]
    }
    return this.offsets
  }
}
