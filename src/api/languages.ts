import type { SemanticTokensLegend } from 'vscode-languageserver-protocol'
import type { Disposable } from '../base/lifetime'
import type { ProviderKind, ProviderOptions, ProviderTypes } from '../languages/provider-types'
import { type DiagnosticCollection, viewCollection } from './diagnostic-collection'
import type { Owner } from './owner'
import { createProviderManagers } from './provider-managers'
import type * as api from './providers'
import { createQueries } from './queries'
import type { Runtime } from './runtime'
import { asSelector, type DocumentSelector, type TextDocumentMatch } from './types'

export enum ProviderName {
  FormatOnType = 'formatOnType',
  Rename = 'rename',
  OnTypeEdit = 'onTypeEdit',
  DocumentLink = 'documentLink',
  DocumentColor = 'documentColor',
  FoldingRange = 'foldingRange',
  Format = 'format',
  CodeAction = 'codeAction',
  FormatRange = 'formatRange',
  Hover = 'hover',
  Signature = 'signature',
  WorkspaceSymbols = 'workspaceSymbols',
  DocumentSymbol = 'documentSymbol',
  DocumentHighlight = 'documentHighlight',
  Definition = 'definition',
  Declaration = 'declaration',
  TypeDefinition = 'typeDefinition',
  Reference = 'reference',
  Implementation = 'implementation',
  CodeLens = 'codeLens',
  SelectionRange = 'selectionRange',
  CallHierarchy = 'callHierarchy',
  SemanticTokens = 'semanticTokens',
  SemanticTokensRange = 'semanticTokensRange',
  LinkedEditing = 'linkedEditing',
  InlayHint = 'inlayHint',
  InlineValue = 'inlineValue',
  InlineCompletion = 'inlineCompletion',
  NextEdit = 'nextEdit',
  TypeHierarchy = 'typeHierarchy',
}

export function createLanguages({ context }: Runtime, owner: Owner) {
  const { providers, diagnostics } = context

  function register(
    kind: ProviderKind,
    selector: DocumentSelector | null,
    provider: object,
    options?: Partial<ProviderOptions>,
  ): Disposable {
    const details = { ...options, origin: { id: owner.id } }
    const supervised = owner.supervised(provider as ProviderTypes[ProviderKind])
    return owner.own(providers.register(kind, asSelector(selector), supervised, details))
  }
  const registering =
    <P extends object>(kind: ProviderKind) =>
    (selector: DocumentSelector, provider: P) =>
      register(kind, selector, provider)

  return {
    registerHoverProvider: registering<api.HoverProvider>('hover'),
    registerDefinitionProvider: registering<api.DefinitionProvider>('definition'),
    registerDeclarationProvider: registering<api.DeclarationProvider>('declaration'),
    registerTypeDefinitionProvider: registering<api.TypeDefinitionProvider>('typeDefinition'),
    registerImplementationProvider: registering<api.ImplementationProvider>('implementation'),
    registerReferencesProvider: registering<api.ReferenceProvider>('reference'),
    registerDocumentHighlightProvider: registering<api.DocumentHighlightProvider>('documentHighlight'),
    registerCodeLensProvider: registering<api.CodeLensProvider>('codeLens'),
    registerRenameProvider: registering<api.RenameProvider>('rename'),
    registerDocumentLinkProvider: registering<api.DocumentLinkProvider>('documentLink'),
    registerDocumentColorProvider: registering<api.DocumentColorProvider>('documentColor'),
    registerFoldingRangeProvider: registering<api.FoldingRangeProvider>('foldingRange'),
    registerSelectionRangeProvider: registering<api.SelectionRangeProvider>('selectionRange'),
    registerCallHierarchyProvider: registering<api.CallHierarchyProvider>('callHierarchy'),
    registerTypeHierarchyProvider: registering<api.TypeHierarchyProvider>('typeHierarchy'),
    registerLinkedEditingRangeProvider: registering<api.LinkedEditingRangeProvider>('linkedEditing'),
    registerInlayHintsProvider: registering<api.InlayHintsProvider>('inlayHint'),
    registerInlineCompletionItemProvider: registering<api.InlineCompletionItemProvider>('inlineCompletion'),
    registerNextEditProvider: registering<api.NextEditProvider>('nextEdit'),

    /** Adds a completion source called `name`, marked `shortcut` in the menu. A `null` selector fits all. */
    registerCompletionItemProvider: (
      name: string,
      shortcut: string,
      selector: DocumentSelector | null,
      provider: api.CompletionItemProvider,
      triggerCharacters?: readonly string[],
      priority?: number,
      commitCharacters?: readonly string[],
    ) =>
      register('completion', selector, provider, {
        name,
        shortcut,
        triggerCharacters: triggerCharacters ?? [],
        priority,
        commitCharacters,
        wantsSyntax: true,
      }),

    registerSignatureHelpProvider: (
      selector: DocumentSelector,
      provider: api.SignatureHelpProvider,
      triggerCharacters?: readonly string[],
    ) => register('signature', selector, provider, { triggerCharacters }),

    /** `source` is shown with its actions. With `codeActionKinds`, it is asked only when one of them is wanted. */
    registerCodeActionProvider: (
      selector: DocumentSelector,
      provider: api.CodeActionProvider,
      source?: string,
      codeActionKinds?: readonly string[],
    ) => register('codeAction', selector, provider, { name: source, codeActionKinds }),

    /** The label tells its symbols from those of other providers. */
    registerDocumentSymbolProvider: (
      selector: DocumentSelector,
      provider: api.DocumentSymbolProvider,
      metadata?: { label?: string },
    ) => register('documentSymbol', selector, provider, { name: metadata?.label }),

    registerWorkspaceSymbolProvider: (
      provider: api.WorkspaceSymbolProvider,
      ...legacy: api.WorkspaceSymbolProvider[]
    ) =>
      // A selector used to come first.
      register('workspaceSymbols', '*', legacy[0] ?? provider),

    /** Of a document's formatters, the one with the highest priority is used. */
    registerDocumentFormatProvider: (
      selector: DocumentSelector,
      provider: api.DocumentFormattingEditProvider,
      priority?: number,
    ) => register('format', selector, provider, { priority }),

    registerDocumentRangeFormatProvider: (
      selector: DocumentSelector,
      provider: api.DocumentRangeFormattingEditProvider,
      priority?: number,
    ) => register('formatRange', selector, provider, { priority }),

    registerOnTypeFormattingEditProvider: (
      selector: DocumentSelector,
      provider: api.OnTypeFormattingEditProvider,
      triggerCharacters: readonly string[],
    ) => register('formatOnType', selector, provider, { triggerCharacters }),

    registerDocumentSemanticTokensProvider: (
      selector: DocumentSelector,
      provider: api.DocumentSemanticTokensProvider,
      legend: SemanticTokensLegend,
    ) => register('semanticTokens', selector, provider, { legend }),

    registerDocumentRangeSemanticTokensProvider: (
      selector: DocumentSelector,
      provider: api.DocumentRangeSemanticTokensProvider,
      legend: SemanticTokensLegend,
    ) => register('semanticTokensRange', selector, provider, { legend }),

    createDiagnosticCollection: (name: string = owner.id): DiagnosticCollection =>
      owner.keep(viewCollection(diagnostics.create(name))),

    ...createQueries(context),
    ...createProviderManagers(providers),

    hasProvider: (name: ProviderName | `${ProviderName}`, document: TextDocumentMatch): boolean =>
      providers.has((name === 'onTypeEdit' ? 'formatOnType' : name) as ProviderKind, document),
  }
}
