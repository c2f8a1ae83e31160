import { printable } from '../../base/cells'
import type { McpClientStatus, McpStatus } from './types'

function describeClient({ name, pid, connectedAt, lastActiveAt }: McpClientStatus): string {
  const time = (ms: number) => new Date(ms).toTimeString().slice(0, 8)
  return `Client: ${name ?? 'unnamed'}, process ${pid ?? 'unknown'}, connected ${time(connectedAt)}, last active ${time(lastActiveAt)}`
}

export function describeStatus({
  running,
  socketPath,
  host,
  port,
  cwd,
  clients,
  tools,
  hiddenTools,
}: McpStatus): string[] {
  if (!running) return ['Not running; see :help coc-mcp']
  return [
    `Listening on ${socketPath ?? `${host}:${port}`}`,
    `Working directory: ${cwd}`,
    ...(clients.length ? clients.map(describeClient) : ['No client is connected']),
    `Allowed tools: ${tools.join(', ') || 'none; see mcp.allowedTools'}`,
    `Other tools: ${hiddenTools.join(', ') || 'none'}`,
  ].map(line => printable(line))
}
