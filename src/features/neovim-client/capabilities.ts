// What the client offers. It leaves out all that Cocoon shows by itself (completion, diagnostics, semantic tokens,
// inlay hints, lenses, colours) and text synchronisation, so that Neovim does none of that a second time.
import type { ServerCapabilities } from 'vscode-languageserver-protocol'
import type { ProviderKind } from '../../languages/provider-types'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'

const BY_KIND: [ProviderKind, ServerCapabilities][] = [
  ['definition', { definitionProvider: true }],
  ['declaration', { declarationProvider: true }],
  ['typeDefinition', { typeDefinitionProvider: true }],
  ['implementation', { implementationProvider: true }],
  ['reference', { referencesProvider: true }],
  ['hover', { hoverProvider: true }],
  ['documentSymbol', { documentSymbolProvider: true }],
  ['documentHighlight', { documentHighlightProvider: true }],
  ['callHierarchy', { callHierarchyProvider: true }],
  ['typeHierarchy', { typeHierarchyProvider: true }],
  ['codeAction', { codeActionProvider: { resolveProvider: true } }],
  ['rename', { renameProvider: { prepareProvider: true } }],
  ['format', { documentFormattingProvider: true }],
  ['formatRange', { documentFormattingProvider: true, documentRangeFormattingProvider: { rangesSupport: true } }],
  ['foldingRange', { foldingRangeProvider: true }],
  ['selectionRange', { selectionRangeProvider: true }],
]

export function documentCapabilities({ providers, settings }: Context, document: Document): ServerCapabilities {
  const capabilities: ServerCapabilities = {}
  for (const [kind, offered] of BY_KIND) if (providers.has(kind, document)) Object.assign(capabilities, offered)
  const signers = providers.matching('signature', document)
  if (signers.length) {
    // Plugins such as noice open a float at these characters, which would cover ours.
    const triggers = settings.get('signature.enable', document)
      ? []
      : signers.flatMap(from => from.triggerCharacters ?? [])
    capabilities.signatureHelpProvider = { triggerCharacters: [...new Set(triggers)] }
  }
  return capabilities
}

/** Each server's own filters are applied when it is told of a file. */
const EVERY_FILE = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] }

export function workspaceCapabilities({ providers, commands }: Context): ServerCapabilities {
  return {
    workspaceSymbolProvider: providers.all('workspaceSymbols').length > 0,
    executeCommandProvider: { commands: commands.all.map(({ id }) => id) },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: {
        willCreate: EVERY_FILE,
        didCreate: EVERY_FILE,
        willRename: EVERY_FILE,
        didRename: EVERY_FILE,
        willDelete: EVERY_FILE,
        didDelete: EVERY_FILE,
      },
    },
  }
}
