// What a server asks of the editor, where the library's own answer would not do.
import type { BaseLanguageClient } from 'vscode-languageclient'
import * as lsp from 'vscode-languageserver-protocol'
import { messageOf } from '../base/errors'
import { canonicalUri, pathOf } from '../base/uri'
import { openUrl } from '../ui/url'
import { type DocumentSelector, score } from '../workspace/selector'
import type { DiagnosticCollection } from '../workspace/diagnostics'
import type { ClientOptions } from './client-options'
import type { Host } from './host'

/** Of a server's messages in one second, the rest go only to its output channel. */
const MESSAGES_PER_SECOND = 5

/** The library drops the version, without which diagnostics that arrive late would land on the wrong text. */
function takeDiagnostics(client: BaseLanguageClient, { disabledFeatures }: ClientOptions): void {
  client.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
    if (disabledFeatures?.includes('diagnostics')) return
    // The library declares VS Code's values here, and is given the protocol's.
    const publish = (target: unknown, published: lsp.Diagnostic[]) =>
      (client.diagnostics as DiagnosticCollection | undefined)?.set(String(target), published, version ?? undefined)
    const { handleDiagnostics } = client.middleware as {
      handleDiagnostics?(uri: string, diagnostics: lsp.Diagnostic[], next: typeof publish): void
    }
    if (handleDiagnostics) handleDiagnostics(canonicalUri(uri), diagnostics, publish)
    else publish(uri, diagnostics)
  })
}

function showMessages(client: BaseLanguageClient, { dialogs }: Host): void {
  let [since, count] = [0, 0]
  client.onNotification(lsp.ShowMessageNotification.type, ({ type, message }) => {
    if (Date.now() - since > 1000) [since, count] = [Date.now(), 0]
    client.outputChannel.appendLine(String(message))
    if (type > lsp.MessageType.Info || ++count > MESSAGES_PER_SECOND) return
    const level = type === lsp.MessageType.Error ? 'error' : type === lsp.MessageType.Warning ? 'warning' : 'info'
    void dialogs.message(level, String(message), [], client.name)
  })
}

/** The editor would fetch or run something for a URL, so it opens only files and what this server serves. */
function opensInEditor(uri: string, host: Host, client: BaseLanguageClient): boolean {
  const { documentSelector = [] } = client.clientOptions
  const provided = client.getFeature(lsp.TextDocumentContentRequest.method)?.getProviders() ?? []
  const schemes = [...(documentSelector as DocumentSelector), ...provided].flatMap(filter =>
    typeof filter === 'object' && filter.scheme ? { scheme: filter.scheme } : [],
  )
  return Boolean(pathOf(uri) || host.documents.get(uri) || score(schemes, { uri, languageId: '' }))
}

function showDocuments(client: BaseLanguageClient, host: Host): void {
  const show = async ({ uri, external, takeFocus, selection }: lsp.ShowDocumentParams) => {
    try {
      if (pathOf(uri) || (!external && opensInEditor(uri, host, client))) {
        const name = host.documents.nameOf(uri)
        await host.editor.request('jump.showDocument', name, Boolean(takeFocus), selection?.start)
      } else await openUrl(host, uri)
      return { success: true }
    } catch (error) {
      host.messages.warn(`${client.name} could not show a document: ${messageOf(error)}`)
      return { success: false }
    }
  }
  client.onRequest(lsp.ShowDocumentRequest.type, (params, token) => {
    const middleware = client.middleware.window?.showDocument
    return middleware ? middleware(params, token, show) : show(params)
  })
}

/** The library's own answer does not say why an edit was refused. */
function applyEdits(client: BaseLanguageClient, { edits }: Host): void {
  const apply = ({ edit }: lsp.ApplyWorkspaceEditParams) => edits.attempt(edit)
  client.onRequest(lsp.ApplyWorkspaceEditRequest.type, params => {
    const middleware = client.middleware.workspace?.handleApplyEdit
    return middleware ? middleware(params, apply) : apply(params)
  })
}

export function answerRequests(client: BaseLanguageClient, host: Host, options: ClientOptions): void {
  takeDiagnostics(client, options)
  showMessages(client, host)
  showDocuments(client, host)
  applyEdits(client, host)
}
