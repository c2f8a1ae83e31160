/** Gives a function that starts each piece of work when the one before has ended, in whatever way. */
export function turns(): <T>(work: () => Promise<T>) => Promise<T> {
  let queue: Promise<unknown> = Promise.resolve()
  return work => {
    const done = queue.then(work)
    queue = done.catch(() => {})
    return done
  }
}
