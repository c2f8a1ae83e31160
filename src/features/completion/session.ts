import type { Disposable } from '../../base/lifetime'
import type { Batch } from './batch'
import { bonusFor, type Recent } from './bonus'
import type { Nearness } from './nearness'
import { Query, type QueryContext } from './query'
import { Ranking } from './rank'
import type { CompletionRequest } from './source'
import type { ActiveSource } from './sources'

export interface Trigger {
  /** The sources to ask now. Those that a character `triggered` are told so. */
  asked: ActiveSource[]
  triggered: ActiveSource[]
  /** Those to ask as soon as a word has begun that the first ones have nothing for. */
  reserve: ActiveSource[]
  /** It goes on when the input is empty. */
  needsNoInput: boolean
}

export interface SessionContext extends QueryContext {
  recent: Recent
  nearness: Nearness
}

export const beforeCursor = ({ line, position }: CompletionRequest) => line.slice(0, position.character)

/** The completion of one word: from the key that opens it until the word is accepted, left or given up. */
export class CompletionSession implements Disposable {
  private readonly queries: Query[] = []
  private readonly first: CompletionRequest
  private reserve: ActiveSource[]

  constructor(
    private current: CompletionRequest,
    private readonly trigger: Trigger,
    private readonly context: SessionContext,
  ) {
    this.first = current
    this.reserve = trigger.reserve
    const triggerCharacter = [...beforeCursor(current).slice(-2)].at(-1)
    for (const active of trigger.asked) {
      this.add(active).ask(trigger.triggered.includes(active) ? { ...current, triggerCharacter } : current)
    }
  }

  /** The state of the line at the last key. Its `start` is the session's. */
  get request(): CompletionRequest {
    return this.current
  }

  get pending(): boolean {
    return this.queries.some(query => query.pending)
  }

  /** Whether the input is one word. Otherwise the session lasts only while something matches. */
  get isWord(): boolean {
    const { document, line, position, start } = this.current
    return document.keywords.wordStart(line, position.character) <= start
  }

  /** Takes in a key, unless that has left the word. */
  advance(next: CompletionRequest): boolean {
    const { document, start, position, tick, options } = this.current
    const old = beforeCursor(this.current)
    const before = beforeCursor(next)
    // An import that arrives late moves the line.
    const sameLine = next.position.line === position.line || before === old
    if (next.document !== document || next.tick === tick || !sameLine) return false
    if (
      before.length < start + (this.trigger.needsNoInput ? 0 : 1) ||
      !before.startsWith(this.first.line.slice(0, start))
    )
      return false
    if (before.length < old.length && !options.filterOnBackspace) return false
    this.current = { ...next, start, input: before.slice(start) }
    return true
  }

  /** Asks the sources whose answers do not cover the input. */
  refill(): void {
    for (const query of this.queries) query.follow(this.current)
  }

  /** Whether a real answer matches. Early rows decide nothing, so a session goes as it would without them. */
  hasMatches(): boolean {
    return this.rank(this.queries.flatMap(query => query.batch ?? [])).size > 0
  }

  /** Asks the sources in reserve, if the others have nothing for the word, and says whether it did. */
  askFallbackSources(): boolean {
    const { input, options } = this.current
    const { reserve } = this
    if (reserve.length === 0 || !this.isWord || input.length < Math.max(options.minTriggerInputLength, 1)) return false
    if (this.hasMatches()) return false
    this.reserve = []
    for (const active of reserve) this.add(active).ask(this.current)
    return true
  }

  ranking(): Ranking {
    return this.rank(this.queries.flatMap(query => query.provisional ?? query.batch ?? []))
  }

  /** Ends it as the user closes the menu, perhaps by accepting an item. */
  release(): void {
    for (const query of this.queries) query.release()
  }

  dispose(): void {
    for (const query of this.queries) query.dispose()
  }

  private rank(batches: Batch[]): Ranking {
    const { options } = this.current
    const bonus = bonusFor(this.current, this.context)
    const awaitsServer = this.queries.some(
      ({ pending, batch, active }) => pending && !batch && active.source.type === 'service',
    )
    return new Ranking(batches, beforeCursor(this.current), options, bonus, { allowTypos: this.isWord, awaitsServer })
  }

  private add(active: ActiveSource): Query {
    const query = new Query(active, this.queries.length, this.context)
    this.queries.push(query)
    return query
  }
}
