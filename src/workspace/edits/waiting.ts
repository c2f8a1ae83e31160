import type { Log } from '../../base/log'

export interface Waiting {
  /** Holds the operation back, within its deadline. Call it before the listener returns. */
  waitUntil(work: PromiseLike<unknown>): void
}

/** Fires an event, and gives what its listeners asked to be waited for. Work that fails comes to nothing. */
export function gather(log: Log, fire: (waiting: Waiting) => void): Promise<unknown>[] {
  const gathered: Promise<unknown>[] = []
  let firing = true
  fire({
    waitUntil(work) {
      if (!firing) throw new Error('waitUntil() must be called before the listener returns')
      gathered.push(Promise.resolve(work).catch((error: unknown) => log.error('waitUntil() failed:', error)))
    },
  })
  firing = false
  return gathered
}
