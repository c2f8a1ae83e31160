// Definitions, declarations, implementations and references.
import type { Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { ProviderTypes } from './provider-types'
import type { Providers } from './providers'
import { type Answers, merge, request } from './request'
import { asLocations, distinctLocations, type TargetLocation } from './validate'

type Kind = 'definition' | 'declaration' | 'typeDefinition' | 'implementation' | 'reference'

/** `use` is a reference that is no declaration. */
export type Relation = Kind | 'use'

const METHODS = {
  definition: 'provideDefinition',
  declaration: 'provideDeclaration',
  typeDefinition: 'provideTypeDefinition',
  implementation: 'provideImplementation',
} as const

type Provider = Partial<
  ProviderTypes['definition'] &
    ProviderTypes['declaration'] &
    ProviderTypes['typeDefinition'] &
    ProviderTypes['implementation'] &
    ProviderTypes['reference']
>

/** One for each place, however many providers name it. */
export async function getLocations(
  providers: Providers,
  document: Document,
  position: Position,
  relation: Relation,
  token: CancellationToken,
  graceMs?: number,
): Promise<Answers<TargetLocation>> {
  const kind = relation === 'use' ? 'reference' : relation
  const { textDocument } = document
  const ask = (provider: Provider) =>
    kind === 'reference'
      ? provider.provideReferences?.(textDocument, position, { includeDeclaration: relation === 'reference' }, token)
      : provider[METHODS[kind]]?.(textDocument, position, token)
  const answers = await request(providers, kind, document, async provider => asLocations(await ask(provider)), {
    graceMs,
  })
  return merge(answers, distinctLocations)
}
