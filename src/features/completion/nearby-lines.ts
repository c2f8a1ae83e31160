// An index of the words in the lines around the cursor.
import type { Keywords } from '../../base/keywords'

/** The token that each line starts with. */
const LINE_START = '\n'

/** One text, however many of the lines have it. */
class IndexedLine {
  readonly words: string[]
  /** The rows that have this text. */
  rows: number[] = []
  private split: string[] | undefined

  constructor(
    private readonly text: string,
    keywords: Keywords,
  ) {
    this.words = keywords.words(text)
  }

  /** Its words, and each other character but blanks. Most lines are never asked for them. */
  get tokens(): string[] {
    if (this.split) return this.split
    const { text } = this
    const tokens = [LINE_START]
    let end = 0
    const addPunctuation = (until: number) => {
      for (; end < until; end++) if (text.charCodeAt(end) > 32) tokens.push(text[end]!)
    }
    for (const word of this.words) {
      addPunctuation(text.indexOf(word, end))
      tokens.push(word)
      end += word.length
    }
    addPunctuation(text.length)
    return (this.split = tokens)
  }
}

/** Lines are known by their text. So after any change or move, only those that are new are read. */
export class NearbyLines {
  private readonly byText = new Map<string, IndexedLine>()
  private readonly byWord = new Map<string, IndexedLine[]>()
  private texts: readonly string[] = []
  private rows: IndexedLine[] = []

  constructor(readonly keywords: Keywords) {}

  /** Makes these the rows. */
  update(texts: readonly string[]): void {
    if (texts === this.texts) return
    this.texts = texts
    for (const line of this.rows) line.rows = []
    this.rows = texts.map((text, row) => {
      const line = this.byText.get(text) ?? this.add(text)
      line.rows.push(row)
      return line
    })
    // Lines that have left stay for a while, since the cursor often comes back.
    if (this.byText.size > 2 * texts.length + 100) this.sweep()
  }

  /** If not, the word is in no row. */
  knows(word: string): boolean {
    return this.byWord.has(word)
  }

  rowsWith(word: string): number[] {
    const rows: number[] = []
    for (const line of this.byWord.get(word) ?? []) rows.push(...line.rows)
    return rows
  }

  tokens(row: number): readonly string[] {
    return this.rows[row]!.tokens
  }

  /** Up to `count` tokens before one in a row, or before the row's end, the nearest first. */
  tokensBefore(count: number, row: number, index = Infinity): string[] {
    const found: string[] = []
    for (; row >= 0 && found.length < count; row--, index = Infinity) {
      const { tokens } = this.rows[row]!
      for (let n = Math.min(index, tokens.length) - 1; n >= 0 && found.length < count; n--) found.push(tokens[n]!)
    }
    return found
  }

  private add(text: string): IndexedLine {
    const line = new IndexedLine(text, this.keywords)
    this.byText.set(text, line)
    this.index(line)
    return line
  }

  private index(line: IndexedLine): void {
    for (const word of line.words) {
      const lines = this.byWord.get(word)
      if (!lines) this.byWord.set(word, [line])
      else if (lines[lines.length - 1] !== line) lines.push(line)
    }
  }

  private sweep(): void {
    this.byWord.clear()
    for (const [text, line] of this.byText) {
      if (line.rows.length > 0) this.index(line)
      else this.byText.delete(text)
    }
  }
}
