// The shapes of what `LanguageClient.getFeature()` gives.
import type * as lsp from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { CancellationToken, Emitter } from '../../base/events'
import type { ProviderResult } from '../../languages/provider-types'
import type { DynamicFeature } from '../client/types'
import type { DidChangeTextDocumentParams } from '../document-change'
import type * as api from '../providers'
import type { Event, TextDocumentMatch } from '../types'
import type { TextDocumentContentProvider } from '../workspace/types'

export type FeatureState =
  | { kind: 'document'; id: string; registrations: boolean; matches: boolean }
  | { kind: 'workspace' | 'window'; id: string; registrations: boolean }
  | { kind: 'static' }

export interface TextDocumentProviderFeature<Provider> {
  readonly registrationLength: number
  getProvider(document: lsp.TextDocument): Provider | undefined
}

export interface WorkspaceProviderFeature<Provider> {
  getProviders(): Provider[] | undefined
}

export interface NotificationFeature<Send> {
  getProvider(document: TextDocumentMatch): { send: Send }
}

export interface TextDocumentSendFeature<Send> {
  getProvider(document: lsp.TextDocument): { send: Send } | undefined
}

export interface NotificationSendEvent<Cause, Params> {
  original: Cause
  type: lsp.ProtocolNotificationType<Params, lsp.TextDocumentRegistrationOptions>
  params: Params
}

export interface NotifyingFeature<Cause, Params> {
  onNotificationSent: Event<NotificationSendEvent<Cause, Params>>
}

/** A feature that keeps the server's copy of a document current. */
export type SyncFeature<Cause, Params, Options = lsp.TextDocumentRegistrationOptions> = DynamicFeature<Options> &
  TextDocumentSendFeature<(cause: Cause) => Promise<void>> &
  NotifyingFeature<Cause, Params>

export type DidOpenTextDocumentFeatureShape = SyncFeature<lsp.TextDocument, lsp.DidOpenTextDocumentParams> & {
  openDocuments: Iterable<lsp.TextDocument>
}
export type DidChangeTextDocumentFeatureShape = SyncFeature<
  DidChangeTextDocumentParams,
  Pick<DidChangeTextDocumentParams, 'textDocument' | 'contentChanges'>,
  lsp.TextDocumentChangeRegistrationOptions
>
export type DidSaveTextDocumentFeatureShape = SyncFeature<lsp.TextDocument, lsp.DidSaveTextDocumentParams>
export type DidCloseTextDocumentFeatureShape = SyncFeature<lsp.TextDocument, lsp.DidCloseTextDocumentParams>

/** Takes the parts of a workspace's diagnostics as they come. */
export type ResultReporter = (part: lsp.WorkspaceDiagnosticReportPartialResult | null) => void

export interface DiagnosticProvider {
  onDidChangeDiagnostics: Event<void> | undefined
  provideDiagnostics(
    document: lsp.TextDocument | URI,
    previousResultId: string | undefined,
    token: CancellationToken,
  ): ProviderResult<lsp.DocumentDiagnosticReport>
  provideWorkspaceDiagnostics?(
    resultIds: lsp.PreviousResultId[],
    token: CancellationToken,
    report: ResultReporter,
  ): ProviderResult<lsp.WorkspaceDiagnosticReport>
}

export interface InlineValuesProvider {
  onDidChangeInlineValues?: Event<void>
  provideInlineValues(
    document: lsp.TextDocument,
    range: lsp.Range,
    context: lsp.InlineValueContext,
    token: CancellationToken,
  ): ProviderResult<lsp.InlineValue[]>
}

export interface CodeLensProviderShape {
  provider?: api.CodeLensProvider
  onDidChangeCodeLensEmitter: Emitter<void>
}

export interface DiagnosticProviderShape {
  diagnostics: DiagnosticProvider
  onDidChangeDiagnosticsEmitter: Emitter<void>
  forget(document: lsp.TextDocument): void
}

export interface DiagnosticFeatureShape {
  refresh(): void
}

export interface FoldingRangeProviderShape {
  provider: api.FoldingRangeProvider
  onDidChangeFoldingRange: Emitter<void>
}

export interface InlayHintsProviderShape {
  provider: api.InlayHintsProvider
  onDidChangeInlayHints: Emitter<void>
}

export interface InlineValueProviderShape {
  provider: InlineValuesProvider
  onDidChangeInlineValues: Emitter<void>
}

export interface SemanticTokensProviderShape {
  full?: api.DocumentSemanticTokensProvider
  range?: api.DocumentRangeSemanticTokensProvider
  onDidChangeSemanticTokensEmitter: Emitter<void>
}

export interface TextDocumentContentProviderShape {
  scheme: string
  provider: TextDocumentContentProvider
  onDidChangeEmitter: Emitter<URI>
}
