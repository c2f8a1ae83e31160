import type { CancellationToken } from '../../../base/events'
import type { Documentation } from '../../../ui/page'
import type { Candidates, Item } from '../source'

type Owned = [candidates: Candidates, item: unknown]

/** The items that look like one: all that have its name and kind, and those of them that also have its details. */
function lookalikes(among: Candidates, [owner, item]: Owned): { named: unknown[]; equal: unknown[] } {
  const text = owner.filterText(item)
  const { label, kind } = owner.describe(item)
  const detailsOf = (candidates: Candidates, one: unknown) => {
    const { detail, description } = candidates.describe(one)
    return JSON.stringify([detail, description, candidates.documentation?.(one)])
  }
  const details = detailsOf(owner, item)
  const named = among.items.filter(other => {
    const described = among.filterText(other) === text ? among.describe(other) : undefined
    return described?.label === label && described.kind === kind
  })
  return { named, equal: named.filter(other => detailsOf(among, other) === details) }
}

/**
 * An early answer, while it stands in for the real one. A user may choose from its rows, which then stay. Such an item
 * is resolved and accepted as its counterpart in the real answer, since a server may resolve only the items of its
 * last list: typescript-language-server would give another item's import.
 */
export class ProvisionalCandidates implements Candidates {
  readonly provisional = true
  readonly items: readonly unknown[]
  private real: Candidates | undefined
  private readonly counterparts = new Map<unknown, Owned | undefined>()
  private markConfirmed!: () => void
  private readonly confirmed = new Promise<void>(resolve => (this.markConfirmed = resolve))

  constructor(
    private readonly early: Candidates,
    private readonly wordStart: number,
  ) {
    this.items = early.items
  }

  /** Takes the real answer, or `undefined` if none will come. */
  confirm(real: Candidates | undefined): void {
    this.real = real
    this.markConfirmed()
  }

  filterText(item: unknown): string {
    return this.early.filterText(item)
  }

  start(item: unknown): number {
    return this.early.start?.(item) ?? this.wordStart
  }

  sortText(item: unknown): string | undefined {
    return this.early.sortText?.(item)
  }

  preselected(item: unknown): boolean {
    return this.early.preselected?.(item) ?? false
  }

  describe(early: unknown): Item {
    const [candidates, item] = this.counterpartOf(early) ?? [this.early, early]
    return candidates.describe(item)
  }

  documentation(early: unknown): Documentation[] {
    const [candidates, item] = this.counterpartOf(early) ?? [this.early, early]
    return candidates.documentation?.(item) ?? []
  }

  async resolve(early: unknown, token: CancellationToken): Promise<void> {
    await this.confirmed
    if (token.isCancellationRequested) return
    // With no real answer, the early list is still the server's last.
    const [candidates, item] = (this.real ? this.counterpartOf(early) : [this.early, early]) ?? []
    await candidates?.resolve?.(item, token)
  }

  async accept(early: unknown): Promise<void> {
    const [candidates, item] = this.counterpartOf(early) ?? [this.early, early]
    await candidates.accept?.(item)
  }

  private counterpartOf(item: unknown): Owned | undefined {
    const { early, real, counterparts } = this
    if (real && !counterparts.has(item)) {
      const own = lookalikes(early, [early, item])
      const { named, equal } = lookalikes(real, [early, item])
      const found = own.named.length === 1 && named.length === 1 ? named[0] : equal[own.equal.indexOf(item)]
      counterparts.set(item, found === undefined ? undefined : [real, found])
    }
    return counterparts.get(item)
  }
}
