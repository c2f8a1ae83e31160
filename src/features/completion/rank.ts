import { Grade, Matcher } from '../../base/match/matcher'
import type { Batch, Inputs } from './batch'
import { Matches, needsPrefix, type Search } from './matches'
import { ORDERS, type RankedItem } from './order'
import type { SuggestOptions } from './settings'
import type { Item } from './source'

/** With at least this many matches, nobody looks for one with a typo. */
const MIN_MATCHES_WITHOUT_TYPOS = 5
const HIGH_PRIORITY = 90

export type ListOptions = Pick<
  SuggestOptions,
  | 'asciiMatch'
  | 'defaultSortMethod'
  | 'maxCompleteItemCount'
  | 'highPrioritySourceLimit'
  | 'lowPrioritySourceLimit'
  | 'enablePreselect'
  | 'filterGraceful'
  | 'removeDuplicateItems'
>

export const itemOf = ({ batch: { candidates }, index }: RankedItem): Item =>
  candidates.describe(candidates.items[index])

function inputsOf(before: string, accents: boolean): Inputs {
  const matchers: Matcher[] = []
  return start => (start > before.length ? undefined : (matchers[start] ??= new Matcher(before.slice(start), accents)))
}

function withoutRepeatedWords(entries: RankedItem[]): RankedItem[] {
  const words = new Set<string>()
  return entries.filter(entry => {
    const { text, snippet, selfExpanding } = itemOf(entry)
    return snippet || selfExpanding || (!words.has(text) && words.add(text))
  })
}

/** The menu's list for the line up to the cursor. It is put in order only as far as it is looked at. */
export class Ranking {
  readonly size: number
  private readonly found: Matches[]
  private readonly search: Search
  private ordered: RankedItem[] = []

  /** `allowTypos` is for input that is one word: a bracket or a space after a finished word is no slip. */
  constructor(
    batches: readonly Batch[],
    before: string,
    private readonly options: ListOptions,
    bonus: Search['bonus'],
    { allowTypos = true, awaitsServer = false } = {},
  ) {
    const { maxCompleteItemCount: most, highPrioritySourceLimit, lowPrioritySourceLimit } = options
    const inputs = inputsOf(before, options.asciiMatch)
    const order = ORDERS[options.defaultSortMethod]
    this.search = { before, inputs, bonus, awaitsServer, order, preselects: options.enablePreselect }
    this.found = batches.map(batch => {
      const limit = batch.origin.priority >= HIGH_PRIORITY ? highPrioritySourceLimit : lowPrioritySourceLimit
      return new Matches(batch, this.search, Math.min(limit ?? most, most))
    })
    if (allowTypos && options.filterGraceful && this.total() < MIN_MATCHES_WITHOUT_TYPOS) {
      for (const matches of this.found) matches.includeTypos()
    }
    this.dropDoubledWords()
    if (options.removeDuplicateItems) this.ordered = withoutRepeatedWords(this.merged(most)).slice(0, most)
    this.size = options.removeDuplicateItems ? this.ordered.length : Math.min(this.total(), most)
  }

  /** The first entries. */
  head(count: number): RankedItem[] {
    if (this.ordered.length < Math.min(count, this.size)) {
      this.ordered = this.merged(count).slice(0, Math.min(count, this.options.maxCompleteItemCount))
    }
    return this.ordered.slice(0, count)
  }

  /** Whether the first entry is a mere word, or a snippet from a file, that a server's answer may yet displace. */
  get tentative(): boolean {
    const first = this.search.awaitsServer ? this.head(1)[0]?.batch.candidates : undefined
    return Boolean(first?.plain ?? first?.yieldsToServer)
  }

  /** Whether an entry also matches another line up to the cursor. An input that has been erased matches nothing. */
  stillMatches({ batch, index, start, text, matcher: old }: RankedItem, before: string): boolean {
    const matcher = inputsOf(before, this.options.asciiMatch)(start)
    if (!matcher || (old.input && !matcher.input)) return false
    return needsPrefix(batch, this.search)
      ? matcher.grade(text) >= Grade.PrefixOfOtherCase
      : batch.matches(matcher, index)
  }

  /** The place of the item that a source preselects, or -1. If the limits would cut it, it takes the last place. */
  placePreselected(likelyWithin: number): number {
    const wanted = this.found.flatMap(matches => matches.preselected ?? []).sort(this.search.order)[0]
    if (!wanted) return -1
    for (const count of [likelyWithin, Infinity]) {
      const place = this.head(count).findIndex(({ batch, index }) => batch === wanted.batch && index === wanted.index)
      if (place >= 0) return place
    }
    this.ordered[this.size - 1] = wanted
    return this.size - 1
  }

  private total(): number {
    return this.found.reduce((sum, matches) => sum + matches.size, 0)
  }

  private merged(count: number): RankedItem[] {
    const lists = this.found.map(matches => matches.best(count))
    return lists.length === 1 ? lists[0]! : lists.flat().sort(this.search.order)
  }

  /** A mere word gives way to any other item with its text, and to that word from a source of higher priority. */
  private dropDoubledWords(): void {
    const found = this.found.filter(matches => matches.size > 0)
    const isPlain = ({ batch }: Matches) => Number(batch.candidates.plain === true)
    if (found.length < 2 || !found.some(isPlain)) return
    found.sort((a, b) => isPlain(a) - isPlain(b) || b.batch.origin.priority - a.batch.origin.priority)
    const taken = new Set<string>()
    for (const matches of found) matches.claim(taken)
  }
}

/** A whole list at once. */
export const rank = (...args: ConstructorParameters<typeof Ranking>) => new Ranking(...args).head(Infinity)
