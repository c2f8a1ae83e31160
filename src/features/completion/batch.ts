import { Grade, Matcher } from '../../base/match'
import type { SuggestOptions } from './settings'
import type { Candidates } from './source'

/** A candidate that matches. */
export interface Entry {
  batch: Batch
  index: number
  text: string
  /** Where in the line the input that it matches starts. */
  start: number
  matcher: Matcher
  grade: Grade
  bonus: number
  /** From the careful ranking of the shortlist; 0 until then. */
  score: number
  sortText: string | undefined
}

export type RankingOptions = Pick<SuggestOptions, 'asciiMatch' | 'defaultSortMethod'>

export interface Search {
  /** The line up to the cursor. */
  before: string
  limit: number
  options: RankingOptions
  /** For nearness and recent use. */
  bonus(text: string): number
}

export interface BatchOrigin {
  priority: number
  /** Decides between sources of one priority. */
  order: number
  shortcut: string
  firstMatch?: boolean | undefined
  /** Where the word before the cursor started. */
  start: number
}

/** Best first. */
export function comparing({ defaultSortMethod }: RankingOptions): (a: Entry, b: Entry) => number {
  const byText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)
  const bySortText = (a?: string, b?: string) =>
    a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : a < b ? -1 : 1
  const byDefault = (a: Entry, b: Entry) => {
    if (defaultSortMethod === 'alphabetical') return byText(a.text.toLowerCase(), b.text.toLowerCase())
    // With nothing typed, the order in which the source gave them says more than their lengths.
    const lengthOf = (entry: Entry) => (entry.matcher.input ? entry.text.length : 0)
    return defaultSortMethod === 'length' ? lengthOf(a) - lengthOf(b) : 0
  }
  return (a, b) =>
    b.grade - a.grade ||
    b.batch.origin.priority - a.batch.origin.priority ||
    b.score - a.score ||
    b.bonus - a.bonus ||
    bySortText(a.sortText, b.sortText) ||
    byDefault(a, b) ||
    a.batch.origin.order - b.batch.origin.order ||
    a.index - b.index
}

/** The best few of many, without sorting them all. */
class Shortlist {
  private entries: Entry[] = []
  /** What is not better than this cannot get in any more. */
  worst: Entry | undefined

  constructor(
    private readonly limit: number,
    private readonly compare: (a: Entry, b: Entry) => number,
  ) {}

  offer(entry: Entry): void {
    if (this.worst && this.compare(entry, this.worst) > 0) return
    if (this.entries.push(entry) >= 2 * this.limit) this.worst = this.best().at(-1)
  }

  best(): Entry[] {
    return (this.entries = this.entries.sort(this.compare).slice(0, this.limit))
  }
}

/** One answer of a source, filtered again at each key. A longer input looks only at what the last one left. */
export class Batch {
  private survivors: number[] | undefined
  private filteredFor: string | undefined
  private shortlisted: Entry[] = []
  private matchers = new Map<number, Matcher>()

  constructor(
    readonly candidates: Candidates,
    readonly origin: BatchOrigin,
  ) {}

  /** The best matches, and with them the item that the source preselects. */
  search(search: Search): Entry[] {
    const { before, limit, options } = search
    if (before === this.filteredFor) return this.shortlisted
    const pool = this.filteredFor !== undefined && before.startsWith(this.filteredFor) ? this.survivors : undefined
    const { candidates, origin } = this
    const { items } = candidates
    const shortlist = new Shortlist(limit, comparing(options))
    const survivors: number[] = []
    let preselected: Entry | undefined
    let start = -1
    let matcher!: Matcher
    this.matchers = new Map()
    for (let n = 0, count = pool ? pool.length : items.length; n < count; n++) {
      const index = pool ? pool[n]! : n
      const item = items[index]
      const text = candidates.filterText(item)
      const itemStart = candidates.start ? candidates.start(item) : origin.start
      if (itemStart !== start) matcher = this.matcherAt((start = itemStart), search)
      const least = shortlist.worst ? shortlist.worst.grade : Grade.None
      const grade =
        (origin.firstMatch && !matcher.startsLike(text) ? Grade.None : matcher.grade(text, least)) ||
        (candidates.unfiltered?.(item) ? Grade.Scattered : Grade.None)
      if (grade === Grade.None || start > before.length) continue
      survivors.push(index)
      const wanted = !preselected && candidates.preselected?.(item)
      if (grade < least && !wanted) continue
      const entry = this.entry(index, text, start, matcher, grade, search)
      if (wanted) preselected = entry
      shortlist.offer(entry)
    }
    this.survivors = survivors.length === items.length ? undefined : survivors
    this.filteredFor = before
    this.shortlisted = shortlist.best()
    if (preselected && !this.shortlisted.includes(preselected)) this.shortlisted.splice(-1, 1, preselected)
    return this.shortlisted
  }

  /** The best of those that match only with a typo. Call it after `search`. */
  searchTypos(search: Search): Entry[] {
    const { candidates, origin } = this
    const shortlist = new Shortlist(search.limit, comparing(search.options))
    candidates.items.forEach((item, index) => {
      const text = candidates.filterText(item)
      const start = candidates.start?.(item) ?? origin.start
      const matcher = this.matcherAt(start, search)
      if ((origin.firstMatch && !matcher.startsLike(text)) || !matcher.matchesWithTypo(text)) return
      if (matcher.grade(text, Grade.Exact) || candidates.unfiltered?.(item)) return
      shortlist.offer(this.entry(index, text, start, matcher, Grade.Typo, search))
    })
    return shortlist.best()
  }

  private matcherAt(start: number, { before, options }: Search): Matcher {
    let matcher = this.matchers.get(start)
    if (!matcher) this.matchers.set(start, (matcher = new Matcher(before.slice(start), options.asciiMatch)))
    return matcher
  }

  private entry(index: number, text: string, start: number, matcher: Matcher, grade: Grade, search: Search): Entry {
    const sortText = this.candidates.sortText?.(this.candidates.items[index])
    return {
      batch: this,
      index,
      text,
      start,
      matcher,
      grade,
      bonus: matcher.input ? search.bonus(text) : 0,
      score: 0,
      sortText,
    }
  }
}
