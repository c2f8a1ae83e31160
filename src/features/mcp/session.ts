// What one client can ask, on the SDK's server.
import type { CallToolResult } from '@modelcontextprotocol/server'
import type { Dictionary } from '../../base/json'
import type { Connection } from './connection'
import { SERVER_INFO } from './protocol'
import { listResources, readResource, RESOURCE_TEMPLATES } from './resources'
import { Server, z } from './sdk'
import { SeenTexts } from './seen-texts'
import type { ToolHost } from './tool'
import type { Toolbox } from './toolbox'
import type { McpStatus } from './types'

const INSTRUCTIONS = `These tools work in the user's running editor, with its unsaved text and its language servers.
A "uri" is a file URI or a path, and its file need not be open. Lines and characters count from 0, characters in UTF-16.
Read a file before you edit it, and ask for its diagnostics afterwards.`

/** The first version of the protocol with structured results and the titles of tools. */
const STRUCTURED_SINCE = '2025-06-18'

const subscription = { params: z.object({ events: z.array(z.string()).max(100).optional() }) }

export class Session {
  private readonly server = new Server(SERVER_INFO, {
    capabilities: { tools: { listChanged: true }, resources: {}, logging: {} },
    instructions: INSTRUCTIONS,
  })
  private readonly events = new Set<string>()
  /** The tools that the client knows of, once it is initialized. */
  private announced: string | undefined

  constructor(
    readonly connection: Connection,
    private readonly host: ToolHost,
    private readonly toolbox: Toolbox,
    private readonly status: () => McpStatus,
  ) {}

  serve(onClose: () => void): void {
    const { server, host, toolbox } = this
    const seen = new SeenTexts()
    const isOld = () => (server.getNegotiatedProtocolVersion() ?? STRUCTURED_SINCE) < STRUCTURED_SINCE
    server.setRequestHandler('tools/list', () => ({
      tools: toolbox
        .list()
        .map(tool =>
          isOld() ? { name: tool.name, description: tool.description, inputSchema: tool.inputSchema } : tool,
        ),
    }))
    server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
      const result = await toolbox.call(params.name, params.arguments ?? {}, seen, mcpReq.signal)
      return (isOld() ? { content: result.content, isError: result.isError } : result) as CallToolResult
    })
    server.setRequestHandler('resources/list', () => ({ resources: listResources(host) }))
    server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: RESOURCE_TEMPLATES }))
    server.setRequestHandler('resources/read', async ({ params }) => ({
      contents: [await readResource(host, seen, params.uri)],
    }))
    server.setRequestHandler('coc/status', { params: z.unknown() }, () => ({ ...this.status() }))
    server.setRequestHandler('coc/subscribe', subscription, ({ events = [] }) => {
      const subscribed = events.filter(event => event.startsWith('coc/'))
      for (const event of subscribed) this.events.add(event)
      return { subscribed }
    })
    server.setRequestHandler('coc/unsubscribe', subscription, ({ events = [...this.events] }) => ({
      unsubscribed: events.filter(event => this.events.delete(event)),
    }))
    server.oninitialized = () => (this.announced = JSON.stringify(toolbox.list()))
    server.onclose = onClose
    server.onerror = error => host.context.log.debug('An MCP session:', error)
    void server.connect(this.connection)
  }

  /** Tells the client if its tools have changed. */
  announceTools(): void {
    const tools = JSON.stringify(this.toolbox.list())
    if (this.announced === undefined || this.announced === tools) return
    this.announced = tools
    void this.connection.send({ jsonrpc: '2.0', method: 'notifications/tools/list_changed' })
  }

  /** `describe` is called only for a subscriber, and gives nothing for what agents may not see. */
  notify(event: string, describe: () => Dictionary | undefined): void {
    const params = this.events.has(event) && describe()
    if (params) void this.connection.send({ jsonrpc: '2.0', method: event, params })
  }
}
