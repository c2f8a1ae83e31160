// What a server asks of the editor.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { range } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'

editorTest(
  'features register and unregister, watchers among them',
  async open => {
    const e = await open({ server: {} })
    const watchers = [{ globPattern: '**/*.cfg' }, { globPattern: { baseUri: '$ROOT', pattern: '*.lock' }, kind: 1 }]
    const registrations = [
      { id: '1', method: 'not/known' },
      { id: '2', method: 'textDocument/hover' },
      { id: '3', method: 'workspace/symbol' },
      { id: '4', method: 'workspace/didChangeWatchedFiles', registerOptions: { watchers } },
    ]
    assert.equal(await e.serverRequests('client/registerCapability', { registrations }), null)
    await e.action('runCommand', 'document.checkBuffer')
    await e.see(/workspaceSymbols +languageserver.demo[^]*hover +languageserver.demo/)
    await e.command('close')

    const changes = () => e.received('workspace/didChangeWatchedFiles').flatMap(({ params }) => params.changes)
    let attempt = 0
    // Nothing tells a server when the watching has begun.
    await e.until(() => changes().length || (attempt++ % 50 === 0 && writeFiles(e.root, { [`${attempt}.lock`]: '' })))
    writeFiles(e.root, { 'other.txt': '', 'new/deep/x.cfg': '' })
    await e.expect(
      () => changes().filter(({ uri }) => !uri.endsWith('.lock')),
      [{ uri: `file://${e.root}/new/deep/x.cfg`, type: 1 }],
    )

    assert.equal(await e.serverRequests('client/unregisterCapability', { unregisterations: registrations }), null)
    await e.expect("!CocHasProvider('hover')", 1)
  },
  ['nvim'],
)

editorTest(
  'messages, questions and progress reach the user',
  async open => {
    const e = await open({ server: {}, settings: { 'coc.preferences.messageDialogKind': 'menu' } })
    const actions = [{ title: 'Later' }, { title: 'Reload', id: 7 }]
    const question = { method: 'window/showMessageRequest', params: { type: 3, message: 'Reload now?', actions } }
    await e.command(
      `call CocRequestAsync('demo', 'demo/request', ${JSON.stringify(question)}, {_, got -> extend(g:, {'got': got})})`,
    )
    await e.see(/Reload now\?[^]*Reload/)
    await e.type('2')
    await e.expect("get(g:, 'got')", actions[1])

    const progress = value => e.serverNotifies('$/progress', { token: 't', value })
    await e.serverRequests('window/workDoneProgress/create', { token: 't' })
    await progress({ kind: 'begin', title: 'Indexing', percentage: 0 })
    await progress({ kind: 'report', message: 'half', percentage: 50 })
    await e.until("coc#status() =~# 'Indexing' && coc#status() =~# '50%'")
    await e.action('toggleService', 'demo')
    await e.expect('coc#status()', '')
  },
  NEWEST,
)

editorTest('a document is shown with or without the focus, and only known links open', async open => {
  const e = await open({
    server: {},
    files: { 'b c.demo': 'one\ntwo\nthree\n', 'd.demo': 'x\né y\n' },
    vimrc: "let g:coc_open_url_command = 'echo >>links'",
  })
  const show = async params => (await e.serverRequests('window/showDocument', params)).success
  const where = "[expand('%'), line('.'), col('.'), winnr('$')]"
  assert.ok(await show({ uri: '$ROOT/b%20c.demo', selection: range(2, 1) }))
  await e.expect(`${where} + [line('.', bufwinid('b c'))]`, ['a.demo', 1, 1, 2, 3])
  assert.ok(await show({ uri: '$ROOT/d.demo', takeFocus: true, selection: range(1, 2) }))
  await e.expect(where, ['d.demo', 2, 4, 2])

  assert.ok(!(await show({ uri: 'term://true' })))
  assert.ok(!(await show({ uri: 'custom:thing', external: true })))
  assert.ok(await show({ uri: 'http://127.0.0.1/a?b=c&d', external: true }))
  await e.expect(() => fs.existsSync(`${e.root}/links`) && e.read('links'), 'http://127.0.0.1/a?b=c&d\n')
  await e.eval("coc#util#open_url('http://127.0.0.1/e')")
  await e.expect(() => e.read('links').split('\n')[1], 'http://127.0.0.1/e')
  await e.expect(where, ['d.demo', 2, 4, 2])
})
