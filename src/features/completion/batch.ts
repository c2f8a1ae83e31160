import type { Matcher } from '../../base/match'
import type { Candidates } from './source'

export interface BatchOrigin {
  priority: number
  /** Decides between sources of one priority. */
  order: number
  shortcut: string
  firstMatch?: boolean | undefined
  /** Where the word before the cursor started. */
  start: number
}

/** The matcher for the input that starts at a column; `undefined` if that lies behind the cursor. */
export type Inputs = (start: number) => Matcher | undefined

/** The candidates that passed a test. For a longer input, only those need to take it again. */
class Sieve {
  private before: string | undefined
  private passed: readonly number[] = []

  constructor(
    private readonly batch: Batch,
    private readonly test: (matcher: Matcher, text: string, index: number) => boolean,
  ) {}

  sift(before: string, inputs: Inputs): readonly number[] {
    if (before === this.before) return this.passed
    const { test, batch } = this
    const { texts, starts } = batch
    const pool = this.before !== undefined && before.startsWith(this.before) ? this.passed : undefined
    const passed: number[] = []
    let start = -1
    let matcher: Matcher | undefined
    for (let n = 0, count = (pool ?? texts).length; n < count; n++) {
      const index = pool ? pool[n]! : n
      if (starts[index] !== start) matcher = inputs((start = starts[index]!))
      if (matcher && test(matcher, texts[index]!, index)) passed.push(index)
    }
    this.before = before
    return (this.passed = passed)
  }
}

/** One answer of a source, filtered again at each key. Candidates are known by their index. */
export class Batch {
  readonly texts: string[]
  /** Where the input that each must match starts. */
  readonly starts: Int32Array
  readonly preselected: number[] = []
  /** Those that start with the input. */
  readonly prefixed = new Sieve(this, (matcher, text) => text.startsWith(matcher.input) || matcher.isPrefixOf(text))
  /** Those that match at all. */
  readonly matching = new Sieve(this, (matcher, text, index) => this.matches(matcher, text, index))

  constructor(
    readonly candidates: Candidates,
    readonly origin: BatchOrigin,
  ) {
    const { items } = candidates
    this.texts = items.map(candidates.filterText, candidates)
    this.starts = new Int32Array(items.length).fill(origin.start)
    if (!candidates.start && !candidates.preselected) return
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      if (candidates.start) this.starts[index] = candidates.start(item)
      if (candidates.preselected?.(item)) this.preselected.push(index)
    }
  }

  matches(matcher: Matcher, text: string, index: number): boolean {
    if (matcher.occursIn(text) && (!this.origin.firstMatch || matcher.startsLike(text))) return true
    return this.candidates.unfiltered?.(this.candidates.items[index]) === true
  }

  /** Those that match only with a typo. */
  mistyped(inputs: Inputs): number[] {
    const found: number[] = []
    const { texts, starts } = this
    let start = -1
    let matcher: Matcher | undefined
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index]!
      if (starts[index] !== start) matcher = inputs((start = starts[index]!))
      if (!matcher?.matchesWithTypo(text) || (this.origin.firstMatch && !matcher.startsLike(text))) continue
      if (!this.matches(matcher, text, index)) found.push(index)
    }
    return found
  }
}
