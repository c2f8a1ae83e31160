// The one place where a request goes to several providers, and their answers and failures are gathered.
import { type Awaitable, withTimeout } from '../base/async'
import { isCancellation } from '../base/cancellation'
import { messageOf, UserError } from '../base/errors'
import type { Document } from '../workspace/document'
import type { ProviderKind, ProviderTypes } from './provider-types'
import type { Providers, Registration } from './providers'

/** How long the other providers may take once one has answered. */
const GRACE_MS = 3000
/** The same for what is only looked at, where a late answer is worth less than a quick one. */
export const SHORT_GRACE_MS = 500

export interface Failure {
  /** The provider's name. */
  name: string
  error: unknown
}

/** What a query gives. It never rejects. */
export interface Answers<T> {
  kind: ProviderKind
  /** In the order of their providers. */
  values: T[]
  /** A cancelled request is no failure. */
  failures: Failure[]
  /** How many providers there were to ask. */
  providerCount: number
  /** The version of the document that the values are for. */
  version: number
}

/** A value that remembers its provider, which alone can resolve it or run its command. */
export interface Provided<K extends ProviderKind, T> {
  value: T
  from: Registration<K>
}

export interface RequestOptions<K extends ProviderKind> {
  /** The providers to ask; by default, all of the document's. */
  among?: readonly Registration<K>[]
  /** Ask one after the other, until one has something. */
  inTurn?: boolean
  /** A provider that takes longer has nothing. */
  timeoutMs?: number
  graceMs?: number
}

/** Without a document, it asks all providers of the kind. One that fails or lags spoils only its own answer. */
export async function request<K extends ProviderKind, T>(
  providers: Providers,
  kind: K,
  document: Document | undefined,
  ask: (provider: ProviderTypes[K], from: Registration<K>) => Awaitable<T[]>,
  { among, inTurn, timeoutMs, graceMs = GRACE_MS }: RequestOptions<K> = {},
): Promise<Answers<T>> {
  const asked = among ?? (document ? providers.matching(kind, document) : providers.all(kind))
  const answers: Answers<T> = {
    kind,
    values: [],
    failures: [],
    providerCount: asked.length,
    version: document?.version ?? 0,
  }
  let graceTimer: NodeJS.Timeout | undefined
  let endGrace: () => void
  const graceEnded = new Promise<void>(resolve => (endGrace = resolve))
  const askOne = async (from: Registration<K>): Promise<T[]> => {
    try {
      const answer = Promise.race([ask(from.provider, from), graceEnded])
      const values = (await (timeoutMs ? withTimeout(timeoutMs, answer) : answer)) || []
      if (values.length) graceTimer ??= setTimeout(endGrace, graceMs)
      return values
    } catch (error) {
      if (isCancellation(error)) return []
      providers.log.error(`The ${kind} provider of ${from.name} failed:`, error)
      answers.failures.push({ name: from.name, error })
      return []
    }
  }
  if (inTurn) {
    for (const from of asked) if (!answers.values.length) answers.values = await askOne(from)
  } else {
    answers.values = (await Promise.all(asked.map(askOne))).flat()
  }
  clearTimeout(graceTimer)
  return answers
}

export const providedBy = <K extends ProviderKind, T>(from: Registration<K>, values: T[]): Provided<K, T>[] =>
  values.map(value => ({ value, from }))

/** The answers with their values merged, sorted or converted. */
export function merge<T, U>(answers: Answers<T>, convert: (values: T[]) => U[]): Answers<U> {
  return { ...answers, values: convert(answers.values) }
}

export const noProviderError = (kind: ProviderKind) => new UserError(`No ${kind} provider serves this buffer`)

/** The values, unless every provider has failed. */
export function valuesUnlessFailed<T>({ kind, values, failures, providerCount }: Answers<T>): T[] {
  if (!providerCount || failures.length < providerCount) return values
  const reasons = failures.map(({ name, error }) => `${name}: ${messageOf(error)}`)
  throw new UserError(`The ${kind} request failed. ${reasons.join('; ')}`)
}

/** For what the user has asked for: that there is no provider is an error too, and not "nothing found". */
export function requireValues<T>(answers: Answers<T>): T[] {
  if (!answers.providerCount) throw noProviderError(answers.kind)
  return valuesUnlessFailed(answers)
}
