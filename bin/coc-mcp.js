#!/usr/bin/env node
// The bridge between an agent and the editor's MCP server. See docs/agents.md; the source is src/features/mcp/bridge/.
const bridge = require('node:path').join(__dirname, '../build/mcp-bridge.js')

if (require('node:fs').existsSync(bridge)) require(bridge)
else {
  console.error('coc-mcp: Cocoon is not built yet. Start your editor once, and it builds itself')
  process.exitCode = 1
}
