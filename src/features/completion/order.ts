// Which of two matches comes first.
import { prepareQuery, score } from 'fuzzaldrin-plus'
import type { Grade, Matcher } from '../../base/match/matcher'
import type { Batch } from './batch'
import type { SuggestOptions } from './settings'

/** A candidate that matches. */
export interface RankedItem {
  batch: Batch
  index: number
  text: string
  /** Where in the line the input that it matches starts. */
  start: number
  matcher: Matcher
  grade: Grade
  bonus: number
  /** From `fuzzyScore`; otherwise 0. */
  score: number
  sortText: string | undefined
}

export type Order = (a: RankedItem, b: RankedItem) => number

const byText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)

function orderEndingIn(byDefault: Order): Order {
  return (a, b) =>
    b.grade - a.grade ||
    b.batch.origin.priority - a.batch.origin.priority ||
    b.score - a.score ||
    b.bonus - a.bonus ||
    (a.sortText === b.sortText ? 0 : !a.sortText ? 1 : !b.sortText || a.sortText < b.sortText ? -1 : 1) ||
    byDefault(a, b) ||
    a.batch.origin.order - b.batch.origin.order ||
    a.index - b.index
}

/** With nothing typed, the order in which the source gave them says more than their lengths. */
const lengthOf = (entry: RankedItem) => (entry.matcher.input ? entry.text.length : 0)

/** Best first. No two entries are equal, so the first few of a list are the same however many are asked for. */
export const ORDERS: Record<SuggestOptions['defaultSortMethod'], Order> = {
  length: orderEndingIn((a, b) => lengthOf(a) - lengthOf(b)),
  alphabetical: orderEndingIn((a, b) => byText(a.text.toLowerCase(), b.text.toLowerCase())),
  none: orderEndingIn(() => 0),
}

/** Prefixes are all equally good. Other matches differ, and only a shortlist is worth telling them apart for. */
export function fuzzyScore(entries: readonly RankedItem[]): void {
  let query: { input: string; options: { preparedQuery: ReturnType<typeof prepareQuery> } } | undefined
  for (const entry of entries) {
    const { input } = entry.matcher
    if (query?.input !== input) query = { input, options: { preparedQuery: prepareQuery(input) } }
    entry.score = score(entry.text, input, query.options) * (1 + entry.bonus)
  }
}

/** The best few of many, in order, without sorting them all. */
export class Shortlist {
  readonly entries: RankedItem[] = []

  constructor(
    private readonly limit: number,
    private readonly order: Order,
  ) {}

  /** Once the list is full, it gives the last entry, which another has to beat in order to get in. */
  admit(entry: RankedItem): RankedItem | undefined {
    const { entries, order, limit } = this
    let high = entries.length
    // Sources mostly give their best first, so most entries belong at the end.
    let low = high === 0 || order(entry, entries[high - 1]!) > 0 ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (order(entry, entries[middle]!) > 0) low = middle + 1
      else high = middle
    }
    entries.splice(low, 0, entry)
    if (entries.length > limit) entries.pop()
    return entries[limit - 1]
  }
}
