// The providers that explain code, and lead to other code.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { UserError } from '../../../base/errors'
import type { ApiContext } from '../api-context'
import * as from from '../convert/from-protocol'
import { Handle } from '../convert/handle'
import * as answers from '../convert/to-answers'
import * as to from '../convert/to-protocol'
import { createRegistrar, each, one, resolver } from './registrar'

type Locations = vscode.ProviderResult<vscode.Definition | vscode.LocationLink[]>

const hierarchyItems = (items: vscode.CallHierarchyItem | vscode.CallHierarchyItem[]) =>
  to.list([items].flat(), answers.hierarchyItem)

function originalOf(item: lsp.CallHierarchyItem): vscode.CallHierarchyItem {
  const original = Handle.read<vscode.CallHierarchyItem>(item.data)
  if (!original) throw new UserError(`${item.name} did not come from this extension, or is too old`)
  return original
}

export function navigationProviders(api: ApiContext) {
  const { register, registering, view } = createRegistrar(api)
  const locating =
    (
      provide: (document: vscode.TextDocument, position: vscode.Position, token: vscode.CancellationToken) => Locations,
    ) =>
    (document: { uri: string }, position: lsp.Position, token: vscode.CancellationToken) =>
      one(provide(view(document), from.position(position), token), to.locations)

  return {
    registerHoverProvider: registering('hover', (provider: vscode.HoverProvider) => ({
      provideHover: (document, position, token) =>
        one(provider.provideHover(view(document), from.position(position), token), answers.hover),
    })),
    registerDefinitionProvider: registering('definition', (provider: vscode.DefinitionProvider) => ({
      provideDefinition: locating((...args) => provider.provideDefinition(...args)),
    })),
    registerDeclarationProvider: registering('declaration', (provider: vscode.DeclarationProvider) => ({
      provideDeclaration: locating((...args) => provider.provideDeclaration(...args)),
    })),
    registerTypeDefinitionProvider: registering('typeDefinition', (provider: vscode.TypeDefinitionProvider) => ({
      provideTypeDefinition: locating((...args) => provider.provideTypeDefinition(...args)),
    })),
    registerImplementationProvider: registering('implementation', (provider: vscode.ImplementationProvider) => ({
      provideImplementation: locating((...args) => provider.provideImplementation(...args)),
    })),
    registerReferenceProvider: registering('reference', (provider: vscode.ReferenceProvider) => ({
      provideReferences: (document, position, about, token) =>
        each(provider.provideReferences(view(document), from.position(position), about, token), to.location),
    })),

    registerDocumentSymbolProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.DocumentSymbolProvider,
      metadata?: { label?: string },
    ) =>
      register(
        'documentSymbol',
        selector,
        given,
        provider => ({
          provideDocumentSymbols: async (document, token) =>
            to.list<vscode.DocumentSymbol | vscode.SymbolInformation, unknown>(
              await provider.provideDocumentSymbols(view(document), token),
              answers.documentSymbol,
            ) as lsp.DocumentSymbol[],
        }),
        { name: metadata?.label },
      ),

    registerWorkspaceSymbolProvider: (given: vscode.WorkspaceSymbolProvider) =>
      register('workspaceSymbols', '*', given, provider => ({
        provideWorkspaceSymbols: (query, token) =>
          each(provider.provideWorkspaceSymbols(query, token), answers.workspaceSymbol),
        resolveWorkspaceSymbol: resolver(provider.resolveWorkspaceSymbol, answers.workspaceSymbol),
      })),

    registerCallHierarchyProvider: registering('callHierarchy', (provider: vscode.CallHierarchyProvider) => ({
      prepareCallHierarchy: (document, position, token) =>
        one(provider.prepareCallHierarchy(view(document), from.position(position), token), hierarchyItems),
      provideCallHierarchyIncomingCalls: (item, token) =>
        each(provider.provideCallHierarchyIncomingCalls(originalOf(item), token), call => ({
          from: answers.hierarchyItem(call.from),
          fromRanges: to.list(call.fromRanges, to.range),
        })),
      provideCallHierarchyOutgoingCalls: (item, token) =>
        each(provider.provideCallHierarchyOutgoingCalls(originalOf(item), token), call => ({
          to: answers.hierarchyItem(call.to),
          fromRanges: to.list(call.fromRanges, to.range),
        })),
    })),

    registerTypeHierarchyProvider: registering('typeHierarchy', (provider: vscode.TypeHierarchyProvider) => ({
      prepareTypeHierarchy: (document, position, token) =>
        one(provider.prepareTypeHierarchy(view(document), from.position(position), token), hierarchyItems),
      provideTypeHierarchySupertypes: (item, token) =>
        one(provider.provideTypeHierarchySupertypes(originalOf(item), token), hierarchyItems),
      provideTypeHierarchySubtypes: (item, token) =>
        one(provider.provideTypeHierarchySubtypes(originalOf(item), token), hierarchyItems),
    })),

    registerSelectionRangeProvider: registering('selectionRange', (provider: vscode.SelectionRangeProvider) => ({
      provideSelectionRanges: (document, positions, token) =>
        each(
          provider.provideSelectionRanges(view(document), positions.map(from.position), token),
          answers.selectionRange,
        ),
    })),

    registerDocumentLinkProvider: registering('documentLink', (provider: vscode.DocumentLinkProvider) => ({
      provideDocumentLinks: (document, token) =>
        each(provider.provideDocumentLinks(view(document), token), answers.documentLink),
      resolveDocumentLink: resolver(provider.resolveDocumentLink, answers.documentLink),
    })),
  } satisfies Partial<typeof vscode.languages>
}
