// Asks servers in the pause before a word, so that its first letter finds rows. The real request is made all the same,
// and its answer replaces those rows: nothing tells whether a server has cut its list, or has more for a prefix.
import { Latest, withTimeout } from '../../../base/async'
import type { CancellationToken } from '../../../base/events'
import { Matcher } from '../../../base/match/matcher'
import type { Keystroke } from '../../../editor/tasks/windows'
import type { Workspace } from '../../../workspace/workspace'
import type { Batch } from '../batch'
import type { CompletionRequest, CompletionSource } from '../source'
import type { ActiveSource, Sources } from '../sources'
import { EarlyRequest } from './early-request'
import { Payoff } from './payoff'
import { isOneKey, isStillAt, isWordAt, wordMayStart } from './place'

/** This long without a key is a pause. */
const PAUSE_MS = 35
/** No hand types two keys within this time. */
const BURST_MS = 5

/** What a real request has from asking early. */
export interface HeadStart {
  early: EarlyRequest | undefined
  /** To call once, with the real answer if one has come. */
  finish(real: Batch | undefined): void
}

function hasRowFor(batch: Batch | undefined, { input }: CompletionRequest): boolean {
  const matcher = new Matcher(input)
  return batch?.texts.some(text => matcher.startsLike(text)) ?? false
}

function mayAskEarly({ source }: ActiveSource, { options }: CompletionRequest): boolean {
  if (!source.allowsPrefetch?.()) return false
  const name = source.name.toLowerCase()
  const words = [name, ...name.split(/[^a-z\d]+/)]
  return !options.prefetchExcludes.some(word => words.includes(word.toLowerCase()))
}

export class Prefetch {
  private last: { keystroke: Keystroke; time: number } | undefined
  /** Where a word is expected or being typed, and what has been asked for it. */
  private place: CompletionRequest | undefined
  private readonly unclaimed = new Map<CompletionSource, EarlyRequest>()
  private readonly pause = new Latest()
  private readonly payoffs = new WeakMap<CompletionSource, Payoff>()
  /** The end of each source's last early request. The next waits for that, so they never pile up in a server. */
  private readonly idle = new WeakMap<CompletionSource, Promise<unknown>>()

  constructor(
    private readonly workspace: Pick<Workspace, 'editor' | 'log' | 'profile'>,
    private readonly sources: Sources,
    /** Whether a menu is open or awaited, whose items an early request could make stale. */
    private readonly isCompleting: () => boolean,
  ) {}

  /** Insert mode has begun. `request` is for the cursor, if completion is possible there. */
  enter(keystroke: Keystroke, request: CompletionRequest | undefined): void {
    this.reset()
    this.last = { keystroke, time: Date.now() }
    if (request?.input === '') this.expectWord(keystroke, request)
  }

  /** Takes in a key, before any real request is made for it. The menu's own keys have no `request`. */
  follow(keystroke: Keystroke, request: CompletionRequest | undefined): void {
    const { last, place } = this
    const time = Date.now()
    this.last = { keystroke, time }
    this.pause.cancel()
    if (place && request && isWordAt(place, request)) return
    this.reset()
    if (!request || !last || !wordMayStart(request)) return
    const isByHand = time - last.time >= BURST_MS && isOneKey(last.keystroke, keystroke, request)
    if (isByHand || (place && !keystroke.typed && isStillAt(place, request))) this.expectWord(keystroke, request)
  }

  /** No word has come where one was expected. */
  reset(): void {
    this.pause.cancel()
    this.place = undefined
    for (const [source, early] of this.unclaimed) {
      early.close()
      this.record(source, 'no word followed', early.ms)
    }
    this.unclaimed.clear()
  }

  /** To call before a source gets a real request. */
  claim({ source }: ActiveSource, request: CompletionRequest): HeadStart | undefined {
    const payoff = this.payoffs.get(source)
    const early = this.unclaimed.get(source)
    early?.giveWay()
    if (!payoff || !this.place || !isWordAt(this.place, request)) return undefined
    if (!early) return { early, finish: real => hasRowFor(real, request) && payoff.notAsked() }

    this.unclaimed.delete(source)
    const wasLate = early.running
    if (wasLate) payoff.late()
    const claimedAt = performance.now()
    const finish = (real: Batch | undefined) => {
      early.close(real?.candidates)
      if (!wasLate && hasRowFor(early.batch, request)) {
        payoff.paid()
        return this.record(source, 'paid', performance.now() - claimedAt)
      }
      if (hasRowFor(real, request)) payoff.missed()
      this.record(source, wasLate ? 'came too late' : 'had no row for the word', early.ms)
    }
    return { early, finish }
  }

  private expectWord(keystroke: Keystroke, request: CompletionRequest): void {
    const { prefetch, autoTrigger, triggerCompletionWait } = request.options
    if (!prefetch || autoTrigger !== 'always') return
    this.place = request
    this.pause.schedule(Math.max(PAUSE_MS, triggerCompletionWait), token => this.onPause(keystroke, request, token))
  }

  private async onPause(keystroke: Keystroke, request: CompletionRequest, token: CancellationToken): Promise<void> {
    const { editor, log } = this.workspace
    const { document } = request
    const wanted = this.sources
      .activeAt(document, keystroke)
      .filter(active => mayAskEarly(active, request) && this.payoffOf(active.source).isWorthAsking)
    if (wanted.length === 0 || !(await editor.request('menu.awaitsKey').catch(() => false))) return
    const ask = async (active: ActiveSource) => {
      const { source } = active
      await this.idle.get(source)
      const isStale = token.isCancellationRequested || !document.attached || document.version !== request.version
      if (isStale || this.isCompleting()) return
      const early = new EarlyRequest(active, request, log)
      this.unclaimed.set(source, early)
      this.idle.set(source, withTimeout(request.options.timeout, early.done))
      this.payoffOf(source).asked()
    }
    await Promise.all(wanted.map(ask))
  }

  private payoffOf(source: CompletionSource): Payoff {
    if (!this.payoffs.has(source)) this.payoffs.set(source, new Payoff())
    return this.payoffs.get(source)!
  }

  private record({ name }: CompletionSource, outcome: string, ms: number): void {
    this.workspace.profile.record('prefetch', `${name}: ${outcome}`, ms)
  }
}
