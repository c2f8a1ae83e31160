import { compile, type Match, narrows, type Query } from '../../base/match/query'
import { runWithTimeout } from '../../base/timeout'
import { uncoloured } from './ansi'
import type { ListItem } from './types'

/** The filter gives way to keys and drawing after this long. */
const SLICE_MS = 8
/** A regular expression that takes this long over one slice would take for ever. */
const REGEXP_TIMEOUT_MS = 1000

interface Tier {
  score: number
  indexes: number[]
  /** Some of its items have a `sortText`, and have come since it was last sorted. */
  unsorted: boolean
}

/**
 * The items that match a query, best first. It works in slices, also while items still arrive. Matches are kept in
 * tiers of equal score, so however many there are, they are never sorted as a whole.
 */
export class Filter {
  items: ListItem[] = []
  private match: Match | undefined
  private query: Query = { input: '', matcher: 'fuzzy' }
  /** The indexes of the matches so far, in the order of the items. */
  private survivors: number[] = []
  private tiers: Tier[] = []
  private readonly tierOf = new Map<number, Tier>()
  /** What is left to look at: `candidates` from `position`, and then the items from `next`. */
  private candidates: number[] = []
  private position = 0
  private next = 0
  private slice: NodeJS.Immediate | undefined
  private waiting: (() => void)[] = []

  constructor(
    private readonly sorts: boolean,
    private readonly listener: { progressed(): void; failed(reason: string): void },
  ) {}

  get count(): number {
    return this.match ? this.survivors.length : this.items.length
  }

  get busy(): boolean {
    return this.slice !== undefined
  }

  at(rank: number): ListItem | undefined {
    const item = this.items[this.match ? this.indexAt(rank) : rank]
    return item && uncoloured(item)
  }

  /** The offsets in a text that match, in order. */
  locate(text: string): number[] {
    const found: number[] = []
    return this.guarded(() => this.match?.(text, found)) === undefined ? [] : found.sort((a, b) => a - b)
  }

  add(item: ListItem): void {
    this.items.push(item)
    this.schedule()
  }

  replace(items: ListItem[]): void {
    this.items = items
    this.restart([], 0)
  }

  search(query: Query): void {
    const narrower = this.match && narrows(this.query, query)
    this.query = query
    this.match = compile(query)
    if (narrower) this.restart(this.survivors.concat(this.candidates.slice(this.position)), this.next)
    else this.restart([], 0)
  }

  /** Resolves when every item so far has been looked at. */
  async settled(): Promise<void> {
    if (this.busy) await new Promise<void>(resolve => this.waiting.push(resolve))
  }

  private restart(candidates: number[], next: number): void {
    Object.assign(this, { candidates, next, position: 0, survivors: [], tiers: [] })
    this.tierOf.clear()
    this.work()
  }

  private schedule(): void {
    this.slice ??= setImmediate(() => this.work())
  }

  private work(): void {
    clearImmediate(this.slice)
    this.slice = undefined
    const { match } = this
    const done = !match || this.guarded(() => this.scan(match)) !== false
    if (done) for (const resolve of this.waiting.splice(0)) resolve()
    else this.schedule()
    this.listener.progressed()
  }

  private guarded<T>(work: () => T): T | undefined {
    if (this.query.matcher !== 'regex') return work()
    try {
      return runWithTimeout(REGEXP_TIMEOUT_MS, work)
    } catch {
      this.match = () => undefined
      this.listener.failed('That expression takes too long')
      return undefined
    }
  }

  /** True when nothing is left. */
  private scan(match: Match): boolean {
    const { items, candidates } = this
    const deadline = performance.now() + SLICE_MS
    for (let seen = 1; this.position < candidates.length || this.next < items.length; seen++) {
      if (seen % 256 === 0 && performance.now() > deadline) return false
      const index = this.position < candidates.length ? candidates[this.position++]! : this.next++
      const item = items[index]!
      const score = match(item.filterText || uncoloured(item).label)
      if (score !== undefined) this.keep(index, score, item)
    }
    return true
  }

  private keep(index: number, score: number, { sortText }: ListItem): void {
    this.survivors.push(index)
    if (!this.ranks) return
    let tier = this.tierOf.get(score)
    if (!tier) {
      this.tierOf.set(score, (tier = { score, indexes: [], unsorted: false }))
      this.tiers.push(tier)
      this.tiers.sort((a, b) => b.score - a.score)
    }
    tier.indexes.push(index)
    tier.unsorted ||= sortText !== undefined
  }

  private get ranks(): boolean {
    return this.sorts && this.query.matcher === 'fuzzy'
  }

  private indexAt(rank: number): number {
    if (!this.ranks) return this.survivors[rank] ?? -1
    for (const tier of this.tiers) {
      if (rank < tier.indexes.length) return this.inOrder(tier)[rank] ?? -1
      rank -= tier.indexes.length
    }
    return -1
  }

  private inOrder(tier: Tier): number[] {
    if (!tier.unsorted || this.busy) return tier.indexes
    const key = (index: number) => this.items[index]!.sortText ?? ''
    tier.unsorted = false
    return tier.indexes.sort((a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0))
  }
}
