import { isCancellation } from '../../base/cancellation'
import { messageOf, UserError } from '../../base/errors'
import type { Document } from '../../workspace/document'
import type { ProviderKind, ProviderResult, ProviderTypes } from '../../workspace/provider-types'
import type { Answer, Providers } from '../../workspace/providers'

/** Asks every provider on the user's behalf. That there is none, or that all have failed, is an error and not "nothing". */
export async function askAll<K extends ProviderKind, T>(
  providers: Providers,
  kind: K,
  document: Document,
  question: (provider: ProviderTypes[K]) => ProviderResult<T>,
): Promise<Answer<K, T>[]> {
  providers.require(kind, document)
  const { length } = providers.matching(kind, document)
  const faults: string[] = []
  const answers = await providers.ask(kind, document, async (provider, { owner }) => {
    try {
      return await question(provider)
    } catch (error) {
      if (!isCancellation(error)) faults.push(`${owner}: ${messageOf(error)}`)
      throw error
    }
  })
  if (faults.length === length) throw new UserError(`The ${kind} request failed. ${faults.join('; ')}`)
  return answers
}
