import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'

export interface McpToolAnnotations {
  readOnlyHint?: boolean
  destructiveHint?: boolean
  idempotentHint?: boolean
  openWorldHint?: boolean
}

export interface McpTextContent {
  type: 'text'
  text: string
}

export interface McpToolResult {
  content: McpTextContent[]
  structuredContent?: unknown
  isError?: boolean
}

export interface McpToolContext {
  /** Cancelled when the client gives up, or the time is over. */
  token: CancellationToken
}

/** A tool of an extension. Agents see it only if `mcp.allowedTools` names it. */
export interface McpTool {
  name: string
  title?: string
  description: string
  /** A JSON Schema, against which the arguments are checked. */
  inputSchema: object
  outputSchema?: object
  annotations?: McpToolAnnotations
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the tool's own schema gives their type
  handler(args: any, context: McpToolContext): Awaitable<McpToolResult>
}

export interface McpClientStatus {
  id: number
  pid?: number
  name?: string
  version?: string
  connectedAt: number
  lastActiveAt: number
}

export interface McpStatus {
  running: boolean
  transport?: 'unix' | 'tcp'
  host?: string
  port?: number
  socketPath?: string
  cwd?: string
  protocolVersion?: string
  clients: McpClientStatus[]
  /** The tools that are allowed. */
  tools: string[]
  /** The others. */
  hiddenTools: string[]
}
