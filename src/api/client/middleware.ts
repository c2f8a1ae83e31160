import type * as lsp from 'vscode-languageserver-protocol'
import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { ProviderResult } from '../../languages/provider-types'
import type * as api from '../providers'
import type { LinesTextDocument } from '../snapshot'
import type { Unchecked } from '../types'

/** Takes the arguments of a step and then the step itself, to call, change or skip. */
export type Around<Step> = Step extends (...args: infer A) => infer R
  ? (...args: [...A, next: (...args: A) => R]) => R
  : never
type Notice<T> = (value: T, next: (value: T) => Promise<void>) => Awaitable<void>

export type ProvideCompletionItemsSignature = (
  document: LinesTextDocument,
  position: lsp.Position,
  context: api.CompletionContext,
  token: CancellationToken,
) => ProviderResult<lsp.CompletionItem[] | lsp.CompletionList>
export type ResolveCompletionItemSignature = NonNullable<api.CompletionItemProvider['resolveCompletionItem']>
export type ProvideSignatureHelpSignature = (
  document: LinesTextDocument,
  position: lsp.Position,
  context: lsp.SignatureHelpContext,
  token: CancellationToken,
) => ProviderResult<lsp.SignatureHelp>
export type ProvideHoverSignature = api.HoverProvider['provideHover']
export type ProvideDefinitionSignature = api.DefinitionProvider['provideDefinition']
export type ProvideReferencesSignature = api.ReferenceProvider['provideReferences']
export type ProvideCodeActionsSignature = api.CodeActionProvider['provideCodeActions']
export type ProvideCodeLensesSignature = api.CodeLensProvider['provideCodeLenses']
export type ProvideDocumentSymbolsSignature = api.DocumentSymbolProvider['provideDocumentSymbols']
export type ProvideWorkspaceSymbolsSignature = (
  query: string,
  token: CancellationToken,
) => ProviderResult<lsp.WorkspaceSymbol[]>
export type ProvideDocumentFormattingEditsSignature =
  api.DocumentFormattingEditProvider['provideDocumentFormattingEdits']
export type ProvideDocumentRangeFormattingEditsSignature =
  api.DocumentRangeFormattingEditProvider['provideDocumentRangeFormattingEdits']
export type ProvideRenameEditsSignature = api.RenameProvider['provideRenameEdits']
export type HandleDiagnosticsSignature = (uri: string, diagnostics: lsp.Diagnostic[]) => void

export interface WorkspaceMiddleware {
  configuration?: Around<(params: lsp.ConfigurationParams, token: CancellationToken) => Unchecked>
  didChangeConfiguration?: Notice<string[] | undefined>
  didChangeWatchedFile?: Notice<lsp.FileEvent>
  [step: string]: ((...args: Unchecked[]) => Unchecked) | undefined
}

/** Stands between the editor and a server. Values are the protocol's own, and URIs are strings. */
export interface Middleware {
  didOpen?: Notice<LinesTextDocument>
  didChange?: Notice<lsp.DidChangeTextDocumentParams & { bufnr: number; document: LinesTextDocument }>
  didSave?: Notice<LinesTextDocument>
  didClose?: Notice<LinesTextDocument>
  willSave?: Notice<{ document: LinesTextDocument; reason: 1 | 2 | 3 }>
  willSaveWaitUntil?: Around<(event: { document: LinesTextDocument; reason: 1 | 2 | 3 }) => PromiseLike<lsp.TextEdit[]>>
  handleDiagnostics?: Around<HandleDiagnosticsSignature>
  provideDiagnostics?: Around<
    (
      document: LinesTextDocument,
      previousResultId: string | undefined,
      token: CancellationToken,
    ) => ProviderResult<lsp.DocumentDiagnosticReport>
  >
  provideWorkspaceDiagnostics?: (...args: Unchecked[]) => ProviderResult<lsp.WorkspaceDiagnosticReport>
  provideCompletionItem?: Around<ProvideCompletionItemsSignature>
  resolveCompletionItem?: Around<ResolveCompletionItemSignature>
  provideInlineCompletionItems?: Around<api.InlineCompletionItemProvider['provideInlineCompletionItems']>
  provideHover?: Around<ProvideHoverSignature>
  provideSignatureHelp?: Around<ProvideSignatureHelpSignature>
  provideDefinition?: Around<ProvideDefinitionSignature>
  provideDeclaration?: Around<ProvideDefinitionSignature>
  provideTypeDefinition?: Around<ProvideDefinitionSignature>
  provideImplementation?: Around<ProvideDefinitionSignature>
  provideReferences?: Around<ProvideReferencesSignature>
  provideDocumentHighlights?: Around<api.DocumentHighlightProvider['provideDocumentHighlights']>
  provideDocumentSymbols?: Around<ProvideDocumentSymbolsSignature>
  provideWorkspaceSymbols?: Around<ProvideWorkspaceSymbolsSignature>
  resolveWorkspaceSymbol?: Around<api.WorkspaceSymbolProvider['resolveWorkspaceSymbol']>
  provideCodeActions?: Around<ProvideCodeActionsSignature>
  resolveCodeAction?: Around<api.CodeActionProvider['resolveCodeAction']>
  provideCodeLenses?: Around<ProvideCodeLensesSignature>
  resolveCodeLens?: Around<api.CodeLensProvider['resolveCodeLens']>
  provideDocumentFormattingEdits?: Around<ProvideDocumentFormattingEditsSignature>
  provideDocumentRangeFormattingEdits?: Around<ProvideDocumentRangeFormattingEditsSignature>
  provideDocumentRangesFormattingEdits?: Around<
    (
      document: LinesTextDocument,
      ranges: lsp.Range[],
      options: lsp.FormattingOptions,
      token: CancellationToken,
    ) => ProviderResult<lsp.TextEdit[]>
  >
  provideOnTypeFormattingEdits?: Around<api.OnTypeFormattingEditProvider['provideOnTypeFormattingEdits']>
  prepareRename?: Around<api.RenameProvider['prepareRename']>
  provideRenameEdits?: Around<ProvideRenameEditsSignature>
  provideDocumentLinks?: Around<api.DocumentLinkProvider['provideDocumentLinks']>
  resolveDocumentLink?: Around<api.DocumentLinkProvider['resolveDocumentLink']>
  provideDocumentColors?: Around<api.DocumentColorProvider['provideDocumentColors']>
  provideColorPresentations?: Around<api.DocumentColorProvider['provideColorPresentations']>
  provideFoldingRanges?: Around<api.FoldingRangeProvider['provideFoldingRanges']>
  provideSelectionRanges?: Around<api.SelectionRangeProvider['provideSelectionRanges']>
  prepareCallHierarchy?: Around<api.CallHierarchyProvider['prepareCallHierarchy']>
  provideCallHierarchyIncomingCalls?: Around<api.CallHierarchyProvider['provideCallHierarchyIncomingCalls']>
  provideCallHierarchyOutgoingCalls?: Around<api.CallHierarchyProvider['provideCallHierarchyOutgoingCalls']>
  prepareTypeHierarchy?: Around<api.TypeHierarchyProvider['prepareTypeHierarchy']>
  provideTypeHierarchySupertypes?: Around<api.TypeHierarchyProvider['provideTypeHierarchySupertypes']>
  provideTypeHierarchySubtypes?: Around<api.TypeHierarchyProvider['provideTypeHierarchySubtypes']>
  provideDocumentSemanticTokens?: Around<api.DocumentSemanticTokensProvider['provideDocumentSemanticTokens']>
  provideDocumentSemanticTokensEdits?: Around<api.DocumentSemanticTokensProvider['provideDocumentSemanticTokensEdits']>
  provideDocumentRangeSemanticTokens?: Around<
    api.DocumentRangeSemanticTokensProvider['provideDocumentRangeSemanticTokens']
  >
  provideLinkedEditingRange?: Around<api.LinkedEditingRangeProvider['provideLinkedEditingRanges']>
  provideInlayHints?: Around<api.InlayHintsProvider['provideInlayHints']>
  resolveInlayHint?: Around<api.InlayHintsProvider['resolveInlayHint']>
  executeCommand?: Around<(command: string, args: Unchecked[]) => ProviderResult<Unchecked>>
  handleWorkDoneProgress?: Around<
    (
      token: lsp.ProgressToken,
      params: lsp.WorkDoneProgressBegin | lsp.WorkDoneProgressReport | lsp.WorkDoneProgressEnd,
    ) => void
  >
  handleRegisterCapability?: (
    params: lsp.RegistrationParams,
    next: (...args: Unchecked[]) => Unchecked,
  ) => Promise<void>
  handleUnregisterCapability?: (
    params: lsp.UnregistrationParams,
    next: (...args: Unchecked[]) => Unchecked,
  ) => Promise<void>
  sendRequest?: Around<
    (type: string | lsp.MessageSignature, params: Unchecked, token: CancellationToken | undefined) => Promise<Unchecked>
  >
  sendNotification?: (
    type: string | lsp.MessageSignature,
    next: (type: Unchecked, params?: Unchecked) => Promise<void>,
    params: Unchecked,
  ) => Promise<void>
  workspace?: WorkspaceMiddleware
  window?: {
    showDocument?: (
      params: lsp.ShowDocumentParams,
      token: CancellationToken,
      next: (...args: Unchecked[]) => Unchecked,
    ) => Promise<lsp.ShowDocumentResult>
  }
}
