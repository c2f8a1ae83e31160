import type { Disposable } from '../base/lifetime'
import type { McpStatus, McpTool } from '../features/mcp'
import type { Owner } from './owner'
import type { Runtime } from './runtime'

export function createMcp({ features: { mcp } }: Runtime, owner: Owner) {
  return {
    get running(): boolean {
      return mcp.status().running
    },
    start: (): Promise<void> => mcp.start(),
    stop: (): void => mcp.stop(),
    status: (): McpStatus => mcp.status(),
    /** The tool outlasts restarts of the server. Agents see it if `mcp.allowedTools` names it. */
    registerTool: (tool: McpTool): Disposable => owner.own(mcp.registerTool(owner.supervised(tool))),
  }
}
