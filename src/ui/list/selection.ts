import type { Filter } from './filter'
import type { ListItem } from './types'

/** The cursor of a list, and the items that the user has marked. Marks outlast a change of the input. */
export class Selection {
  private readonly marked = new Set<ListItem>()
  private wanted = 0
  /** The rank at which a visual selection started. */
  anchor: number | undefined

  constructor(
    private readonly filter: Filter,
    private readonly limit: number,
  ) {}

  /** How many items can be reached. */
  get count(): number {
    return Math.min(this.filter.count, this.limit)
  }

  get rank(): number {
    return Math.max(Math.min(this.wanted, this.count - 1), 0)
  }

  set rank(rank: number) {
    this.wanted = Math.max(Math.min(rank, this.count - 1), 0)
  }

  get current(): ListItem | undefined {
    return this.filter.at(this.rank)
  }

  /** What an action is for. */
  get targets(): ListItem[] {
    const chosen = new Set([...this.marked, ...(this.anchor === undefined ? [] : this.swept())])
    return chosen.size ? [...chosen] : this.swept()
  }

  has(rank: number, item: ListItem): boolean {
    return this.marked.has(item) || (this.anchor !== undefined && (rank - this.anchor) * (rank - this.rank) <= 0)
  }

  /** Marks or unmarks the current item, or those of the visual selection. */
  toggle(): void {
    for (const item of this.swept()) if (!this.marked.delete(item)) this.marked.add(item)
    this.anchor = undefined
  }

  markAll(): void {
    for (const item of this.between(0, this.count - 1)) this.marked.add(item)
  }

  clear(): void {
    this.marked.clear()
    this.anchor = undefined
  }

  private swept(): ListItem[] {
    const { rank, anchor = rank } = this
    return this.between(Math.min(anchor, rank), Math.max(anchor, rank))
  }

  private between(first: number, last: number): ListItem[] {
    return Array.from({ length: last - first + 1 }, (_, offset) => this.filter.at(first + offset) ?? []).flat()
  }
}
