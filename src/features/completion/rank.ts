import { prepareQuery, score } from 'fuzzaldrin-plus'
import { Grade } from '../../base/match'
import { type Batch, comparing, type Entry, type RankingOptions, type Search } from './batch'
import type { SuggestOptions } from './settings'
import type { Item } from './source'

/** With at least this many matches, nobody looks for one with a typo. */
const ENOUGH = 5
const HIGH_PRIORITY = 90

export type ListOptions = RankingOptions &
  Pick<
    SuggestOptions,
    | 'maxCompleteItemCount'
    | 'highPrioritySourceLimit'
    | 'lowPrioritySourceLimit'
    | 'filterGraceful'
    | 'removeDuplicateItems'
  >

export const itemOf = ({ batch: { candidates }, index }: Entry): Item => candidates.describe(candidates.items[index])

export const isPreselected = ({ batch: { candidates }, index }: Entry) =>
  candidates.preselected?.(candidates.items[index]) === true

/** Prefixes are all equally good. Other matches differ, and only the shortlist is worth telling them apart for. */
function scoreWithCare(entries: readonly Entry[]): void {
  let query: { input: string; options: { preparedQuery: ReturnType<typeof prepareQuery> } } | undefined
  for (const entry of entries) {
    if (entry.grade > Grade.Words || entry.grade === Grade.Typo) continue
    const { input } = entry.matcher
    if (query?.input !== input) query = { input, options: { preparedQuery: prepareQuery(input) } }
    entry.score = score(entry.text, input, query.options) * (1 + entry.bonus)
  }
}

function withoutDuplicates(entries: Entry[], everywhere: boolean): Entry[] {
  if (!everywhere && !entries.some(entry => entry.batch.candidates.plain)) return entries
  const taken = new Set(entries.filter(entry => !entry.batch.candidates.plain).map(entry => entry.text))
  const words = new Set<string>()
  return entries.filter(entry => {
    if (entry.batch.candidates.plain) return !taken.has(entry.text) && taken.add(entry.text)
    const item = everywhere ? itemOf(entry) : undefined
    return !item || item.snippet || item.selfExpanding || (!words.has(item.text) && words.add(item.text))
  })
}

/**
 * The menu's list for the line up to the cursor. `allowTypos` is for input that is one word: a bracket or a space
 * after a finished word is no slip.
 */
export function rank(
  batches: readonly Batch[],
  before: string,
  options: ListOptions,
  bonus: Search['bonus'],
  allowTypos = true,
): Entry[] {
  const { maxCompleteItemCount, highPrioritySourceLimit, lowPrioritySourceLimit } = options
  const searchIn = ({ origin }: Batch): Search => {
    const limit = origin.priority >= HIGH_PRIORITY ? highPrioritySourceLimit : lowPrioritySourceLimit
    return { before, options, bonus, limit: Math.min(limit ?? Infinity, maxCompleteItemCount) }
  }
  let found = batches.map(batch => batch.search(searchIn(batch)))
  if (allowTypos && options.filterGraceful && found.reduce((sum, entries) => sum + entries.length, 0) < ENOUGH) {
    found = batches.map((batch, n) =>
      found[n]!.concat(batch.searchTypos(searchIn(batch))).slice(0, searchIn(batch).limit),
    )
  }
  const entries = ([] as Entry[]).concat(...found)
  scoreWithCare(entries)
  const ranked = withoutDuplicates(entries.sort(comparing(options)), options.removeDuplicateItems)
  if (ranked.length <= maxCompleteItemCount) return ranked
  const kept = ranked.slice(0, maxCompleteItemCount)
  const preselected = ranked.find(isPreselected)
  return preselected && !kept.includes(preselected) ? kept.with(-1, preselected) : kept
}
