import type { Disposable } from '../../base/lifetime'

/** Lets one holder in at a time, in the order in which they came. */
export class Mutex {
  private waiting: (() => void)[] | undefined

  get busy(): boolean {
    return this.waiting !== undefined
  }

  /** Gives the function that releases it. */
  async acquire(): Promise<() => void> {
    const { waiting } = this
    const queue = (this.waiting ??= [])
    if (waiting) await new Promise<void>(resolve => waiting.push(resolve))
    let held = true
    return () => {
      if (!held || queue !== this.waiting) return
      held = false
      const next = queue.shift()
      if (next) next()
      else this.waiting = undefined
    }
  }

  async use<T>(work: () => Promise<T>): Promise<T> {
    const release = await this.acquire()
    try {
      return await work()
    } finally {
      release()
    }
  }

  /** Frees it. Those who were waiting never get it. */
  reset(): void {
    this.waiting = undefined
  }
}

export function wait(ms: number): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, ms))
}

/** Works through items, `limit` at a time. A failure rejects when all have had their turn. */
export async function concurrent<T>(items: T[], work: (item: T) => Promise<void>, limit = 3): Promise<void> {
  const queue = items.values()
  const errors: unknown[] = []
  const run = async (item: T) => work(item)
  const worker = async () => {
    for (const item of queue) await run(item).catch((error: unknown) => errors.push(error))
  }
  await Promise.all(Array.from({ length: Math.min(Math.max(limit, 1), items.length) }, worker))
  if (errors.length) throw errors[0]
}

/** Disposes of each, and empties the list. */
export function disposeAll(disposables: Disposable[]): void {
  while (disposables.length) disposables.pop()?.dispose()
}
