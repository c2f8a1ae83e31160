import { isCancellation } from '../base/cancellation'
import { UserError } from '../base/errors'
import { Emitter } from '../base/events'
import type { Disposable } from '../base/lifetime'
import type { Log } from '../base/log'
import type { ProviderKind, ProviderOptions, ProviderResult, ProviderTypes } from './provider-types'
import { type DocumentSelector, score } from './selector'

export interface Registration<K extends ProviderKind> extends ProviderOptions {
  selector: DocumentSelector
  provider: ProviderTypes[K]
}

export interface Answer<K extends ProviderKind, T> {
  from: Registration<K>
  value: T
}

type Subject = { uri: string; languageId: string }

/** Where servers and extensions offer features, and features find them. */
export class Providers {
  private readonly byKind = new Map<ProviderKind, readonly unknown[]>()
  private readonly changed = new Emitter<ProviderKind>()
  readonly onDidChange = this.changed.event

  constructor(private readonly log: Log) {}

  register<K extends ProviderKind>(
    kind: K,
    selector: DocumentSelector,
    provider: ProviderTypes[K],
    options: ProviderOptions,
  ): Disposable {
    const registration: Registration<K> = { ...options, selector, provider }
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

  has(kind: ProviderKind, document: Subject): boolean {
    return this.all(kind).some(({ selector }) => score(selector, document) > 0)
  }

  /** For what the user has asked for, where having no provider is an error. */
  require(kind: ProviderKind, document: Subject): void {
    if (!this.has(kind, document)) throw new UserError(`No ${kind} provider serves this buffer`)
  }

  /**
   * Asks all of a document's providers at once; without a document, all there are. One that fails is logged, and spoils
   * only its own answer. So does one that is silent for `graceMs` after another has had something to say.
   */
  async ask<K extends ProviderKind, T>(
    kind: K,
    document: Subject | undefined,
    question: (provider: ProviderTypes[K], from: Registration<K>) => ProviderResult<T>,
    graceMs = 3000,
  ): Promise<Answer<K, T>[]> {
    let timer: NodeJS.Timeout | undefined
    let giveUp: (nothing: undefined) => void
    const tooLate = new Promise<undefined>(resolve => (giveUp = resolve))
    const answers: Answer<K, T>[][] = await Promise.all(
      (document ? this.matching(kind, document) : this.all(kind)).map(async from => {
        try {
          const value = await Promise.race([question(from.provider, from), tooLate])
          if (Array.isArray(value) ? value.length : value) timer ??= setTimeout(giveUp, graceMs, undefined)
          return value == null ? [] : [{ from, value }]
        } catch (error) {
          if (!isCancellation(error)) this.log.error(`The ${kind} provider of ${from.owner} failed:`, error)
          return []
        }
      }),
    )
    clearTimeout(timer)
    return answers.flat()
  }

  private set(kind: ProviderKind, registrations: readonly unknown[]): void {
    this.byKind.set(kind, registrations)
    this.changed.fire(kind)
  }
}
