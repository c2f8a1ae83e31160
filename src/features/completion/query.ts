import { isThenable } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import { CancellationTokenSource } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { Workspace } from '../../workspace/workspace'
import { Batch } from './batch'
import type { HeadStart, Prefetch } from './prefetch/prefetch'
import type { Candidates, CompletionRequest } from './source'
import { type ActiveSource, originOf } from './sources'

export interface QueryContext extends Pick<Workspace, 'log' | 'profile'> {
  prefetch: Pick<Prefetch, 'claim'>
  /** For an answer that comes later than `ask` returns. */
  onLateAnswer(): void
}

/** One source's part in a session: at most one request running, and its latest answer. */
export class Query implements Disposable {
  batch: Batch | undefined
  private running: { cancellation: CancellationTokenSource; timer?: NodeJS.Timeout } | undefined
  /** The line up to the cursor, when it was last asked. */
  private askedAt = ''
  private askedForCharacter = false
  /** The document's version in a request that got no answer because the text changed meanwhile. */
  private overtakenAt: number | undefined
  /** Lasts until the source has answered for all that has been typed. */
  private headStart: HeadStart | undefined
  private released = false

  constructor(
    readonly active: ActiveSource,
    private readonly order: number,
    private readonly context: QueryContext,
  ) {}

  get pending(): boolean {
    return this.running !== undefined
  }

  /** An early answer, to show until the first real one is there. */
  get provisional(): Batch | undefined {
    return this.pending && !this.batch?.texts.length ? this.headStart?.early?.batch : undefined
  }

  ask(request: CompletionRequest): void {
    this.cancel()
    if (!this.headStart) this.claimHeadStart(request)
    this.askedAt = request.line.slice(0, request.position.character)
    this.askedForCharacter = Boolean(request.triggerCharacter) && !request.input
    this.overtakenAt = undefined
    const running: typeof this.running = (this.running = { cancellation: new CancellationTokenSource() })
    const timed = this.context.profile.start('source', this.active.source.name)
    const settle = (candidates: Candidates | undefined) => {
      if (this.running !== running) return false
      // Some servers drop a request when a change arrives, with null or the error ContentModified.
      if (!candidates && request.version !== request.document.version) this.overtakenAt = request.version
      else this.batch = candidates && new Batch(candidates, originOf(this.active, request, this.order))
      timed()
      clearTimeout(running.timer)
      this.running = undefined
      return true
    }
    const fail = (error: unknown) => {
      if (!isCancellation(error)) this.context.log.error(`The source ${this.active.source.name} failed:`, error)
      return undefined
    }
    try {
      const answer = this.active.source.complete(request, running.cancellation.token)
      if (!isThenable(answer)) return void settle(answer)
      running.timer = setTimeout(() => this.giveUp(), request.options.timeout)
      void Promise.resolve(answer)
        .then(settle)
        .catch((error: unknown) => settle(fail(error)))
        .then(settled => settled && this.onLateAnswer())
    } catch (error) {
      settle(fail(error))
    }
  }

  /**
   * Asks again if what it has, or is about to get, does not cover the input. While a request for a shorter input
   * is running, that one still matters: cancelling it at each key would starve a slow server.
   */
  follow(request: CompletionRequest): void {
    const before = request.line.slice(0, request.position.character)
    const incomplete = !this.pending && this.batch?.candidates.incomplete === true
    const overtaken = this.overtakenAt !== undefined && this.overtakenAt !== request.version
    if (!before.startsWith(this.askedAt) || this.declinedBefore(request)) this.ask(request)
    else if (overtaken || (incomplete && before !== this.askedAt)) this.ask({ ...request, again: incomplete })
  }

  /** Ends it as the user closes the menu. If they have accepted an early row, that still needs the real answer. */
  release(): void {
    if (this.pending && this.headStart?.early?.batch) this.released = true
    else this.dispose()
  }

  dispose(): void {
    this.cancel()
    this.finishHeadStart()
  }

  private claimHeadStart(request: CompletionRequest): void {
    this.headStart = this.context.prefetch.claim(this.active, request)
    const early = this.headStart?.early
    if (!early) return
    early.origin.order = this.order
    if (early.running) void early.done.then(() => this.provisional && this.onLateAnswer())
  }

  private finishHeadStart(): void {
    this.headStart?.finish(this.batch)
    this.headStart = undefined
  }

  private onLateAnswer(): void {
    if (!this.released) this.context.onLateAnswer()
    if (!this.pending) this.finishHeadStart()
  }

  private cancel(): void {
    clearTimeout(this.running?.timer)
    this.running?.cancellation.cancel()
    this.running = undefined
  }

  /** A source may have nothing for its trigger, such as a space, and plenty for the word that follows. */
  private declinedBefore({ input, options }: CompletionRequest): boolean {
    if (!this.askedForCharacter || this.pending || this.batch?.candidates.items.length) return false
    const wanted = options.autoTrigger === 'always' && !this.active.source.triggerOnly
    return wanted && input.length >= Math.max(options.minTriggerInputLength, 1)
  }

  private giveUp(): void {
    this.context.log.warn(`The source ${this.active.source.name} did not answer within suggest.timeout`)
    this.cancel()
    this.batch = undefined
    this.onLateAnswer()
  }
}
