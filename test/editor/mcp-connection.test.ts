// The MCP server's socket, the bridge, and what a session offers besides the built-in tools.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { generateKeyPairSync } from 'node:crypto'
import fs from 'node:fs'
import net from 'node:net'
import readline from 'node:readline'
import { z } from 'zod'
import { agentTest } from '../support/agent'
import { root } from '../support/editors'
import { NEWEST, writeFiles } from '../support/session'

/** Sends lines to the socket, and gives that many answers, or fewer if it is closed. */
async function exchange(socketPath: string, messages: (object | string)[], count = Infinity) {
  const socket = net.connect(socketPath).on('error', () => {})
  socket.write(
    messages
      .map((one, id) => `${typeof one === 'string' ? one : JSON.stringify({ jsonrpc: '2.0', id, ...one })}\n`)
      .join(''),
  )
  const answers = []
  for await (const line of readline.createInterface(socket)) if (answers.push(JSON.parse(line)) === count) break
  socket.destroy()
  return answers
}

const codes = answers => answers.map(({ error }) => error?.code)
const auth = (token: string) => ({ method: 'coc/auth', params: { token } })
const ping = { method: 'ping' }

agentTest('the socket is private, and refuses a wrong token and bad messages', async stage => {
  const e = await stage.open([], { settings: { 'mcp.frameMaxBytes': 1000, 'mcp.maxRequestsPerSecond': 3 } })
  const { socketPath, token, pid } = await stage.instanceOf(e)
  for (const file of [socketPath, `${stage.folder}/coc-${pid}.json`])
    assert.equal(fs.statSync(file).mode & 0o777, 0o600)
  assert.deepEqual(codes(await exchange(socketPath, [auth('wrong'), ping])), [-32001])
  assert.deepEqual(codes(await exchange(socketPath, [{ method: 'tools/list' }])), [-32001])
  assert.deepEqual(codes(await exchange(socketPath, [auth(token), '{', '[1]', ping], 4)), [
    undefined,
    -32700,
    -32600,
    undefined,
  ])
  assert.deepEqual(codes(await exchange(socketPath, [auth(token), 'x'.repeat(2000), ping])), [undefined, -32600])
  assert.ok(codes(await exchange(socketPath, [auth(token), ...Array(8).fill(ping)], 9)).includes(-32003))
  await e.action('runCommand', 'mcp.stop')
  assert.deepEqual(fs.readdirSync(stage.folder), [])
})

agentTest('no tool is listed until it is allowed, and an old client gets only what it knows', async stage => {
  const { e, agent } = await stage.start([])
  assert.deepEqual((await agent.listTools()).tools, [])
  await e.command("call coc#config('mcp', {'allowedTools': ['read-only'], 'plainToolNames': v:true})")
  await e.until(() => agent.notifications.some(({ method }) => method === 'notifications/tools/list_changed'))
  const { tools } = await agent.listTools()
  assert.ok(tools.length > 20 && tools.every(({ name, annotations }) => /^\w+$/.test(name) && annotations.readOnlyHint))
  assert.equal((await agent.call('workspace_info')).root, e.root)
  const { socketPath, token } = await stage.instanceOf(e)
  const initialize = {
    method: 'initialize',
    params: { protocolVersion: '2024-11-05', capabilities: {}, clientInfo: { name: 'old', version: '1' } },
  }
  const answers = await exchange(socketPath, [auth(token), initialize, { method: 'tools/list' }], 3)
  assert.deepEqual(Object.keys(answers.find(({ id }) => id === 2).result.tools[0]), [
    'name',
    'description',
    'inputSchema',
  ])
})

agentTest('of two editors, the bridge takes the one for its folder', async stage => {
  const editors = [
    await stage.open(['document/read'], { text: 'first\n' }),
    await stage.open(['document/read'], { text: 'second\n' }),
  ]
  for (const e of editors)
    assert.equal((await (await stage.connect(`${e.root}/.git`)).call('document/read')).text, e.read('a.demo'))
  await assert.rejects(stage.connect(stage.folder, [], { COC_MCP_STARTUP_TIMEOUT_MS: '1' }), /No editor for/)
  assert.match(
    (await (await stage.connect(stage.folder, ['--match-first'])).call('document/read')).text,
    /first|second/,
  )
})

agentTest(
  'a session and its subscriptions outlast :CocRestart',
  async stage => {
    const { e, agent } = await stage.start(['document/read'], { text: 'one\n' })
    await agent.request({ method: 'coc/subscribe', params: { events: ['coc/document_saved'] } }, z.unknown())
    await e.command('CocRestart')
    await e.until(() => agent.notifications.some(({ method }) => method === 'notifications/tools/list_changed'))
    assert.equal((await agent.call('document/read')).text, 'one\n')
    await e.command('write')
    await e.expect(() => agent.notifications.at(-1).params?.uri, `file://${e.root}/a.demo`)
  },
  NEWEST,
)

agentTest('with a public key, only its private key lets a client in', async stage => {
  const printed = execFileSync(process.execPath, [`${root}/bin/coc-mcp.js`, '--generate-key'], { encoding: 'utf8' })
  const [right, publicKey] = printed.match(/-----BEGIN.*?-----END[^\n]*/gs)
  const e = await stage.open(['workspace/info'], {
    settings: { 'mcp.transport': 'tcp', 'mcp.authClientPublicKey': publicKey },
  })
  writeFiles(e.home, {
    right,
    wrong: generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }),
  })
  const args = [`--connect=${(await stage.instanceOf(e)).port}`]
  await assert.rejects(stage.connect(e.root), /signature is required/)
  await assert.rejects(stage.connect(e.root, args, { COC_MCP_AUTH_KEY_FILE: `${e.home}/wrong` }), /Invalid signature/)
  const agent = await stage.connect(e.root, args, { COC_MCP_AUTH_KEY_FILE: `${e.home}/right` })
  assert.equal((await agent.call('workspace/info')).root, e.root)
})

agentTest('the resources can be read', async stage => {
  const { e, agent } = await stage.start([], { text: 'one\n', server: {} })
  const texts = []
  for (const { uri } of (await agent.listResources()).resources)
    texts.push((await agent.readResource({ uri })).contents[0].text)
  assert.deepEqual(
    [texts[0], texts[1], JSON.parse(texts[2])[0].id, JSON.parse(texts[3]).root],
    ['one\n', '[]', 'languageserver.demo', e.root],
  )
  const { socketPath, token } = await stage.instanceOf(e)
  assert.deepEqual(
    codes(await exchange(socketPath, [auth(token), { method: 'resources/read', params: { uri: 'coc://none' } }], 2)),
    [undefined, -32002],
  )
})

agentTest("an extension's tools have their arguments checked, and a deadline", async stage => {
  const extension = `const { mcp } = require('coc.nvim')
    const inputSchema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] }
    exports.activate = () => {
      mcp.registerTool({ name: 'my/double', description: '', inputSchema, annotations: { readOnlyHint: true },
        handler: ({ n }) => ({ content: [], structuredContent: { n: 2 * n } }) })
      mcp.registerTool({ name: 'my/stuck', description: '', inputSchema: {}, handler: () => new Promise(() => {}) })
    }`
  const { agent } = await stage.start(['my/double', 'my/stuck'], {
    config: { 'coc-extensions/tools.js': extension },
    settings: { 'mcp.timeout': 50 },
  })
  assert.deepEqual(await agent.call('my/double', { n: 2 }), { n: 4 })
  assert.match(await agent.failure('my/double', { n: 'two' }), /Invalid arguments/)
  assert.match(await agent.failure('my/stuck'), /more than 50 ms/)
})

agentTest('a client beyond the limit is refused, and an idle one is disconnected', async stage => {
  const { e } = await stage.start([], { settings: { 'mcp.maxClients': 1 } })
  const { socketPath, token } = await stage.instanceOf(e)
  assert.match((await exchange(socketPath, [auth(token)]))[0].error.message, /Too many/)
  await e.command("call coc#config('mcp', {'maxClients': 2, 'idleTimeout': 20})")
  await e.action('ensureDocument')
  assert.match((await exchange(socketPath, [auth(token)]))[1].error.message, /Idle/)
})
