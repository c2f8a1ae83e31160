// Names for the parts of `Middleware`, and for the steps that they stand around.
import type * as lsp from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import type { ProviderResult } from '../../languages/provider-types'
import type { Around, Middleware, WorkspaceMiddleware } from '../client/middleware'
import type { LinesTextDocument } from '../snapshot'
import type { Thenable } from '../types'
import type * as files from '../workspace/types'
import type { DiagnosticProvider } from './features'

/** The `next` that a member of `Middleware` is given. */
export type Step<Name extends keyof Middleware> =
  NonNullable<Middleware[Name]> extends (...args: infer Args) => unknown
    ? Args extends [...unknown[], infer Next]
      ? Next
      : never
    : never

export type NextSignature<Value, Result> = (value: Value, next: (value: Value) => Result) => Result

export type CallHierarchyIncomingCallsSignature = Step<'provideCallHierarchyIncomingCalls'>
export type CallHierarchyOutgoingCallsSignature = Step<'provideCallHierarchyOutgoingCalls'>
export type DocumentRangeSemanticTokensSignature = Step<'provideDocumentRangeSemanticTokens'>
export type DocumentSemanticsTokensSignature = Step<'provideDocumentSemanticTokens'>
export type DocumentSemanticsTokensEditsSignature = Step<'provideDocumentSemanticTokensEdits'>
export type ExecuteCommandSignature = Step<'executeCommand'>
export type HandleWorkDoneProgressSignature = Step<'handleWorkDoneProgress'>
export type PrepareCallHierarchySignature = Step<'prepareCallHierarchy'>
export type PrepareRenameSignature = Step<'prepareRename'>
export type ProvideColorPresentationSignature = Step<'provideColorPresentations'>
export type ProvideDeclarationSignature = Step<'provideDeclaration'>
export type ProvideDiagnosticSignature = Step<'provideDiagnostics'>
export type ProvideDocumentColorsSignature = Step<'provideDocumentColors'>
export type ProvideDocumentHighlightsSignature = Step<'provideDocumentHighlights'>
export type ProvideDocumentLinksSignature = Step<'provideDocumentLinks'>
export type ProvideFoldingRangeSignature = Step<'provideFoldingRanges'>
export type ProvideImplementationSignature = Step<'provideImplementation'>
export type ProvideInlineCompletionItemsSignature = Step<'provideInlineCompletionItems'>
export type ProvideLinkedEditingRangeSignature = Step<'provideLinkedEditingRange'>
export type ProvideOnTypeFormattingEditsSignature = Step<'provideOnTypeFormattingEdits'>
export type ProvideSelectionRangeSignature = Step<'provideSelectionRanges'>
export type ProvideTypeDefinitionSignature = Step<'provideTypeDefinition'>
export type ResolveCodeActionSignature = Step<'resolveCodeAction'>
export type ResolveCodeLensSignature = Step<'resolveCodeLens'>
export type ResolveDocumentLinkSignature = Step<'resolveDocumentLink'>
export type DidChangeConfigurationSignature = (sections: string[] | undefined) => void
export type DidChangeWatchedFileSignature = (event: lsp.FileEvent) => void
export type ProvideTextDocumentContentSignature = files.TextDocumentContentProvider['provideTextDocumentContent']
export type ProvideWorkspaceDiagnosticSignature = NonNullable<DiagnosticProvider['provideWorkspaceDiagnostics']>
export type ProvideDocumentRangesFormattingEditsSignature = (
  document: LinesTextDocument,
  ranges: lsp.Range[],
  options: lsp.FormattingOptions,
  token: CancellationToken,
) => ProviderResult<lsp.TextEdit[]>

export type CallHierarchyMiddleware = Pick<
  Middleware,
  'prepareCallHierarchy' | 'provideCallHierarchyIncomingCalls' | 'provideCallHierarchyOutgoingCalls'
>
export type ColorProviderMiddleware = Pick<Middleware, 'provideDocumentColors' | 'provideColorPresentations'>
export type DeclarationMiddleware = Pick<Middleware, 'provideDeclaration'>
export type DiagnosticProviderMiddleware = Pick<Middleware, 'provideDiagnostics' | 'provideWorkspaceDiagnostics'>
export type FoldingRangeProviderMiddleware = Pick<Middleware, 'provideFoldingRanges'>
export type GeneralMiddleware = Pick<Middleware, 'sendRequest' | 'sendNotification'>
export type ImplementationMiddleware = Pick<Middleware, 'provideImplementation'>
export type InlineCompletionMiddleware = Pick<Middleware, 'provideInlineCompletionItems'>
export type LinkedEditingRangeMiddleware = Pick<Middleware, 'provideLinkedEditingRange'>
export type SelectionRangeProviderMiddleware = Pick<Middleware, 'provideSelectionRanges'>
export type SemanticTokensMiddleware = Pick<
  Middleware,
  'provideDocumentSemanticTokens' | 'provideDocumentSemanticTokensEdits' | 'provideDocumentRangeSemanticTokens'
>
export type TypeDefinitionMiddleware = Pick<Middleware, 'provideTypeDefinition'>
export type TextDocumentContentMiddleware = { provideTextDocumentContent?: Around<ProvideTextDocumentContentSignature> }
export type ConfigurationWorkspaceMiddleware = Pick<WorkspaceMiddleware, 'configuration'>
export type WindowMiddleware = NonNullable<Middleware['window']>
export type _Middleware = Middleware
export type _WindowMiddleware = WindowMiddleware
export type _WorkspaceMiddleware = WorkspaceMiddleware

export interface WorkspaceFolderWorkspaceMiddleware {
  workspaceFolders?: Around<lsp.RequestHandler0<lsp.WorkspaceFolder[] | null, void>>
  didChangeWorkspaceFolders?: NextSignature<files.WorkspaceFoldersChangeEvent, Promise<void>>
}

export interface FileOperationsMiddleware {
  willCreateFiles?: NextSignature<files.FileWillCreateEvent, Thenable<lsp.WorkspaceEdit | null | undefined>>
  didCreateFiles?: NextSignature<files.FileCreateEvent, Promise<void>>
  willRenameFiles?: NextSignature<files.FileWillRenameEvent, Thenable<lsp.WorkspaceEdit | null | undefined>>
  didRenameFiles?: NextSignature<files.FileRenameEvent, Promise<void>>
  willDeleteFiles?: NextSignature<files.FileWillDeleteEvent, Thenable<lsp.WorkspaceEdit | null | undefined>>
  didDeleteFiles?: NextSignature<files.FileDeleteEvent, Promise<void>>
}
