// What the adapters of all providers share.
import type * as vscode from 'vscode'
import type { Awaitable } from '../../../base/async'
import { CancellationError } from '../../../base/errors'
import type { CancellationToken } from '../../../base/events'
import type { ProviderKind, ProviderOptions, ProviderTypes } from '../../../languages/provider-types'
import type { ApiContext } from '../api-context'
import { Handle } from '../convert/handle'
import * as to from '../convert/to-protocol'
import { toSelector } from './language-ids'

type Result<T> = Awaitable<T | null | undefined>

/** A provider's answer, converted if there is one. */
export async function one<T, U>(answer: Result<T>, convert: (value: T) => U): Promise<U | undefined> {
  const value = await answer
  return value == null ? undefined : convert(value)
}

export function each<T, U>(answer: Result<readonly T[]>, convert: (value: T) => U): Promise<U[] | undefined> {
  return one(answer, values => to.list(values, convert))
}

/** Hands a provider its own object back. It may fill that in, or answer with another. */
export function resolver<T, U extends { data?: unknown }>(
  resolve: ((value: T, token: CancellationToken) => Result<T>) | undefined,
  convert: (value: T) => U,
) {
  return (
    resolve &&
    (async (value: U, token: CancellationToken): Promise<U> => {
      const original = Handle.read<T>(value.data)
      return original ? convert((await resolve(original, token)) ?? original) : value
    })
  )
}

export function createRegistrar({ context, owner, documents }: ApiContext) {
  const languageOf = ({ uri, languageId }: { uri: string; languageId: string }) =>
    documents.get(uri)?.languageId ?? languageId

  function register<K extends ProviderKind, P extends object>(
    kind: K,
    selector: vscode.DocumentSelector,
    provider: P,
    adapt: (provider: P) => ProviderTypes[K],
    options?: Partial<ProviderOptions>,
  ): vscode.Disposable {
    const adapted = adapt(owner.supervised(provider))
    const details = { ...options, origin: { id: owner.id } }
    return owner.own(context.providers.register(kind, toSelector(selector, languageOf), adapted, details))
  }

  return {
    register,

    /** The `register…Provider` of a kind that takes no options. */
    registering:
      <K extends ProviderKind, P extends object>(kind: K, adapt: (provider: P) => ProviderTypes[K]) =>
      (selector: vscode.DocumentSelector, provider: P) =>
        register(kind, selector, provider, adapt),

    view({ uri }: { uri: string }): vscode.TextDocument {
      const document = documents.get(uri)
      if (!document) throw new CancellationError()
      return document
    },
  }
}
