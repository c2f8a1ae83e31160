import { type CancellationToken, CancellationTokenSource } from './events'
import type { Disposable } from './lifetime'

export type Awaitable<T> = T | PromiseLike<T>

export function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === 'function'
}

/** The result of `work`, or `undefined` once `ms` have passed. The work itself goes on. */
export async function withTimeout<T>(ms: number, work: Awaitable<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined
  try {
    return await Promise.race([work, new Promise<undefined>(resolve => (timer = setTimeout(resolve, ms, undefined)))])
  } finally {
    clearTimeout(timer)
  }
}

/** For work of which only the newest run matters: each start cancels the one before. */
export class Latest implements Disposable {
  private source: CancellationTokenSource | undefined
  private timer: NodeJS.Timeout | undefined

  start(): CancellationToken {
    this.cancel()
    this.source = new CancellationTokenSource()
    return this.source.token
  }

  /** Runs `work` after `ms`, unless another start or a cancellation comes first. */
  schedule(ms: number, work: (token: CancellationToken) => unknown): void {
    this.timer = setTimeout(work, ms, this.start())
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.source?.cancel()
    this.source = undefined
  }

  dispose(): void {
    this.cancel()
  }
}

/** Makes a value on first use. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined
  return () => (made ??= { value: make() }).value
}
