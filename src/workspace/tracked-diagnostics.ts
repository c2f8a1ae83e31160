import type { Diagnostic, Range } from 'vscode-languageserver-protocol'
import { mapRange, type TextChange } from '../base/change'
import { isEmptyRange, positionAfter, range } from '../base/position'
import type { TextDocument } from './text-document'

/** A document forgets old changes, so whoever keeps diagnostics reads them at least once in this many versions. */
export const CATCH_UP_VERSIONS = 256

/** Most diagnostics are on lines that no change touches. Those only shift, and a run of typing counts as one step. */
function mover(changes: readonly TextChange[]): (given: Range) => Range {
  const steps: { first: number; last: number; growth: number }[] = []
  for (const {
    range: { start, end },
    text,
  } of changes) {
    const growth = positionAfter(start, text).line - end.line
    const previous = steps.at(-1)
    const repeats =
      previous?.growth === 0 && growth === 0 && previous.first === start.line && previous.last === end.line
    if (!repeats) steps.push({ first: start.line, last: end.line, growth })
  }
  return given => {
    const { start, end } = given
    let shift = 0
    for (const { first, last, growth } of steps) {
      if (start.line + shift > last) shift += growth
      else if (end.line + shift >= first) return mapRange(given, changes)
    }
    return shift ? range(start.line + shift, start.character, end.line + shift, end.character) : given
  }
}

/**
 * Diagnostics that follow their text. The work is done when they are read, never while typing. One whose text is
 * deleted is left out until that text is back, as a server need not repeat itself after an undo.
 */
export class TrackedDiagnostics<T extends Diagnostic = Diagnostic> {
  private moved: readonly T[]
  private present: readonly T[]
  private readonly firstLines: string[]
  private readonly lineCount: number

  /** `version` is that of the text which they were found in. */
  constructor(
    private readonly original: readonly T[],
    readonly text: TextDocument,
    private version = text.version,
  ) {
    this.moved = this.present = original
    this.firstLines = version === text.version ? original.map(({ range }) => text.line(range.start.line)) : []
    this.lineCount = text.lineCount
  }

  get current(): readonly T[] {
    const { text, original } = this
    if (this.version === text.version) return this.present
    const move = mover(text.changesSince(this.version) ?? [])
    const isErased = (range: Range, index: number) => isEmptyRange(range) && !isEmptyRange(original[index]!.range)
    const isBack = (index: number) =>
      text.lineCount === this.lineCount && text.line(original[index]!.range.start.line) === this.firstLines[index]
    this.version = text.version
    this.moved = this.moved.map((diagnostic, index) => {
      const range = move(diagnostic.range)
      if (isErased(range, index) && isBack(index)) return original[index]!
      return range === diagnostic.range ? diagnostic : { ...diagnostic, range }
    })
    return (this.present = this.moved.filter(({ range }, index) => !isErased(range, index)))
  }
}
