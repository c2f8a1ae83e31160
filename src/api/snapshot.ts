// Extensions expect each version of a document to be a value. The core has one live text, so these are views of that.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { Text } from '../base/text'
import type { Revision, TextDocument } from '../workspace/text-document'

/** A snapshot that someone holds keeps at most this many later revisions alive. */
const MAX_CHAIN_LENGTH = 1000

export interface TextLine {
  readonly lineNumber: number
  readonly text: string
  readonly range: Range
  readonly rangeIncludingLineBreak: Range
  /** The line's length, if it is blank. */
  readonly firstNonWhitespaceCharacterIndex: number
  readonly isEmptyOrWhitespace: boolean
}

/** A document's text. Characters are counted in UTF-16 units. */
export interface LinesTextDocument {
  readonly uri: string
  readonly languageId: string
  readonly version: number
  /** With `eol`, an empty line after the last of `lines` counts too. */
  readonly lineCount: number
  readonly length: number
  readonly end: Position
  /** Whether a line break follows the last line. */
  readonly eol: boolean
  readonly lines: readonly string[]
  getText(range?: Range): string
  positionAt(offset: number): Position
  offsetAt(position: Position): number
  lineAt(lineOrPosition: number | Position): TextLine
}

/**
 * One version of a text, at no cost until it is read. While it is the newest it reads the live text. Afterwards it
 * makes its own, by undoing the revisions that came since.
 */
export class Snapshot implements LinesTextDocument {
  readonly uri: string
  readonly languageId: string
  readonly version: number
  readonly eol: boolean
  // Truly private, so that an extension can serialise a snapshot.
  readonly #live: TextDocument
  #own: Text | undefined
  #later: { revision: Revision; snapshot: Snapshot } | undefined

  constructor(
    live: TextDocument,
    readonly bufnr: number,
  ) {
    this.#live = live
    this.uri = live.uri
    this.languageId = live.languageId
    this.version = live.version
    this.eol = live.eol
  }

  get lines(): readonly string[] {
    return this.#detach().lines
  }

  get lineCount(): number {
    return this.#text().lineCount
  }

  get length(): number {
    return this.#text().length
  }

  get end(): Position {
    return this.#text().end
  }

  getText(range?: Range): string {
    return this.#text().getText(range)
  }

  positionAt(offset: number): Position {
    return this.#text().positionAt(offset)
  }

  offsetAt(position: Position): number {
    return this.#text().offsetAt(position)
  }

  lineAt(lineOrPosition: number | Position): TextLine {
    return this.#text().lineAt(lineOrPosition)
  }

  /** The snapshot for the live text, which has just had `revision`. */
  after(revision: Revision): Snapshot {
    const snapshot = new Snapshot(this.#live, this.bufnr)
    if (!this.#own) this.#later = { revision, snapshot }
    if (snapshot.version % MAX_CHAIN_LENGTH === 0) snapshot.#detach()
    return snapshot
  }

  #text(): Text {
    return this.#own ?? (this.#later ? this.#detach() : this.#live)
  }

  #detach(): Text {
    if (this.#own) return this.#own
    const splices: Revision['lines'][] = []
    let base: Text = this.#live
    for (let later = this.#later; later; later = later.snapshot.#later) {
      splices.push(later.revision.lines)
      base = later.snapshot.#own ?? base
    }
    let lines = base.lines.slice()
    for (const { first, removed, added } of splices.flat().reverse()) {
      if (removed.length === added.length) removed.forEach((line, index) => (lines[first + index] = line))
      else lines = lines.slice(0, first).concat(removed, lines.slice(first + added.length))
    }
    this.#later = undefined
    return (this.#own = new Text(lines, this.eol))
  }
}
