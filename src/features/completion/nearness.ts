// Which uses of a word count as near the cursor, and when they are looked up again.
import type { Position } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import type { Document } from '../../workspace/document'
import type { Documents } from '../../workspace/documents'
import { ContextModel } from './context-model'
import { NearbyLines } from './nearby-lines'

/** These bound the work for a key, whatever the size of the buffer. Twice as many lines rank no better. */
const LINES_ABOVE = 500
const LINES_BELOW = 150
const MAX_CHARACTERS = 200
/** Where lines are longer than this on average, fewer are read. */
const MEAN_CHARACTERS = 50
/** Long enough that a command which enters Insert mode on every line prepares only once. */
const PREPARE_DELAY_MS = 15

interface Place {
  document: Document
  line: number
  /** The line on either side of the word that is being typed. */
  before: string
  behind: string
}

/** The lines on one side of a line, the nearest first, without the empty ones. */
function textsFrom(lines: readonly string[], line: number, step: 1 | -1, count: number): string[] {
  const texts: string[] = []
  let budget = count * MEAN_CHARACTERS
  for (let distance = 1; distance <= count && budget > 0; distance++) {
    const text = lines[line + step * distance]
    if (text === undefined) break
    if (text) texts.push(text.length > MAX_CHARACTERS ? text.slice(0, MAX_CHARACTERS) : text)
    budget -= Math.min(text.length, MAX_CHARACTERS)
  }
  return texts
}

/** Keeps the model for the word that is being typed, until another word starts or another line changes. */
export class Nearness {
  private readonly preparing = new Latest()
  private lines: NearbyLines | undefined
  private known: (Place & { model: ContextModel }) | undefined

  constructor(documents: Pick<Documents, 'onDidChange' | 'onDidClose'>) {
    documents.onDidChange(({ lines }) => {
      const elsewhere = ({ first, removed, added }: (typeof lines)[number]) =>
        first !== this.known?.line || removed.length !== 1 || added.length !== 1
      if (lines.some(elsewhere)) this.known = undefined
    })
    documents.onDidClose(() => (this.known = this.lines = undefined))
  }

  /** Reads the lines around a position soon, so that the first letter there need not wait for it. */
  prepare(document: Document, position: Position): void {
    this.preparing.schedule(PREPARE_DELAY_MS, () => document.attached && this.around(document, position))
  }

  /** The model for the word at a position. That word itself is no use of anything. */
  around(document: Document, { line, character }: Position): ContextModel {
    const { keywords, textDocument } = document
    const text = textDocument.line(line)
    const start = keywords.wordStart(text, character)
    const end = keywords.wordEnd(text, character)
    const before = text.slice(Math.max(start - MAX_CHARACTERS, 0), start)
    const behind = text.slice(end, end + MAX_CHARACTERS)
    const { known } = this
    const samePlace = known?.document === document && known.line === line
    if (samePlace && known.before === before && known.behind === behind && this.lines?.keywords === keywords) {
      return known.model
    }
    const place = { document, line, before, behind }
    this.known = { ...place, model: this.modelAt(place) }
    return this.known.model
  }

  private modelAt({ document: { keywords, textDocument }, line, before, behind }: Place): ContextModel {
    const above = textsFrom(textDocument.lines, line, -1, LINES_ABOVE).reverse()
    const texts = above.concat(before, behind, textsFrom(textDocument.lines, line, 1, LINES_BELOW))
    if (this.lines?.keywords !== keywords) this.lines = new NearbyLines(keywords)
    return new ContextModel(this.lines, texts, above.length)
  }
}
