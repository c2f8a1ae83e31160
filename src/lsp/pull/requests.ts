import { randomUUID } from 'node:crypto'
import type { BaseLanguageClient } from 'vscode-languageclient'
import * as lsp from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import type { ProviderResult } from '../../workspace/provider-types'
import type { TextDocument } from '../../workspace/text-document'

type AskDocument = (
  document: TextDocument | string,
  previousResultId: string | undefined,
  token: CancellationToken,
) => ProviderResult<lsp.DocumentDiagnosticReport>

type AskWorkspace = (
  previousResultIds: lsp.PreviousResultId[],
  token: CancellationToken,
  report: (part: lsp.WorkspaceDiagnosticReport | null) => void,
) => ProviderResult<lsp.WorkspaceDiagnosticReport>

export interface PullRequests {
  provideDiagnostics: AskDocument
  provideWorkspaceDiagnostics: AskWorkspace
}

interface PullMiddleware {
  provideDiagnostics?(...args: [...Parameters<AskDocument>, next: AskDocument]): ReturnType<AskDocument>
  provideWorkspaceDiagnostics?(...args: [...Parameters<AskWorkspace>, next: AskWorkspace]): ReturnType<AskWorkspace>
}

/** The two requests for diagnostics, each through the client's middleware. */
export function pullRequests(client: BaseLanguageClient, identifier: string | undefined): PullRequests {
  const middleware = client.middleware as PullMiddleware
  const askDocument: AskDocument = (document, previousResultId, token) => {
    const textDocument = { uri: typeof document === 'string' ? document : document.uri }
    return client.sendRequest(lsp.DocumentDiagnosticRequest.type, { identifier, textDocument, previousResultId }, token)
  }
  const askWorkspace: AskWorkspace = async (previousResultIds, token, report) => {
    const partialResultToken = randomUUID()
    const parts = client.onProgress(lsp.WorkspaceDiagnosticRequest.partialResult, partialResultToken, report)
    const params = { identifier, previousResultIds, partialResultToken }
    return client.sendRequest(lsp.WorkspaceDiagnosticRequest.type, params, token).finally(() => parts.dispose())
  }
  return {
    provideDiagnostics: (...args) =>
      middleware.provideDiagnostics ? middleware.provideDiagnostics(...args, askDocument) : askDocument(...args),
    provideWorkspaceDiagnostics: (...args) =>
      middleware.provideWorkspaceDiagnostics
        ? middleware.provideWorkspaceDiagnostics(...args, askWorkspace)
        : askWorkspace(...args),
  }
}

/** Whether the server failed only because it was busy, and wants to be asked again. */
export function asksForRetry(error: unknown): boolean {
  if (!(error instanceof lsp.ResponseError)) return false
  const { ServerCancelled, RequestCancelled, ContentModified } = lsp.LSPErrorCodes
  const refuses = lsp.DiagnosticServerCancellationData.is(error.data) && !error.data.retriggerRequest
  return [ServerCancelled, RequestCancelled, ContentModified].some(code => code === error.code) && !refuses
}
