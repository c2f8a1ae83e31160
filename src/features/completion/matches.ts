import { Grade } from '../../base/match/matcher'
import type { Batch, Inputs } from './batch'
import { fuzzyScore, type Order, type RankedItem, Shortlist } from './order'

/** The grade of a candidate that stays although it does not match. */
const UNFILTERED = Grade.Scattered
/** More than any other bonus, so that a preselected item leads the matches of its grade. */
const PRESELECTED_BONUS = 1e6
/** Up to this many matches of a tier are worth a guess each. */
const MAX_GUESSES = 100

export interface Search {
  /** The line up to the cursor. */
  before: string
  inputs: Inputs
  order: Order
  /** For context and recent use. With `mayGuess`, it may spend time on a word of which it knows nothing. */
  bonus(text: string, mayGuess: boolean): number
  /** The user wants the item that a source preselects. */
  preselects: boolean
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
  private readonly preselectedIndex: number | undefined

  constructor(
    readonly batch: Batch,
    private readonly search: Search,
    private readonly limit: number,
  ) {
    const { before, inputs } = search
    this.preselectedIndex = batch.preselected.find(index => {
      const matcher = inputs(batch.starts[index]!)
      return matcher && batch.matches(matcher, index)
    })
    this.prefixed = batch.prefixed.narrow(before, inputs)
    if (needsPrefix(batch, search) || this.prefixed.length >= Math.min(limit, batch.texts.length)) return
    this.scattered = without(batch.matching.narrow(before, inputs), this.prefixed)
  }

  get size(): number {
    return Math.min(this.prefixed.length + this.scattered.length + this.mistyped.length, this.limit)
  }

  /** The first match that the source preselects. */
  get preselected(): RankedItem | undefined {
    return this.preselectedIndex === undefined ? undefined : this.entry(this.preselectedIndex)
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
    const favored = this.search.preselects ? this.preselectedIndex : undefined
    const few = indices.length <= MAX_GUESSES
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
      entry.sortText = candidates.sortText?.(candidates.items[index])
      // A source's own order is better than a guess.
      entry.bonus = !matcher.input ? 0 : index === favored ? PRESELECTED_BONUS : bonus(text, few && !entry.sortText)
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
    const bonus = matcher.input ? search.bonus(text, false) : 0
    const sortText = batch.candidates.sortText?.(batch.candidates.items[index])
    return { batch, index, text, start, matcher, grade: matcher.grade(text) || UNFILTERED, bonus, score: 0, sortText }
  }
}
