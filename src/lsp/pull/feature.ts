// Pulled diagnostics. The library's own feature asks at every key, polls the workspace every two seconds, and
// forgets what it knows of a buffer as soon as that is hidden.
import { type BaseLanguageClient, TextDocumentLanguageFeature } from 'vscode-languageclient'
import * as lsp from 'vscode-languageserver-protocol'
import type { Disposable } from '../../base/lifetime'
import type { ClientOptions } from '../client-options'
import type { Host } from '../host'
import { Puller } from './puller'

export class PullDiagnosticsFeature extends TextDocumentLanguageFeature<
  lsp.DiagnosticOptions,
  lsp.DiagnosticRegistrationOptions,
  Puller,
  object
> {
  constructor(
    private readonly client: BaseLanguageClient,
    private readonly host: Host,
    private readonly options: ClientOptions & { diagnosticCollectionName: string },
  ) {
    super(client, lsp.DocumentDiagnosticRequest.type)
  }

  fillClientCapabilities(capabilities: lsp.ClientCapabilities): void {
    const textDocument = (capabilities.textDocument ??= {})
    const { versionSupport, ...understood } = textDocument.publishDiagnostics ?? {}
    textDocument.diagnostic = { ...understood, dynamicRegistration: true, relatedDocumentSupport: true }
    Object.assign((capabilities.workspace ??= {}), { diagnostics: { refreshSupport: true } })
  }

  initialize(capabilities: lsp.ServerCapabilities, documentSelector: lsp.DocumentSelector): void {
    this.client.onRequest(lsp.DiagnosticRefreshRequest.type, () => this.refresh())
    const [id, registerOptions] = this.getRegistration(documentSelector, capabilities.diagnosticProvider)
    if (id && registerOptions) this.register({ id, registerOptions })
  }

  refresh(): void {
    for (const puller of this.getAllProviders()) puller.onDidChangeDiagnosticsEmitter.fire()
  }

  protected registerLanguageProvider(registration: lsp.DiagnosticRegistrationOptions): [Disposable, Puller] {
    const { client, host, options } = this
    const collection = host.diagnostics.create(options.diagnosticCollectionName)
    const puller = new Puller(client, host, collection, registration, options.diagnosticPullOptions ?? {})
    return [puller, puller]
  }
}
