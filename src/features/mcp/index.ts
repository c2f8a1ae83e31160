// The MCP server, through which agents see what the editor sees. Nothing else of it loads until it is started.
import { messageOf, UserError } from '../../base/errors'
import { Emitter } from '../../base/events'
import { isDictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { SerialQueue } from '../../base/serial-queue'
import type { Context } from '../../ui/context'
import type { DiagnosticsFeature } from '../diagnostics'
import type { Services } from './language-servers'
import type { McpServer } from './server'
import { mcpSettings, readMcpSettings } from './settings'
import { describeStatus } from './status'
import { isBuiltinName, plainName } from './tool-names'
import type { McpStatus, McpTool } from './types'

export type * from './types'

export interface Mcp {
  start(): Promise<void>
  stop(): void
  status(): McpStatus
  /** The status, as lines for the user. */
  describe(): string[]
  registerTool(tool: McpTool): Disposable
  /** Starts the server if the settings ask for that. */
  autoStart(): void
}

function checkTool({ name, handler, inputSchema, outputSchema }: McpTool): void {
  if (typeof name !== 'string' || !name || typeof handler !== 'function')
    throw new TypeError('A tool needs a name and a handler')
  // A client rejects the whole list of tools over one such schema.
  if (
    ![inputSchema, outputSchema ?? inputSchema].every(
      schema => isDictionary(schema) && (schema.type ?? 'object') === 'object',
    )
  )
    throw new TypeError(`The schemas of the tool ${name} must be of type "object"`)
}

export function activateMcp(context: Context, services: Services, diagnostics: DiagnosticsFeature): Mcp {
  const { commands, settings, messages, editor, lifetime } = context
  settings.register(mcpSettings)
  const tools = new Set<McpTool>()
  const toolsChanged = new Emitter<void>()
  const starts = new SerialQueue()
  let server: McpServer | undefined
  let stops = 0

  const mcp: Mcp = {
    start() {
      const stopsBefore = stops
      return starts.run(async () => {
        if (server) return
        const { McpServer } = await import('./server')
        server = await McpServer.start(context, services, diagnostics, { all: tools, onDidChange: toolsChanged.event })
        if (stops !== stopsBefore) mcp.stop()
      })
    },
    stop() {
      if (!server) stops++
      server?.dispose()
      server = undefined
    },
    status: () => server?.status() ?? { running: false, clients: [], tools: [], hiddenTools: [] },
    describe: () => describeStatus(mcp.status()),
    registerTool(tool) {
      checkTool(tool)
      if (isBuiltinName(tool.name) || [...tools].some(({ name }) => plainName(name) === plainName(tool.name)))
        throw new UserError(`The tool name ${tool.name} is taken`)
      tools.add(tool)
      toolsChanged.fire()
      return { dispose: () => void (tools.delete(tool) && toolsChanged.fire()) }
    },
    autoStart() {
      if (!readMcpSettings(settings).autoStart) return
      mcp.start().catch((error: unknown) => messages.error(`The MCP server did not start: ${messageOf(error)}`))
    },
  }

  lifetime.defer(mcp.stop)
  commands.register({
    id: 'mcp.start',
    title: 'Start the MCP server for agents',
    run: async () => {
      await mcp.start()
      messages.info(`The MCP server runs; ${mcp.status().tools.length} tools are in mcp.allowedTools`)
    },
  })
  commands.register({ id: 'mcp.stop', title: 'Stop the MCP server', run: mcp.stop })
  commands.register({
    id: 'mcp.status',
    title: "Show the MCP server's address, clients and tools",
    run: () => editor.notify('scratch.show', 'cocoon://mcp', mcp.describe(), 'botright split'),
  })
  return mcp
}
