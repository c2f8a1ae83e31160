import { randomUUID } from 'node:crypto'
import type { BaseLanguageClient } from 'vscode-languageclient'
import * as lsp from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import { isCancellation } from '../../base/cancellation'
import type { CancellationToken } from '../../base/events'
import type { ProviderResult } from '../../languages/provider-types'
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
  const asUri = (uri: string) => client.code2ProtocolConverter.asUri(URI.parse(uri))
  const askDocument: AskDocument = (document, previousResultId, token) => {
    const textDocument = { uri: asUri(typeof document === 'string' ? document : document.uri) }
    return client.sendRequest(lsp.DocumentDiagnosticRequest.type, { identifier, textDocument, previousResultId }, token)
  }
  const askWorkspace: AskWorkspace = async (known, token, report) => {
    const previousResultIds = known.map(({ uri, value }) => ({ uri: asUri(uri), value }))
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
  const data: unknown = error instanceof lsp.ResponseError && error.data
  return isCancellation(error) && !(lsp.DiagnosticServerCancellationData.is(data) && !data.retriggerRequest)
}
