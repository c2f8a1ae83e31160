import { isThenable } from '../base/async'
import { isCancellation } from '../base/cancellation'
import { messageOf } from '../base/errors'
import type { Disposable, Scope } from '../base/lifetime'
import type { Event } from './types'

/** What an owner needs of the core. */
interface OwnerHooks {
  tell(error: unknown): void
  log(error: unknown): void
  /** Starts the profile's clock, and gives the way to stop it. */
  time(): () => void
  run<T>(work: () => T): T
}

/** Every function leads to the `Object.prototype` of the context in which it was made. */
function realmOf(value: object): object {
  const parent: object | null = Object.getPrototypeOf(value)
  return parent ? realmOf(parent) : value
}

const owners = new WeakMap<object, Owner>()

/** The extension behind one facade. It owns what is registered through that, and answers for its callbacks. */
export class Owner {
  private lastFault: string | undefined

  constructor(
    readonly id: string,
    readonly scope: Scope,
    private readonly ownerHooks: OwnerHooks,
  ) {}

  /** Whose function this is. Objects that all extensions share, such as documents, have no other way to know. */
  static of(callback: object): Owner | undefined {
    return owners.get(realmOf(callback))
  }

  /** Makes this the owner of every function from the same sandbox as `sample`. */
  claim(sample: object): void {
    if (realmOf(sample) !== Object.prototype) owners.set(realmOf(sample), this)
  }

  /** Calls the extension's code, so that it can be named if it never returns. */
  run<T>(work: () => T): T {
    return this.ownerHooks.run(work)
  }

  /** An object of the extension's, whose methods are called through `run`. */
  supervised<T extends object>(given: T): T {
    const get = (_: T, name: string | symbol) => {
      const member: unknown = Reflect.get(given, name)
      return typeof member === 'function' ? (...args: unknown[]) => this.run(() => member.apply(given, args)) : member
    }
    // A proxy of a frozen object could not give other members than that has.
    return new Proxy(Object.create(given), { get })
  }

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
    if (isCancellation(error)) return
    if (messageOf(error) === this.lastFault) this.ownerHooks.log(error)
    else this.ownerHooks.tell(error)
    this.lastFault = messageOf(error)
  }

  /** `run`, with a failure shown rather than thrown. */
  readonly call = <T>(work: () => T): T | undefined => {
    try {
      return this.run(work)
    } catch (error) {
      return this.failed(error)
    }
  }

  /** A callback that neither throws nor rejects. The profile has the time for which it held the core. */
  guard<A extends unknown[]>(callback: (...args: A) => unknown, thisArg?: unknown): (...args: A) => unknown {
    if (typeof callback !== 'function') throw new TypeError(`A callback must be a function, not ${String(callback)}`)
    return (...args) => {
      const ended = this.ownerHooks.time()
      const result = this.call(() => callback.apply(thisArg, args))
      ended()
      return isThenable(result) ? result.then(undefined, this.failed) : result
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
