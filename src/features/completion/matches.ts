import { Grade } from '../../base/match'
import type { Batch, Inputs } from './batch'
import { type Entry, type Order, scoreWithCare, Shortlist } from './order'

export interface Search {
  /** The line up to the cursor. */
  before: string
  inputs: Inputs
  order: Order
  /** For nearness and recent use. */
  bonus(text: string): number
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
    this.prefixed = batch.prefixed.sift(before, inputs)
    if (this.prefixed.length >= Math.min(limit, batch.texts.length)) return
    const prefixed = new Set(this.prefixed)
    this.scattered = batch.matching.sift(before, inputs).filter(index => !prefixed.has(index))
  }

  get size(): number {
    return Math.min(this.prefixed.length + this.scattered.length + this.mistyped.length, this.limit)
  }

  /** The first match that the source preselects. */
  get preselected(): Entry | undefined {
    const { batch } = this
    for (const index of batch.preselected) {
      const matcher = this.search.inputs(batch.starts[index]!)
      if (matcher && batch.matches(matcher, batch.texts[index]!, index)) return this.entry(index, this.grade(index))
    }
    return undefined
  }

  forgiveTypos(): void {
    this.mistyped = this.batch.mistyped(this.search.inputs)
  }

  /** Adds its texts to `taken`. If they are mere words, it first drops those that are there already. */
  claim(taken: Set<string>): void {
    const { texts, candidates } = this.batch
    const keep = (index: number) => (!candidates.plain || !taken.has(texts[index]!)) && taken.add(texts[index]!)
    this.prefixed = this.prefixed.filter(keep)
    this.scattered = this.scattered.filter(keep)
    this.mistyped = this.mistyped.filter(keep)
  }

  best(wanted: number): Entry[] {
    const count = Math.min(wanted, this.limit)
    const best = this.shortlist(this.prefixed, count)
    if (best.length >= count) return best
    const scattered = this.shortlist(this.scattered, this.limit - best.length)
    // A better grade wins whatever the score, so grades that stay out of sight need none.
    const least = scattered[count - best.length - 1]?.grade ?? Grade.None
    const contenders = scattered.filter(entry => entry.grade >= least)
    scoreWithCare(contenders)
    best.push(...contenders.sort(this.search.order).slice(0, count - best.length))
    return best.concat(this.shortlist(this.mistyped, count - best.length, Grade.Typo))
  }

  private shortlist(indices: readonly number[], count: number, known?: Grade): Entry[] {
    const shortlist = new Shortlist(count, this.search.order)
    let least = Grade.None
    for (let n = 0; n < indices.length; n++) {
      const grade = known ?? this.grade(indices[n]!, least)
      if (grade < least) continue
      shortlist.offer(this.entry(indices[n]!, grade))
      least = shortlist.worst?.grade ?? least
    }
    return shortlist.entries
  }

  /** One that stays whatever the input is counts as scattered. */
  private grade(index: number, least?: Grade): Grade {
    const { starts, texts } = this.batch
    return this.search.inputs(starts[index]!)!.grade(texts[index]!, least) || Grade.Scattered
  }

  private entry(index: number, grade: Grade): Entry {
    const { batch, search } = this
    const text = batch.texts[index]!
    const start = batch.starts[index]!
    const matcher = search.inputs(start)!
    const bonus = matcher.input ? search.bonus(text) : 0
    const sortText = batch.candidates.sortText?.(batch.candidates.items[index])
    return { batch, index, text, start, matcher, grade, bonus, score: 0, sortText }
  }
}
