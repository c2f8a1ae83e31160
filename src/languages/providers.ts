import { Emitter, type Event } from '../base/events'
import { type Disposable, Scope } from '../base/lifetime'
import type { Log } from '../base/log'
import { type DocumentSelector, score } from '../workspace/selector'
import type { ProviderKind, ProviderOptions, ProviderTypes } from './provider-types'

export interface Registration<K extends ProviderKind> extends ProviderOptions {
  name: string
  selector: DocumentSelector
  provider: ProviderTypes[K]
}

type Subject = { uri: string; languageId: string }

/** Where servers and extensions register their providers. The queries beside this file ask them. */
export class Providers {
  private readonly byKind = new Map<ProviderKind, readonly unknown[]>()
  private readonly changed = new Emitter<ProviderKind>()
  readonly onDidChange = this.changed.event

  constructor(readonly log: Log) {}

  register<K extends ProviderKind>(
    kind: K,
    selector: DocumentSelector,
    provider: ProviderTypes[K],
    options: ProviderOptions,
  ): Disposable {
    const registration: Registration<K> = { ...options, name: options.name ?? options.origin.id, selector, provider }
    this.set(kind, [registration, ...this.all(kind)])
    return {
      dispose: () =>
        this.set(
          kind,
          this.all(kind).filter(other => other !== registration),
        ),
    }
  }

  /** Newest first. */
  all<K extends ProviderKind>(kind: K): readonly Registration<K>[] {
    return (this.byKind.get(kind) ?? []) as readonly Registration<K>[]
  }

  /** Those for a document: by priority, then by how well they fit, then newest first. */
  matching<K extends ProviderKind>(kind: K, document: Subject): Registration<K>[] {
    const fit = ({ selector }: Registration<K>) => score(selector, document)
    return this.all(kind)
      .filter(fit)
      .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0) || fit(b) - fit(a))
  }

  /** Those for a document that have a name; without one, all of them. */
  named<K extends ProviderKind>(kind: K, document: Subject, name: string | undefined): Registration<K>[] {
    return this.matching(kind, document).filter(from => !name || from.name === name)
  }

  has(kind: ProviderKind, document: Subject): boolean {
    return this.all(kind).some(({ selector }) => score(selector, document) > 0)
  }

  /** Listens to the event with which each provider of a kind, present or future, says that its answers have changed. */
  onDidRefresh<K extends ProviderKind>(
    kind: K,
    eventOf: (provider: ProviderTypes[K]) => Event<void> | undefined,
    listener: (from: Registration<K>) => void,
  ): void {
    let listeners = new Scope()
    const subscribe = () => {
      listeners.dispose()
      listeners = new Scope()
      for (const from of this.all(kind)) {
        const subscription = eventOf(from.provider)?.(() => listener(from))
        if (subscription) listeners.add(subscription)
      }
    }
    this.onDidChange(changed => changed === kind && subscribe())
    subscribe()
  }

  private set(kind: ProviderKind, registrations: readonly unknown[]): void {
    this.byKind.set(kind, registrations)
    this.changed.fire(kind)
  }
}
