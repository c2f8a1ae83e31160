import { lazy } from '../../../base/async'
import { expectLongLoops } from '../../../base/heap'
import type { Keywords } from '../../../base/keywords'
import type { Disposable } from '../../../base/lifetime'
import { fold } from '../../../base/match/letters'
import { transliterate } from '../../../base/transliterate'
import type { Revision } from '../../../workspace/text-document'

/** Scanning yields to the editor after about this many characters, which is about a millisecond. */
const SLICE = 30_000
/** The rest of a longer line is data rather than prose or code. */
const MAX_LINE_LENGTH = 5000
const MAX_WORD_LENGTH = 100
/** From about here, a text has thousands of words for one letter. */
const MANY_LINES = 30_000
/** Scripts that put no spaces between words. */
const UNSPACED = /[\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff]/

export type Segmenter = (text: string) => string[]

/** Splits text in such a script into words. `null` turns that off. */
export function segmenter(locale: string | null): Segmenter {
  const intl = lazy(() => {
    try {
      return new Intl.Segmenter(locale || undefined, { granularity: 'word' })
    } catch {
      return new Intl.Segmenter(undefined, { granularity: 'word' })
    }
  })
  return text =>
    locale !== null && UNSPACED.test(text) ? Array.from(intl().segment(text), part => part.segment) : [text]
}

export const initialOf = (word: string) => fold(word.charCodeAt(0), true)

/** How often each word occurs in a text, by first letter. It is built in slices, and patched by each change. */
export class WordIndex implements Disposable {
  private readonly byInitial = new Map<number, Map<string, number>>()
  /** The lines before this one are counted. */
  private scanned = 0
  private next: NodeJS.Immediate | undefined

  constructor(
    private readonly text: { readonly lines: readonly string[] },
    readonly keywords: Keywords,
    readonly segment: Segmenter,
  ) {
    if (text.lines.length > MANY_LINES) expectLongLoops()
    this.scan()
  }

  get complete(): boolean {
    return this.scanned >= this.text.lines.length
  }

  /** The words that start with a letter, or all, with their counts. */
  counts(initial?: number): ReadonlyMap<string, number>[] {
    return initial === undefined ? [...this.byInitial.values()] : [this.byInitial.get(initial) ?? new Map()]
  }

  /** The words whose first letter is of another script, and is spelled in ASCII with `initial`. */
  transliterated(initial: number): ReadonlyMap<string, number>[] {
    const found: ReadonlyMap<string, number>[] = []
    this.byInitial.forEach((counts, own) => {
      if (own > 127 && initialOf(transliterate(String.fromCharCode(own))) === initial) found.push(counts)
    })
    return found
  }

  /** Call it when the text has changed. */
  patch(changes: Revision['lines']): void {
    for (const { first, removed, added } of changes) {
      if (first > this.scanned) continue
      if (added.length + removed.length > 1000) {
        this.byInitial.clear()
        this.scanned = 0
        break
      }
      for (const line of removed.slice(0, this.scanned - first)) this.count(line, -1)
      if (first + removed.length > this.scanned) this.scanned = first
      else {
        for (const line of added) this.count(line, 1)
        this.scanned += added.length - removed.length
      }
    }
    if (!this.complete) this.next ??= setImmediate(() => this.scan())
  }

  dispose(): void {
    clearImmediate(this.next)
  }

  private scan(): void {
    const { lines } = this.text
    for (let budget = SLICE; budget > 0 && !this.complete; this.scanned++) {
      budget -= Math.min(lines[this.scanned]!.length, MAX_LINE_LENGTH) + 1
      this.count(lines[this.scanned]!, 1)
    }
    this.next = this.complete ? undefined : setImmediate(() => this.scan())
  }

  private count(line: string, step: 1 | -1): void {
    const note = (word: string) => {
      const initial = initialOf(word)
      if (word.length < 2 || word.length > MAX_WORD_LENGTH || (initial >= 48 && initial <= 57)) return
      let counts = this.byInitial.get(initial)
      if (!counts) this.byInitial.set(initial, (counts = new Map()))
      const count = (counts.get(word) ?? 0) + step
      if (count > 0) counts.set(word, count)
      else counts.delete(word)
    }
    const visit = UNSPACED.test(line) ? (word: string) => this.segment(word).forEach(note) : note
    this.keywords.words(line.slice(0, MAX_LINE_LENGTH)).forEach(word => visit(word))
  }
}
