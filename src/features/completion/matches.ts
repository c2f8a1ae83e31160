import { Grade } from '../../base/match/matcher'
import type { Batch, Inputs } from './batch'
import { fuzzyScore, type Order, type RankedItem, Shortlist } from './order'

/** The grade of a candidate that stays although it does not match. */
const UNFILTERED = Grade.Scattered

export interface Search {
  /** The line up to the cursor. */
  before: string
  inputs: Inputs
  order: Order
  /** For nearness and recent use. */
  bonus(text: string): number
  /** A server has not answered yet. */
  awaitsServer: boolean
}

/** Enter must not turn `os` into the buffer's `occurs` only because the server's `os` is still on its way. */
export const needsPrefix = (batch: Batch, search: Search) => search.awaitsServer && batch.candidates.plain === true

/** Both are in rising order. */
function without(all: readonly number[], some: readonly number[]): readonly number[] {
  if (some.length === 0) return all
  const rest: number[] = []
  for (let n = 0, k = 0; n < all.length; n++) {
    while (k < some.length - 1 && some[k]! < all[n]!) k++
    if (some[k] !== all[n]) rest.push(all[n]!)
  }
  return rest
}

/**
 * What one batch has for one input, in three tiers. A lower tier is graded and ordered only when those above it do
 * not fill the rows that are asked for.
 */
export class Matches {
  private prefixed: readonly number[]
  private scattered: readonly number[] = []
  private mistyped: readonly number[] = []

  constructor(
    readonly batch: Batch,
    private readonly search: Search,
    private readonly limit: number,
  ) {
    const { before, inputs } = search
    this.prefixed = batch.prefixed.narrow(before, inputs)
    if (needsPrefix(batch, search) || this.prefixed.length >= Math.min(limit, batch.texts.length)) return
    this.scattered = without(batch.matching.narrow(before, inputs), this.prefixed)
  }

  get size(): number {
    return Math.min(this.prefixed.length + this.scattered.length + this.mistyped.length, this.limit)
  }

  /** The first match that the source preselects. */
  get preselected(): RankedItem | undefined {
    const { batch } = this
    for (const index of batch.preselected) {
      const matcher = this.search.inputs(batch.starts[index]!)
      if (matcher && batch.matches(matcher, index)) return this.entry(index)
    }
    return undefined
  }

  includeTypos(): void {
    if (!needsPrefix(this.batch, this.search)) this.mistyped = this.batch.mistyped(this.search.inputs)
  }

  /** Adds its texts to `taken`. If they are mere words, it first drops those that are there already. */
  claim(taken: Set<string>): void {
    const { texts, starts, origin, candidates } = this.batch
    const keep = (index: number) => {
      // A server's `.name` is the same word as the buffer's `name`.
      const word = starts[index]! < origin.start ? texts[index]!.slice(origin.start - starts[index]!) : texts[index]!
      return (!candidates.plain || !taken.has(word)) && taken.add(word)
    }
    this.prefixed = this.prefixed.filter(keep)
    this.scattered = this.scattered.filter(keep)
    this.mistyped = this.mistyped.filter(keep)
  }

  best(wanted: number): RankedItem[] {
    const count = Math.min(wanted, this.limit)
    const best = this.shortlist(this.prefixed, count)
    if (best.length >= count) return best
    const scattered = this.shortlist(this.scattered, this.limit - best.length)
    // A better grade wins whatever the score, so grades that stay out of sight need none.
    const least = scattered[count - best.length - 1]?.grade ?? Grade.None
    const contenders = scattered.filter(entry => entry.grade >= least)
    fuzzyScore(contenders)
    best.push(...contenders.sort(this.search.order).slice(0, count - best.length))
    return best.concat(this.shortlist(this.mistyped, count - best.length, Grade.Typo))
  }

  /** This runs for each match, mostly before V8 has optimised it. So one entry stands for each in turn. */
  private shortlist(indices: readonly number[], count: number, known?: Grade): RankedItem[] {
    if (indices.length === 0 || count === 0) return []
    const { texts, starts, candidates } = this.batch
    const { inputs, order, bonus } = this.search
    const shortlist = new Shortlist(count, order)
    const entry = this.entry(indices[0]!)
    let { start, matcher } = entry
    let worst: RankedItem | undefined
    let least = Grade.None
    for (let n = 0; n < indices.length; n++) {
      const index = indices[n]!
      const text = texts[index]!
      if (starts[index] !== start) entry.matcher = matcher = inputs((entry.start = start = starts[index]!))!
      const grade = known ?? (matcher.grade(text, least) || UNFILTERED)
      if (grade < least) continue
      entry.index = index
      entry.text = text
      entry.grade = grade
      entry.bonus = matcher.input ? bonus(text) : 0
      entry.sortText = candidates.sortText?.(candidates.items[index])
      if (worst && order(entry, worst) > 0) continue
      worst = shortlist.admit({ ...entry })
      if (worst) least = worst.grade
    }
    return shortlist.entries
  }

  private entry(index: number): RankedItem {
    const { batch, search } = this
    const text = batch.texts[index]!
    const start = batch.starts[index]!
    const matcher = search.inputs(start)!
    const bonus = matcher.input ? search.bonus(text) : 0
    const sortText = batch.candidates.sortText?.(batch.candidates.items[index])
    return { batch, index, text, start, matcher, grade: matcher.grade(text) || UNFILTERED, bonus, score: 0, sortText }
  }
}
