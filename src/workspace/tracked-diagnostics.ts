import type { Diagnostic, Range } from 'vscode-languageserver-protocol'
import { mapRange, type TextChange } from '../base/change'
import { isEmptyRange } from '../base/position'
import type { TextDocument } from './text-document'

/** A document forgets old changes, so whoever keeps diagnostics reads them at least once in this many versions. */
export const CATCH_UP_VERSIONS = 256

/** Typing within a line moves nothing on other lines, and most diagnostics are on other lines. */
function mover(changes: readonly TextChange[]): (range: Range) => Range {
  const lines = new Set(changes.map(({ range }) => range.start.line))
  const withinLines = changes.every(({ range, text }) => range.start.line === range.end.line && !text.includes('\n'))
  const first = changes.reduce((least, { range }) => Math.min(least, range.start.line), Infinity)
  return range => {
    const { start, end } = range
    const stays = withinLines ? !lines.has(start.line) && !lines.has(end.line) : end.line < first
    return stays ? range : mapRange(range, changes)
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
