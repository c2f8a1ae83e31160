import { isCancellation } from '../../../base/cancellation'
import { CancellationTokenSource } from '../../../base/events'
import type { Log } from '../../../base/log'
import { Batch, type BatchOrigin } from '../batch'
import type { Candidates, CompletionRequest } from '../source'
import { type ActiveSource, originOf } from '../sources'
import { ProvisionalCandidates } from './provisional'

/** A request for a word that has not been typed yet, and its answer. */
export class EarlyRequest {
  batch: Batch | undefined
  /** Its `order` is known only once a session takes it. */
  readonly origin: BatchOrigin
  running = true
  /** Resolves when the source has answered or failed, whether it was cancelled or not. */
  readonly done: Promise<void>
  private candidates: ProvisionalCandidates | undefined
  private readonly cancellation = new CancellationTokenSource()
  private readonly token = {
    isCancellationRequested: false,
    onCancellationRequested: this.cancellation.token.onCancellationRequested,
  }
  private readonly startedAt = performance.now()
  private endedAt: number | undefined

  constructor(active: ActiveSource, request: CompletionRequest, log: Log) {
    this.origin = originOf(active, request, 0)
    this.done = this.ask(active, request, log)
  }

  /** How long the source has worked on it. */
  get ms(): number {
    return (this.endedAt ?? performance.now()) - this.startedAt
  }

  /**
   * Tells the server to stop, so that the real request need not wait. The token's flag stays down, or the client would
   * throw away the answer of a server that finishes all the same.
   */
  giveWay(): void {
    if (this.running) this.cancellation.cancel()
  }

  /** Ends its use. `real` is the answer that takes its place, if there is one. */
  close(real?: Candidates): void {
    this.token.isCancellationRequested = this.running
    this.giveWay()
    this.candidates?.confirm(real)
  }

  private async ask(active: ActiveSource, request: CompletionRequest, log: Log): Promise<void> {
    try {
      const answer = await active.source.complete(request, this.token)
      if (!answer || this.token.isCancellationRequested) return
      this.candidates = new ProvisionalCandidates(answer, request.start)
      this.batch = new Batch(this.candidates, this.origin)
    } catch (error) {
      if (!isCancellation(error)) log.warn(`The source ${active.source.name} failed an early request:`, error)
    } finally {
      this.running = false
      this.endedAt = performance.now()
    }
  }
}
