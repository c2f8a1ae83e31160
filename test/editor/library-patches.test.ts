// The patches of vscode-languageclient that no feature's test shows. docs/architecture.md says where the others are.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { probing } from '../support/probe'
import { editorTest, type Open, writeFiles } from '../support/session'

/** None of this depends on the editor. */
const patchTest = (title: string, body: (open: Open) => Promise<void>) => editorTest(title, body, ['nvim'])
const register = (e, ...registrations) => e.serverRequests('client/registerCapability', { registrations })

/** Starts an extension's client as `kept.client`. */
async function withClient(open: Open) {
  let entry = {}
  const probe = await probing(open, { prepare: ({ serverEntry }) => (entry = serverEntry('mine', {})) })
  await probe.run(`kept.client = new coc.LanguageClient('mine', 'Mine', ${JSON.stringify(entry)}, {})
    await kept.client.start()`)
  return probe
}

patchTest('a new file is reported while another file keeps changing', async open => {
  const e = await open({ server: {} })
  const registerOptions = { watchers: [{ globPattern: '**' }] }
  await register(e, { id: '1', method: 'workspace/didChangeWatchedFiles', registerOptions })
  const heard = name => JSON.stringify(e.received('workspace/didChangeWatchedFiles')).includes(name)
  const writer = setInterval(() => fs.appendFileSync(`${e.root}/app.log`, 'line\n'), 20)
  try {
    await e.until(() => heard('app.log'))
    writeFiles(e.root, { 'new.demo': '' })
    await e.until(() => heard('new.demo'))
  } finally {
    clearInterval(writer)
  }
})

patchTest('an unknown method does not spoil the registrations beside it', async open => {
  const e = await open({ server: {} })
  assert.equal(await register(e, { id: '1', method: 'not/known' }, { id: '2', method: 'textDocument/hover' }), null)
  await e.until("CocHasProvider('hover')")
})

patchTest('a disabled feature is not advertised, and its registration has no effect', async open => {
  const e = await open({ server: {}, entry: { disabledFeatures: ['hover'] } })
  assert.equal(e.received('initialize')[0].params.capabilities.textDocument.hover, undefined)
  assert.equal(await register(e, { id: '1', method: 'textDocument/hover' }), null)
  await e.expect("!CocHasProvider('hover')", 1)
})

patchTest('a server that refused to initialize can be started again', async open => {
  const e = await open({ server: { errors: { initialize: { code: 1, message: 'not now' } } }, unready: true })
  await e.ready()
  await e.expect("CocAction('services')[0].state", 'startFailed')
  writeFiles(e.home, { 'demo.json': '{}' })
  await e.action('toggleService', 'demo')
  await e.expect("CocAction('services')[0].state", 'running')
})

patchTest("an extension's message type may come from another copy of the protocol, without its token", async open => {
  const { e, run } = await withClient(open)
  await run(`const type = { method: 'mine/ask', numberOfParams: 1, parameterStructures: {} }
    await kept.client.sendRequest(type, { a: 1 }, undefined)`)
  assert.deepEqual(e.received('mine/ask', 'mine')[0].params, { a: 1 })
})

patchTest("an extension sets a client's trace as a property", async open => {
  const { gives } = await withClient(open)
  await gives(
    `const { client } = kept
    client.trace = coc.Trace.Verbose
    await client.sendRequest('mine/ask')
    return client.outputChannel.content.includes("Sending request 'mine/ask")`,
    true,
  )
})
