import { lazy } from '../../base/async'
import { areNarrow, type Matcher } from '../../base/match/matcher'
import type { Candidates } from './source'

export interface BatchOrigin {
  /** The source's name. */
  name?: string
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

/** Candidates by their index, in rising order. */
type Indices = readonly number[]
/** Gives those that pass, of candidates that have the same input. */
type Test = (matcher: Matcher, indices: Indices) => Indices

/** The candidates that passed a test. For a longer input, only those need to take it again. */
class IncrementalFilter {
  private before: string | undefined
  private passed: Indices = []

  constructor(
    private readonly batch: Batch,
    private readonly test: Test,
  ) {}

  narrow(before: string, inputs: Inputs): Indices {
    if (before === this.before) return this.passed
    const pool = this.before !== undefined && before.startsWith(this.before) ? this.passed : undefined
    this.before = before
    return (this.passed = this.batch.passing(this.test, inputs, pool))
  }
}

/** One answer of a source, filtered again at each key. Candidates are known by their index. */
export class Batch {
  readonly texts: string[]
  /** Where the input that each must match starts. */
  readonly starts: Int32Array
  readonly preselected: number[] = []
  /** Those that start with the input. */
  readonly prefixed = new IncrementalFilter(this, (matcher, indices) => matcher.prefixed(this.texts, indices))
  /** Those that match at all. */
  readonly matching = new IncrementalFilter(this, (matcher, indices) =>
    this.origin.firstMatch || this.candidates.unfiltered || !this.narrow()
      ? indices.filter(index => this.matches(matcher, index))
      : matcher.occurringInNarrow(this.texts, indices),
  )
  private readonly narrow = lazy(() => areNarrow(this.texts))
  private readonly all: number[]
  private startsDiffer = false

  constructor(
    readonly candidates: Candidates,
    readonly origin: BatchOrigin,
  ) {
    const { items } = candidates
    const { length } = items
    this.texts = items.map(candidates.filterText, candidates)
    const starts = (this.starts = new Int32Array(length).fill(origin.start))
    this.all = items.map((_, index) => index)
    if (!candidates.start && !candidates.preselected) return
    for (let index = 0; index < length; index++) {
      if (candidates.start && (starts[index] = candidates.start(items[index])) !== starts[0]) this.startsDiffer = true
      if (candidates.preselected?.(items[index])) this.preselected.push(index)
    }
  }

  matches(matcher: Matcher, index: number): boolean {
    const text = this.texts[index]!
    if ((!this.origin.firstMatch || matcher.startsLike(text)) && matcher.occursIn(text)) return true
    return this.candidates.unfiltered?.(this.candidates.items[index]) === true
  }

  /** Those that match only with a typo. */
  mistyped(inputs: Inputs): Indices {
    const { texts, origin } = this
    const isMistyped = (matcher: Matcher, index: number) =>
      (!origin.firstMatch || matcher.startsLike(texts[index]!)) && !this.matches(matcher, index)
    return this.passing(
      (matcher, indices) => matcher.withTypo(texts, indices).filter(index => isMistyped(matcher, index)),
      inputs,
    )
  }

  /** Puts each run of candidates with one start to the test. Mostly all of them are one run. */
  passing(test: Test, inputs: Inputs, pool: Indices = this.all): Indices {
    const { starts } = this
    const ofRun = (run: Indices) => {
      const matcher = run.length > 0 && inputs(starts[run[0]!]!)
      return matcher ? test(matcher, run) : []
    }
    if (!this.startsDiffer) return ofRun(pool)
    const runs: number[][] = []
    pool.forEach((index, n) =>
      n && starts[index] === starts[pool[n - 1]!] ? runs.at(-1)!.push(index) : runs.push([index]),
    )
    return runs.flatMap(ofRun)
  }
}
