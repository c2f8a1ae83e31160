// The running server: its socket, its discovery file and its sessions.
import { randomBytes } from 'node:crypto'
import net from 'node:net'
import { Scope } from '../../base/lifetime'
import type { Context } from '../../ui/context'
import type { DiagnosticsFeature } from '../diagnostics'
import { Access } from './access'
import { Buffers } from './buffers'
import { Connection, type ConnectionHost } from './connection'
import { type Address, type Instance, publish, withdraw } from './discovery'
import { followEvents } from './events'
import { LanguageServers, type Services } from './language-servers'
import { listen } from './listen'
import { PROTOCOL_VERSION, SERVER_INFO } from './protocol'
import { Session } from './session'
import { readMcpSettings } from './settings'
import type { ToolHost } from './tool'
import { type ExtensionTools, Toolbox } from './toolbox'
import type { McpStatus } from './types'

/** How many sockets may be open beyond `mcp.maxClients`, while they authenticate or are refused. */
const SPARE_SOCKETS = 16

export class McpServer {
  private readonly scope = new Scope()
  private readonly sessions = new Set<Session>()
  private readonly host: ToolHost
  private readonly toolbox: Toolbox
  private address: Address | undefined

  static async start(
    context: Context,
    services: Services,
    diagnostics: DiagnosticsFeature,
    tools: ExtensionTools,
  ): Promise<McpServer> {
    const server = new McpServer(context, services, diagnostics, tools)
    await server.open().catch((error: unknown) => {
      server.dispose()
      throw error
    })
    return server
  }

  private constructor(context: Context, services: Services, diagnostics: DiagnosticsFeature, tools: ExtensionTools) {
    const { scope, sessions } = this
    let values = readMcpSettings(context.settings)
    const settings = () => values
    const access = new Access(context, settings)
    const buffers = scope.add(new Buffers(context, access))
    const servers = new LanguageServers(context, services, settings)
    this.host = { context, settings, access, buffers, servers, allDiagnostics: diagnostics.list }
    this.toolbox = new Toolbox(this.host, tools)

    const announceTools = () => sessions.forEach(session => session.announceTools())
    scope.add(tools.onDidChange(announceTools))
    scope.add(
      context.settings.onDidChange(() => {
        values = readMcpSettings(context.settings)
        announceTools()
      }),
    )
    followEvents(this.host, scope, (event, params) => sessions.forEach(session => session.notify(event, params)))
  }

  status(): McpStatus {
    return {
      running: true,
      ...this.address,
      cwd: this.host.context.folders.cwd,
      protocolVersion: PROTOCOL_VERSION,
      clients: [...this.sessions].map(session => ({ ...session.connection.status })),
      ...this.toolbox.names(),
    }
  }

  dispose(): void {
    this.scope.dispose()
  }

  private async open(): Promise<void> {
    const { scope, sessions } = this
    const { settings, context } = this.host
    const connectionHost: ConnectionHost = {
      token: randomBytes(32).toString('hex'),
      settings,
      hasRoom: () => sessions.size < settings().maxClients,
      admit: connection => {
        const session = new Session(connection, this.host, this.toolbox, () => this.status())
        sessions.add(session)
        session.serve(() => sessions.delete(session))
      },
    }
    const listener = net.createServer(socket => {
      new Connection(socket, connectionHost)
      const owned = scope.add({ dispose: () => socket.destroy() })
      socket.on('close', () => scope.release(owned))
    })
    listener.maxConnections = settings().maxClients + SPARE_SOCKETS
    scope.defer(() => listener.close())
    await this.host.buffers.refresh()
    this.address = await listen(listener, settings())
    listener.on('error', error => context.log.error('The MCP socket failed:', error))
    this.advertise(this.address, connectionHost.token)
  }

  /** The bridge chooses an editor by its folders, so the file follows them. */
  private advertise(address: Address, token: string): void {
    const { folders, editor, environment } = this.host.context
    const startedAt = Date.now()
    const instance = (): Instance => ({
      version: 1,
      pid: environment.pid,
      ...address,
      token,
      protocolVersion: PROTOCOL_VERSION,
      serverInfo: SERVER_INFO,
      cwd: folders.cwd,
      workspaceRoot: this.host.access.root,
      workspaceFolders: folders.all.map(folder => folder.path),
      startedAt,
    })
    publish(instance())
    this.scope.defer(() => withdraw(instance()))
    this.scope.add(folders.onDidChange(() => publish(instance())))
    this.scope.add(editor.on('directory', () => publish(instance())))
  }
}
