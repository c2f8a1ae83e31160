import { isDeepStrictEqual } from 'node:util'
import type { ServerCapabilities } from 'vscode-languageserver-protocol'
import type { ClientState } from '../../editor/tasks/neovim'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { score } from '../../workspace/selector'
import { documentCapabilities, workspaceCapabilities } from './capabilities'
import type { Servers } from './servers'

/** Keeps the client attached to each buffer that has a provider or a running server, with its capabilities. */
export class Attachments {
  private readonly attached = new Map<Document, ServerCapabilities>()
  private workspace: ClientState | undefined
  private due = false

  constructor(
    private readonly context: Context,
    private readonly servers: Servers,
  ) {
    const { providers, documents, folders, commands, settings } = context
    const schedule = () => this.schedule()
    for (const source of [providers, folders, commands, settings]) source.onDidChange(schedule)
    documents.onDidOpen(schedule)
    documents.onDidClose(document => this.set(document, undefined))
    for (const { client } of servers.all) client?.onDidChangeState(schedule)
    servers.onDidCreateClient(({ client }) => client?.onDidChangeState(schedule))
    this.update()
  }

  /** A server registers all of its providers in one turn of the event loop. */
  private schedule(): void {
    if (!this.due) setImmediate(() => this.update())
    this.due = true
  }

  private update(): void {
    const { context } = this
    this.due = false
    const folders = context.folders.all.map(({ uri, path }) => ({ uri, name: path }))
    const workspace = { folders, capabilities: workspaceCapabilities(context) }
    if (!isDeepStrictEqual(workspace, this.workspace)) context.editor.notify('client.setWorkspace', workspace)
    this.workspace = workspace
    const running = this.servers.all.filter(({ state }) => state === 'running')
    for (const document of context.documents.all) {
      const capabilities = documentCapabilities(context, document)
      const isServed = Object.keys(capabilities).length > 0 || running.some(({ selector }) => score(selector, document))
      this.set(document, isServed ? capabilities : undefined)
    }
  }

  private set(document: Document, capabilities: ServerCapabilities | undefined): void {
    if (isDeepStrictEqual(capabilities, this.attached.get(document))) return
    if (capabilities) this.attached.set(document, capabilities)
    else this.attached.delete(document)
    this.context.editor.notify('client.setBuffer', document.bufnr, capabilities)
  }
}
