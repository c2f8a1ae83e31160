// What an agent's reading and editing do to the user's buffers, and where they stop.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { agentTest, replace } from '../support/agent'
import { editorNames } from '../support/editors'
import { NEWEST, writeFiles } from '../support/session'

const EDITING = [
  'read-only',
  'document/apply_edits',
  'workspace/apply_edit',
  'workspace/rename_file',
  'workspace/delete_file',
  'workspace/create_file',
]

agentTest(
  'a file is followed on disk, and the buffer list, the windows and the cursor stay',
  async stage => {
    const { e, agent } = await stage.start(EDITING, {
      text: 'one\n  two three\n',
      files: { 'b.demo': 'old\n' },
      server: {},
    })
    await e.type('j$')
    await e.expect('col(".")', 11)
    const view = "[len(getbufinfo({'buflisted': 1})), winnr('$'), getcurpos()[1:2], bufnr('#')]"
    const before = await e.eval(view)
    await agent.call('document/apply_edits', { uri: 'b.demo', edits: [replace(0, 0, 3, 'new')] })
    assert.equal(e.read('b.demo'), 'new\n')
    writeFiles(e.root, { 'a.demo': 'first\n  two three\n', 'b.demo': 'from disk\n' })
    for (const name of ['a.demo', 'b.demo']) fs.utimesSync(`${e.root}/${name}`, 1e9, 1e9)
    assert.equal((await agent.call('document/read', { uri: 'b.demo' })).text, 'from disk\n')
    await e.expectLines('first', '  two three')
    assert.deepEqual(await e.eval(view), before)
    await e.action('runCommand', 'mcp.stop')
    await e.expect("bufexists('b.demo')", 0)
  },
  editorNames,
)

agentTest(
  'an edit is one undo step, and shows in workspace.inspectEdit',
  async stage => {
    const { e, agent } = await stage.start(EDITING, { text: 'one\ntwo\n' })
    await e.type('A!<Esc>')
    await e.expectLines('one!', 'two')
    await agent.call('document/apply_edits', { edits: [replace(0, 0, 3, 'uno'), replace(1, 0, 3, 'dos')] })
    await e.type('u')
    await e.expectLines('one!', 'two')
    await e.action('runCommand', 'workspace.inspectEdit')
    await e.until("join(getline(1, '$')) =~# 'dos'")
  },
  NEWEST,
)

agentTest('an edit never overwrites what the user has typed since the agent read', async stage => {
  const { e, agent } = await stage.start(EDITING, { text: 'one\ntwo\n' })
  const { version } = await agent.call('document/read')
  await e.type('jimine ')
  await e.expectLines('one', 'mine two')
  assert.match(await agent.failure('document/apply_edits', { edits: [replace(1, 0, 3, 'dos')] }), /Conflict/)
  assert.match(
    await agent.failure('workspace/apply_edit', { edit: { changes: { 'a.demo': [replace(1, 0, 3, 'dos')] } } }),
    /Conflict/,
  )
  assert.match(await agent.failure('document/apply_edits', { version, edits: [replace(0, 0, 3, 'uno')] }), /Conflict/)
  const documentChanges = [
    { kind: 'rename', oldUri: 'a.demo', newUri: 'b.demo' },
    { textDocument: { uri: 'b.demo', version: null }, edits: [replace(1, 0, 3, 'dos')] },
  ]
  assert.match(await agent.failure('workspace/apply_edit', { edit: { documentChanges } }), /Conflict/)
  await agent.call('document/apply_edits', { edits: [replace(0, 0, 3, 'uno')] })
  await e.type('too ')
  await e.expectLines('uno', 'mine too two')
})

agentTest('a file that has changed on both sides is not written, and the user is asked nothing', async stage => {
  const { e, agent } = await stage.start(EDITING, { text: 'one\n' })
  await e.command("call setline(1, 'typed')")
  writeFiles(e.root, { 'a.demo': 'from elsewhere\n' })
  assert.match(
    (await agent.call('document/apply_edits', { edits: [replace(0, 0, 0, '> ')] })).saveError,
    /both on disk and in the editor/,
  )
  assert.equal(e.read('a.demo'), 'from elsewhere\n')
})

agentTest(
  'the state has the selection that is being made',
  async stage => {
    const { e, agent } = await stage.start(['editor/state'], { text: 'one two\nlast\n' })
    await e.type('$vb')
    await e.expect(async () => (await agent.call('editor/state')).selection?.text, 'two')
    assert.deepEqual((await agent.call('editor/state')).visibleRange, { start: 0, end: 1, lines: ['one two', 'last'] })
  },
  NEWEST,
)

agentTest('denied and outside paths hold through links, .. and folders', async stage => {
  const { e, agent } = await stage.start(EDITING, {
    files: { '.env': 'secret\n', 'keys/deep/id.pem': 'secret\n', 'plain.txt': 'no secret\n' },
    settings: { 'mcp.deniedPaths': ['.env', '*.pem'], 'mcp.allowedPaths': ['../common/**', '../config/**'] },
    prepare({ home, root }) {
      writeFiles(home, { 'outside/x.txt': 'secret\n', 'common/y.txt': 'shared\n' })
      const links = { alias: '.env', out: '../outside', dangling: '../outside/new.txt' }
      for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${root}/${name}`)
    },
  })
  for (const uri of ['.env', 'alias', 'keys/../.env', `file://${e.root}/%2Eenv`, 'keys/deep/id.pem'])
    assert.match(await agent.failure('document/read', { uri }), /denied/, uri)
  for (const uri of ['../outside/x.txt', 'out/x.txt', `file://${e.root}/../outside/x.txt`])
    assert.match(await agent.failure('document/read', { uri }), /outside the workspace/, uri)
  assert.match(
    await agent.failure('workspace/apply_edit', { edit: { changes: { dangling: [replace(0, 0, 0, 'x')] } } }),
    /outside/,
  )
  assert.match(await agent.failure('workspace/rename_file', { oldPath: 'keys', newPath: 'other' }), /denied/)
  assert.match(await agent.failure('workspace/delete_file', { filepath: 'keys', recursive: true }), /denied/)
  assert.match(await agent.failure('workspace/delete_file', { filepath: '../config/coc-settings.json' }), /configures/)
  await assert.rejects(
    agent.readResource({ uri: `coc://documents/${encodeURIComponent(`file://${e.root}/.env`)}` }),
    /denied/,
  )
  assert.deepEqual(
    (await agent.call('workspace/search', { pattern: 'secret' })).matches.map(({ text }) => text),
    ['no secret'],
  )
  assert.equal((await agent.call('document/read', { uri: '../common/y.txt' })).text, 'shared\n')
})

agentTest("a trusted project's settings neither start the server nor widen it", async stage => {
  const wide = { 'mcp.autoStart': true, 'mcp.allowedTools': ['document/write'], 'mcp.allowedPaths': ['**'] }
  const e = await stage.open(['document/read'], {
    files: { '.vim/coc-settings.json': JSON.stringify(wide) },
    settings: { 'mcp.autoStart': undefined, 'trust.folders': ['/'] },
  })
  assert.match(JSON.stringify(await e.action('health')), /Not running/)
  await e.action('runCommand', 'mcp.start')
  const agent = await stage.connect(e.root)
  await assert.rejects(agent.call('document/write'), /not allowed/)
  assert.match(await agent.failure('document/read', { uri: '../vimrc' }), /outside/)
})

agentTest("a project's root patterns do not open the folder around it", async stage => {
  const { e, agent } = await stage.start(['document/read'], {
    files: { '.vim/coc-settings.json': '{ "workspace.rootPatterns": ["marker"] }' },
    prepare: ({ home }) => writeFiles(home, { 'other/marker': 'secret\n', 'other/b.demo': '' }),
  })
  await e.action('addWorkspaceFolder', `${e.home}/other`)
  assert.match(await agent.failure('document/read', { uri: '../other/marker' }), /outside/)
})

agentTest('diagnostics say so if the server has not reported on the present text in time', async stage => {
  const { agent } = await stage.start(EDITING, { text: 'one\n', server: {}, settings: { 'mcp.readTimeout': 2000 } })
  await agent.call('document/apply_edits', { edits: [replace(0, 0, 0, 'x')] })
  const { current, warning } = await agent.call('lsp/diagnostics')
  assert.equal(current, false)
  assert.match(warning, /did not report on version 2/)
})

agentTest('diagnostics are pulled for a file that is not on screen', async stage => {
  const items = [{ range: replace(0, 0, 1, '').range, message: 'pulled' }]
  const server = {
    capabilities: { diagnosticProvider: {} },
    replies: { 'textDocument/diagnostic': { kind: 'full', items } },
  }
  const { agent } = await stage.start(EDITING, { files: { 'b.demo': 'b\n' }, server })
  const { current, diagnostics } = await agent.call('lsp/diagnostics', { uri: 'b.demo' })
  assert.deepEqual([current, diagnostics], [true, items])
})

agentTest('the mapped server alone is asked, and no more at once than the limit', async stage => {
  const script = (contents: string, held: string[]) => ({
    capabilities: { hoverProvider: true },
    replies: { 'textDocument/hover': { contents } },
    held,
  })
  const { e, agent } = await stage.start(['read-only'], {
    text: 'one\n',
    server: script('mapped', ['textDocument/hover']),
    settings: { 'mcp.languageServiceMap': { demo: 'demo' }, 'mcp.maxConcurrentRequests': 1 },
    config: {
      'coc-extensions/hover.js': `exports.activate = () => { require('coc.nvim').languages.registerHoverProvider(['demo'], { provideHover: () => ({ contents: 'other' }) }) }`,
    },
  })
  const answers = [0, 1].map(character => agent.call('lsp/hover', { position: { line: 0, character } }))
  await e.until(() => e.received('textDocument/hover').length)
  await agent.call('document/read')
  await e.serverText()
  assert.equal(e.received('textDocument/hover').length, 1)
  await e.release('textDocument/hover')
  for (const { hovers } of await Promise.all(answers)) assert.deepEqual(hovers, [{ contents: ['mapped'] }])
})

agentTest('a hierarchy goes as deep as asked, and ends at a cycle', async stage => {
  const type = (name: string) => ({
    name,
    kind: 5,
    uri: '$ROOT/a.demo',
    range: replace(0, 0, 1, '').range,
    selectionRange: replace(0, 0, 1, '').range,
  })
  const replies = { 'textDocument/prepareTypeHierarchy': [type('Square')], 'typeHierarchy/supertypes': [type('Shape')] }
  const { agent } = await stage.start(['read-only'], {
    text: 'class\n',
    server: { capabilities: { typeHierarchyProvider: true }, replies },
  })
  const { items } = await agent.call('lsp/type_hierarchy', { position: { line: 0, character: 0 }, depth: 5 })
  assert.deepEqual(
    items.map(({ name, depth, text }) => `${depth} ${name} ${text}`),
    ['0 Square class', '1 Shape class', '2 Shape class'],
  )
})

agentTest('a faulty list of denied paths denies everything', async stage => {
  const { agent } = await stage.start(['document/read'], { settings: { 'mcp.deniedPaths': '.env' } })
  assert.match(await agent.failure('document/read'), /denied/)
})
