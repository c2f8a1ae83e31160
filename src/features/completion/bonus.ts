import type { Position } from 'vscode-languageserver-protocol'
import type { Keywords } from '../../base/keywords'
import type { Document } from '../../workspace/document'
import type { Documents } from '../../workspace/documents'

/** How many lines each way, and how much of each line, count as near. */
const NEAR_LINES = 50
const NEAR_CHARACTERS = 200
const MAX_RECENT = 200

const falling = (distance: number) => 1 / (1 + distance / 10)

/** How near words are to the cursor. The other lines are read once, and again only when one of them changes. */
export class Nearness {
  private known: { document: Document; keywords: Keywords; line: number; words: Map<string, number> } | undefined

  constructor(documents: Pick<Documents, 'onDidChange' | 'onDidClose'>) {
    documents.onDidChange(({ lines }) => {
      const elsewhere = ({ first, removed, added }: (typeof lines)[number]) =>
        first !== this.known?.line || removed.length !== 1 || added.length !== 1
      if (lines.some(elsewhere)) this.known = undefined
    })
    documents.onDidClose(() => (this.known = undefined))
  }

  /** For a word, a number up to 1 that falls with its distance from a position. */
  around(document: Document, { line, character }: Position): (word: string) => number {
    const { keywords } = document
    const text = document.textDocument.line(line)
    const start = keywords.wordStart(text, character)
    const end = keywords.wordEnd(text, character)
    const before = keywords.words(text.slice(Math.max(start - NEAR_CHARACTERS, 0), start))
    const behind = keywords.words(text.slice(end, end + NEAR_CHARACTERS))
    const own = new Map<string, number>()
    for (const word of behind) own.set(word, falling(0.5))
    for (const word of before) own.set(word, 1)
    const others = this.inOtherLines(document, line)
    return word => own.get(word) ?? others.get(word) ?? 0
  }

  private inOtherLines(document: Document, line: number): Map<string, number> {
    const { keywords, textDocument } = document
    const { known } = this
    if (known?.document === document && known.line === line && known.keywords === keywords) return known.words
    const words = new Map<string, number>()
    const note = (at: number, distance: number) => {
      for (const word of keywords.words(textDocument.line(at).slice(0, NEAR_CHARACTERS)))
        words.set(word, falling(distance))
    }
    for (let distance = NEAR_LINES; distance > 0; distance--) {
      note(line + distance, distance + 0.5)
      note(line - distance, distance)
    }
    this.known = { document, keywords, line, words }
    return words
  }
}

/** What the user has accepted lately. */
export class Recent {
  private readonly byText = new Map<string, number>()
  private readonly byInput = new Map<string, string>()
  private clock = 0

  note(text: string, input: string): void {
    remember(this.byText, text, ++this.clock)
    remember(this.byInput, input, text)
  }

  /** 1 for the last accepted text, less for earlier ones, and 0 for any other. */
  bonus(text: string): number {
    const time = this.clock ? this.byText.get(text) : undefined
    return time === undefined ? 0 : 1 / (1 + (this.clock - time) / 10)
  }

  /** What was last accepted for this input, or for the longest start of it. */
  acceptedFor(input: string): string | undefined {
    return this.byInput.get(input) ?? (input.length > 1 ? this.acceptedFor(input.slice(0, -1)) : undefined)
  }
}

function remember<T>(map: Map<string, T>, key: string, value: T): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > MAX_RECENT) map.delete(map.keys().next().value!)
}
