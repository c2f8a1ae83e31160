/** Starts each piece of work when the one before has ended, in whatever way. */
export class SerialQueue {
  private last: Promise<unknown> = Promise.resolve()

  run<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const result = this.last.then(work)
    this.last = result.catch(() => {})
    return result
  }

  /** Resolves when the work so far has ended. */
  async idle(): Promise<void> {
    await this.last
  }
}
