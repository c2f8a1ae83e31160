// The library reaches the editor through `require('vscode')`, so this one reference cannot be passed in.
import type { Event } from '../../../base/events'
import type { Scope } from '../../../base/lifetime'
import type { Host } from '../../host'

let bound: Host | undefined
let constructing: Scope | undefined
let acting: string | undefined

export function bindHost(host: Host): void {
  bound = host
}

export function host(): Host {
  if (!bound) throw new Error('No language client has been made yet')
  return bound
}

/** The library never removes the listeners that it adds in a client's constructor. Until told, `scope` owns them. */
export function whileConstructing(scope: Scope): () => void {
  constructing = scope
  return () => (constructing = undefined)
}

/** Some of the library's calls do not say which client makes them. Those made during `work` are this one's. */
export function actingFor<T>(id: string, work: () => T): T {
  const outer = acting
  acting = id
  try {
    return work()
  } finally {
    acting = outer
  }
}

export function actingClient(): string | undefined {
  return acting
}

/** One of the host's events, with the value that VS Code would give. */
export function relay<T, U>(source: (host: Host) => Event<T>, convert: (value: T) => U): Event<U> {
  return (listener, thisArgs, disposables) => {
    const subscription = source(host())(value => listener.call(thisArgs, convert(value)))
    disposables?.push(subscription)
    return constructing?.add(subscription) ?? subscription
  }
}
