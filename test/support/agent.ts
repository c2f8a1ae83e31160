// An agent: the official MCP client, on the bridge as its configuration would start it.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import os from 'node:os'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { root } from './editors'
import { editorTest, type Session, type Setup } from './session'

export const at = (line: number, character: number) => ({ line, character })
export const replace = (line: number, from: number, to: number, newText: string) => ({
  range: { start: at(line, from), end: at(line, to) },
  newText,
})

export class Agent extends Client {
  readonly called = new Set<string>()
  readonly notifications = []

  /** The structured result, which the client has checked against the tool's schema. */
  async call(name: string, args = {}) {
    this.called.add(name)
    const result = await this.callTool({ name, arguments: args })
    assert.ok(!result.isError, `${name}: ${JSON.stringify(result.content)}`)
    return result.structuredContent as never
  }

  /** The text of the error that a call must end in. */
  async failure(name: string, args = {}): Promise<string> {
    this.called.add(name)
    const result = await this.callTool({ name, arguments: args })
    assert.ok(result.isError, `${name} did not fail: ${JSON.stringify(result.content)}`)
    return result.content[0].text
  }
}

/** Editors and agents that share a discovery folder of their own, so that no test meets another's server, or the user's. */
class Stage {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'mcp-'))
  readonly agents: Agent[] = []

  constructor(private readonly openEditor) {}

  async open(allowedTools: string[], setup: Setup = {}): Promise<Session> {
    const settings = {
      'mcp.autoStart': true,
      'mcp.allowedTools': allowedTools,
      'mcp.timeout': 15_000,
      'mcp.maxRequestsPerSecond': 0,
      ...setup.settings,
    }
    const e = await this.openEditor({ ...setup, settings, env: { COC_MCP_DIR: this.folder } })
    const pid = await e.eval('getpid()')
    if (settings['mcp.autoStart']) await e.until(() => fs.existsSync(`${this.folder}/coc-${pid}.json`))
    return e
  }

  async instanceOf(e: Session) {
    return JSON.parse(fs.readFileSync(`${this.folder}/coc-${await e.eval('getpid()')}.json`, 'utf8'))
  }

  async connect(cwd: string, args: string[] = [], env = {}): Promise<Agent> {
    const agent = new Agent({ name: 'test', version: '1' })
    this.agents.push(agent)
    agent.fallbackNotificationHandler = async notification => void agent.notifications.push(notification)
    await agent.connect(
      new StdioClientTransport({
        command: process.execPath,
        args: [path.join(root, 'bin/coc-mcp.js'), ...args],
        cwd,
        env: { COC_MCP_DIR: this.folder, COC_MCP_STARTUP_TIMEOUT_MS: '20000', ...env },
        stderr: 'ignore',
      }),
    )
    await agent.listTools()
    return agent
  }

  async start(allowedTools: string[], setup?: Setup) {
    const e = await this.open(allowedTools, setup)
    return { e, agent: await this.connect(e.root) }
  }
}

export function agentTest(
  title: string,
  body: (stage: Stage) => Promise<void>,
  editors: Parameters<typeof editorTest>[2] = ['nvim'],
): void {
  editorTest(
    title,
    async open => {
      const stage = new Stage(open)
      try {
        await body(stage)
      } finally {
        for (const agent of stage.agents) await agent.close()
        fs.rmSync(stage.folder, { recursive: true, force: true })
      }
    },
    editors,
  )
}
