import type { Disposable } from '../../base/lifetime'
import type { Workspace } from '../../workspace/workspace'
import type { Nearness, Recent } from './bonus'
import { Query } from './query'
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

interface SessionContext extends Pick<Workspace, 'log' | 'profile'> {
  recent: Recent
  nearness: Nearness
  onLateAnswer(): void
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

  /** Asks the sources in reserve, and says whether there were any. */
  askFallbackSources(): boolean {
    const { input, options } = this.current
    if (!this.isWord || input.length < Math.max(options.minTriggerInputLength, 1)) return false
    const { reserve } = this
    this.reserve = []
    for (const active of reserve) this.add(active).ask(this.current)
    return reserve.length > 0
  }

  ranking(): Ranking {
    const { options, document, position } = this.current
    const { recent, nearness } = this.context
    let near: ((text: string) => number) | undefined
    const bonus = (text: string) =>
      recent.bonus(text) + (options.localityBonus ? (near ??= nearness.around(document, position))(text) : 0)
    const batches = this.queries.flatMap(query => query.batch ?? [])
    const awaitsServer = this.queries.some(
      ({ pending, batch, active }) => pending && !batch && active.source.type === 'service',
    )
    return new Ranking(batches, beforeCursor(this.current), options, bonus, { allowTypos: this.isWord, awaitsServer })
  }

  dispose(): void {
    for (const query of this.queries) query.dispose()
  }

  private add(active: ActiveSource): Query {
    const query = new Query(active, this.queries.length, this.context, this.context.onLateAnswer)
    this.queries.push(query)
    return query
  }
}
