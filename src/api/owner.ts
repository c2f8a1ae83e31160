import { isThenable } from '../base/async'
import { CancellationError, messageOf } from '../base/errors'
import type { Disposable, Scope } from '../base/lifetime'
import type { Event } from './types'

/** The extension behind one facade. It owns what is registered through that, and answers for its callbacks. */
export class Owner {
  private lastFault: string | undefined

  constructor(
    readonly id: string,
    readonly scope: Scope,
    private readonly voice: { tell(error: unknown): void; log(error: unknown): void; time(): () => void },
  ) {}

  /** Ends a resource with the extension, unless it is ended sooner through the result. */
  own(resource: Disposable, disposables?: Disposable[] | null): Disposable {
    let ended = false
    const owned = {
      dispose: () => {
        if (ended) return
        ended = true
        this.scope.release(owned)
        resource.dispose()
      },
    }
    disposables?.push(owned)
    return this.scope.add(owned)
  }

  /** The same for an object that the extension is handed as it is. */
  keep<T extends Disposable>(resource: T): T {
    resource.dispose = this.own({ dispose: resource.dispose.bind(resource) }).dispose
    return resource
  }

  /** A fault that repeats, as one at each key would, is shown once. */
  readonly failed = (error: unknown): undefined => {
    if (error instanceof CancellationError) return
    if (messageOf(error) === this.lastFault) this.voice.log(error)
    else this.voice.tell(error)
    this.lastFault = messageOf(error)
  }

  /** A callback that neither throws nor rejects. The profile has the time for which it held the core. */
  guard<A extends unknown[]>(callback: (...args: A) => unknown, thisArg?: unknown): (...args: A) => unknown {
    if (typeof callback !== 'function') throw new TypeError(`A callback must be a function, not ${String(callback)}`)
    return (...args) => {
      const ended = this.voice.time()
      try {
        const result = callback.apply(thisArg, args)
        return isThenable(result) ? result.then(undefined, this.failed) : result
      } catch (error) {
        return this.failed(error)
      } finally {
        ended()
      }
    }
  }

  /** One of the core's events as this extension sees it. */
  event<T>(source: (listener: (value: T) => void) => Disposable): Event<T>
  event<T, U>(source: (listener: (value: T) => void) => Disposable, convert: (value: T) => U): Event<U>
  event<T>(source: (listener: (value: T) => void) => Disposable, convert = (value: T): unknown => value) {
    return (listener: (value: unknown) => unknown, thisArg?: unknown, disposables?: Disposable[]) => {
      const guarded = this.guard(listener, thisArg)
      return this.own(
        source(value => guarded(convert(value))),
        disposables,
      )
    }
  }
}
