import type { Diagnostic, SemanticTokensLegend } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { ProviderKind, ProviderOptions, ProviderTypes } from '../../../languages/provider-types'
import { score } from '../../../workspace/selector'
import type { OwnedSelector } from '../converters'
import { actingClient, host } from './binding'

type Details = Partial<ProviderOptions>

function registering<K extends ProviderKind, Rest extends unknown[]>(kind: K, details?: (...rest: Rest) => Details) {
  return (selector: OwnedSelector, provider: ProviderTypes[K], ...rest: Rest) =>
    host().providers.register(kind, selector, provider, { ...selector.optionsFor(kind), ...details?.(...rest) })
}

const triggers = (...triggerCharacters: string[]) => ({ triggerCharacters })
const withLegend = (legend: SemanticTokensLegend) => ({ legend })

/** Where a server answers `defaultBehavior`, the library gives nothing, which to VS Code means the word at that place. */
function withDefaultWord(provider: ProviderTypes['rename']): ProviderTypes['rename'] {
  const { prepareRename } = provider
  if (!prepareRename) return provider
  return {
    ...provider,
    prepareRename: async (document, position, token) =>
      (await prepareRename(document, position, token)) ?? host().documents.get(document.uri)?.wordRangeAt(position),
  }
}

export const languages = {
  match: score,
  createDiagnosticCollection(name = '') {
    const collection = host().diagnostics.create(name)
    return {
      name,
      get: (uri: URI | string) => collection.get(String(uri)),
      has: (uri: URI | string) => collection.get(String(uri)).length > 0,
      set: (uri: URI | string, diagnostics?: Diagnostic[], version?: number) =>
        collection.set(String(uri), diagnostics, version),
      forEach: (visit: (uri: string, diagnostics: readonly Diagnostic[]) => void) =>
        collection.uris.forEach(uri => visit(uri, collection.get(uri))),
      delete: (uri: URI | string) => collection.set(String(uri), undefined),
      clear: () => collection.clear(),
      dispose: () => collection.dispose(),
    }
  },
  registerCompletionItemProvider: registering('completion', triggers),
  registerInlineCompletionItemProvider: registering('inlineCompletion'),
  registerNextEditProvider: registering('nextEdit'),
  registerHoverProvider: registering('hover'),
  registerSignatureHelpProvider: registering('signature', (...rest: (string | Details)[]) =>
    typeof rest[0] === 'object' ? rest[0] : triggers(...(rest as string[])),
  ),
  registerDefinitionProvider: registering('definition'),
  registerDeclarationProvider: registering('declaration'),
  registerTypeDefinitionProvider: registering('typeDefinition'),
  registerImplementationProvider: registering('implementation'),
  registerReferenceProvider: registering('reference'),
  registerDocumentHighlightProvider: registering('documentHighlight'),
  registerDocumentSymbolProvider: registering('documentSymbol'),
  registerWorkspaceSymbolProvider: (provider: ProviderTypes['workspaceSymbols']) =>
    host().providers.register('workspaceSymbols', ['*'], provider, {
      origin: { id: actingClient() ?? 'a language server' },
    }),
  registerCodeActionsProvider: registering('codeAction', (metadata?: { providedCodeActionKinds?: string[] }) => ({
    codeActionKinds: metadata?.providedCodeActionKinds,
  })),
  registerCodeLensProvider: registering('codeLens'),
  registerDocumentFormattingEditProvider: registering('format'),
  registerDocumentRangeFormattingEditProvider: registering('formatRange'),
  registerOnTypeFormattingEditProvider: registering('formatOnType', triggers),
  registerRenameProvider: (selector: OwnedSelector, provider: ProviderTypes['rename']) =>
    registering('rename')(selector, withDefaultWord(provider)),
  registerDocumentLinkProvider: registering('documentLink'),
  registerColorProvider: registering('documentColor'),
  registerFoldingRangeProvider: registering('foldingRange'),
  registerSelectionRangeProvider: registering('selectionRange'),
  registerCallHierarchyProvider: registering('callHierarchy'),
  registerTypeHierarchyProvider: registering('typeHierarchy'),
  registerDocumentSemanticTokensProvider: registering('semanticTokens', withLegend),
  registerDocumentRangeSemanticTokensProvider: registering('semanticTokensRange', withLegend),
  registerLinkedEditingRangeProvider: registering('linkedEditing'),
  registerInlayHintsProvider: registering('inlayHint'),
}
