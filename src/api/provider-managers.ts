// The members `languages.…Manager`. They are in no typings of coc.nvim, but published extensions call providers through them.
import type { ProviderKind } from '../languages/provider-types'
import type { Providers } from '../languages/providers'
import type * as api from './providers'
import type { DocumentSelector } from './types'

export interface ProviderManager<P> {
  /** Those of every server and extension, for whichever documents, oldest first. */
  readonly providers: ReadonlySet<{ selector: DocumentSelector; provider: P }>
}

export function createProviderManagers(registry: Providers) {
  const managerOf = <P>(kind: ProviderKind): ProviderManager<P> => ({
    get providers() {
      const oldestFirst = registry.all(kind).toReversed()
      return new Set(
        oldestFirst.map(({ selector, provider }) => ({ selector: [...selector], provider: provider as P })),
      )
    },
  })
  return {
    definitionManager: managerOf<api.DefinitionProvider>('definition'),
    declarationManager: managerOf<api.DeclarationProvider>('declaration'),
    typeDefinitionManager: managerOf<api.TypeDefinitionProvider>('typeDefinition'),
    implementationManager: managerOf<api.ImplementationProvider>('implementation'),
    referenceManager: managerOf<api.ReferenceProvider>('reference'),
    documentSymbolManager: managerOf<api.DocumentSymbolProvider>('documentSymbol'),
  }
}
