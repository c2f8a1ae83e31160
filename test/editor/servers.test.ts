// Servers from the setting `languageserver`: each way to reach one, and each field of an entry.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { root } from '../support/editors'
import { edit, providing, range } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'
import { processInfo } from '../support/terminal'

const SERVER = `${root}/test/support/server.mjs`
/** For what happens in the core alone. */
const ONE = NEWEST.slice(0, 1)

const states = async e => Object.fromEntries((await e.action('services')).map(({ id, state }) => [id.slice(15), state]))
const initialize = (e, name?) => e.received('initialize', name).at(-1)?.params
const opened = (e, name?) => e.received('textDocument/didOpen', name).map(({ params }) => params.textDocument)

/** A set-up with several scripted servers. `make` gives each one's script and fields. */
const withServers = (make, setup = {}) => ({
  ...setup,
  async prepare(places) {
    const entries = Object.entries(await make(places)).map(([name, { script = {}, ...fields }]) => {
      const entry = places.serverEntry(name, script)
      return [
        name,
        fields.module ? { filetypes: ['demo'], args: entry.args.slice(1), ...fields } : { ...entry, ...fields },
      ]
    })
    writeFiles(places.home, {
      'config/coc-settings.json': JSON.stringify({ languageserver: Object.fromEntries(entries) }),
    })
  },
})

function executable(file: string): string {
  fs.chmodSync(file, 0o755)
  return file
}

async function listening(t: { after(end: () => void): void }, script: string): Promise<number> {
  const server = spawn(process.execPath, [SERVER, script, '--listen'])
  t.after(() => server.kill())
  return Number((await once(server.stdout, 'data'))[0])
}

async function cleaningUp(body: (t: { after(end: () => void): void }) => Promise<void>): Promise<void> {
  const ends = []
  await body({ after: end => ends.push(end) }).finally(() => ends.forEach(end => end()))
}

editorTest(
  'a command, a module over each transport, and a socket all serve',
  open =>
    cleaningUp(async t => {
      const e = await open(
        withServers(
          async ({ root: project, serverEntry }) => ({
            command: { cwd: 'sub', env: { WHERE: '${workspaceFolder}' } },
            shell: { shell: true, command: `GREETING=hello ${process.execPath}` },
            ipc: { module: SERVER, execArgv: ['--no-deprecation'], runtime: executable(`${project}/node.sh`) },
            stdio: { module: SERVER, transport: 'stdio' },
            pipe: { module: SERVER, transport: 'pipe' },
            connecting: { module: SERVER, transport: 'socket' },
            listening: {
              command: undefined,
              port: await listening(t, serverEntry('listening', {}).args[1]),
              host: '127.0.0.1',
            },
            disabled: { enable: false },
          }),
          { files: { 'sub/x': '', 'node.sh': `#!/bin/sh\nRUNTIME=own exec ${process.execPath} "$@"` } },
        ),
      )
      await e.type('ihi<Esc>')
      const names = ['command', 'shell', 'ipc', 'stdio', 'pipe', 'connecting', 'listening']
      for (const name of names) await e.expect(`CocRequest('${name}', 'demo/text', {})`, 'hi\n')
      assert.deepEqual(await states(e), Object.fromEntries(names.map(name => [name, 'running'])))
      const processOf = name => e.action('sendRequest', name, 'demo/process')
      const { cwd, env } = await processOf('command')
      assert.deepEqual([cwd, env.WHERE], [`${e.root}/sub`, e.root])
      assert.equal((await processOf('shell')).env.GREETING, 'hello')
      const ipc = await processOf('ipc')
      assert.deepEqual([ipc.execArgv, ipc.env.RUNTIME, ipc.cwd], [['--no-deprecation'], 'own', e.root])
      assert.equal(initialize(e, 'command').processId, await e.eval('g:coc_process_pid'))
      assert.equal(initialize(e, 'listening').processId, null)
    }),
  ONE,
)

editorTest(
  'Vim script talks to a server, which starts with its first document',
  async open => {
    const e = await open({
      file: 'a.txt',
      server: {
        ...providing('hoverProvider', 'my/echo', { said: 'é' }),
        errors: { 'my/fail': { code: 1, message: 'no way' } },
      },
      vimrc: `let g:heard = []
        autocmd VimEnter * call CocRegisterNotification('demo', 'window/showMessage', {params -> add(g:heard, params.message)})`,
      unready: true,
    })
    await e.ready()
    assert.deepEqual(await e.action('services'), [{ id: 'languageserver.demo', state: 'init', languageIds: ['demo'] }])
    await e.command('edit a.demo')
    await e.until("CocHasProvider('hover') && !CocHasProvider('rename') && !CocHasProvider('hover', bufnr('a.txt'))")
    assert.deepEqual(await e.eval("CocRequest('demo', 'my/echo', {'n': 1})"), { said: 'é' })
    await assert.rejects(e.eval("CocRequest('demo', 'my/fail')"), /no way/)
    await assert.rejects(e.eval("CocRequest('nobody', 'my/echo')"), /nobody not found/)
    await e.command(
      "call CocRequestAsync('languageserver.demo', 'my/echo', {}, {... -> extend(g:, {'answer': a:000})})",
    )
    await e.expect("get(g:, 'answer')", [null, { said: 'é' }])
    await e.command("call CocNotify('demo', 'my/note', {'n': 2})")
    await e.expect(() => e.received('my/note').map(({ params }) => params), [{ n: 2 }])

    await e.action('toggleService', 'languageserver.demo')
    assert.deepEqual([await states(e), await e.eval("!CocHasProvider('hover')")], [{ demo: 'stopped' }, 1])
    assert.equal(processInfo(e.received('exit')[0].pid), undefined)
    await e.action('toggleService', 'demo')
    await e.serverNotifies('window/showMessage', { type: 2, message: 'mind the gap' })
    await e.expect('g:heard', ['mind the gap'])
    await e.see('mind the gap')
  },
  NEWEST,
)

editorTest(
  'a change of settings applies at once, and the output channel shows errors and the trace',
  async open => {
    const entry = { settings: { lang: { level: 1 } }, stdioEncoding: 'gbk', initializationOptions: { 'a.b': [null] } }
    const e = await open({ server: {}, entry, settings: { 'other.thing': 5 }, columns: 200 })
    const sent = () => e.received('workspace/didChangeConfiguration').map(({ params }) => params.settings?.lang.level)
    assert.deepEqual(initialize(e).initializationOptions, { 'a.b': [null] })
    await e.command(
      "call coc#config('languageserver.demo', {'settings': {'lang': {'level': 2}}, 'trace.server': 'verbose'})",
    )
    await e.expect(sent, [1, 2])
    const items = [{ section: 'lang.level' }, { section: 'other', scopeUri: '$ROOT/a.demo' }, { section: 'none' }, {}]
    assert.deepEqual(await e.serverRequests('workspace/configuration', { items }), [
      2,
      { thing: 5 },
      null,
      { lang: { level: 2 } },
    ])
    assert.equal(e.received('initialize').length, 1)

    await e.action('sendRequest', 'demo', 'demo/print', { stream: 'stderr', text: 'd6d0cec40a', encoding: 'hex' })
    await e.command(
      "call coc#config('languageserver.demo', {'args': coc#util#get_config('languageserver').demo.args + ['--new'], 'revealOutputChannelOn': 'warn'})",
    )
    assert.deepEqual((await e.action('sendRequest', 'demo', 'demo/process')).flags, ['--new'])
    assert.equal(processInfo(e.received('initialize')[0].pid), undefined)
    await e.serverNotifies('window/logMessage', { type: 3, message: 'just so you know' })
    assert.equal(await e.eval("winnr('$')"), 1)
    await e.serverNotifies('window/logMessage', { type: 2, message: 'careful' })
    const output = () => e.eval("join(getbufline('output:///languageserver.demo', 1, '$'))")
    await e.until(async () =>
      /Sending request 'demo\/print.*"hex".*中文.*just so you know.*careful/.test(await output()),
    )

    await e.command("call coc#config('languageserver.demo.enable', v:false)")
    await e.expect(() => states(e), {})
  },
  ONE,
)

editorTest(
  'roots, folders, schemes and language ids',
  async open => {
    const e = await open(
      withServers(
        () => ({
          demo: {
            script: {
              capabilities: { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } },
            },
            rootPatterns: ['*.marker'],
            additionalSchemes: ['jar'],
            languageIdMap: { 'odd.demo': 'peculiar' },
          },
          picky: { rootPatterns: ['picky.toml'], requireRootPattern: true },
          everything: { filetypes: ['*'], rootPatterns: ['.git'] },
        }),
        { file: 'one/src/a.demo', files: { 'one/x.marker': '' } },
      ),
    )
    const uri = name => `file://${e.root}${name}`
    await e.expect(() => states(e), { demo: 'running', picky: 'init', everything: 'running' })
    assert.deepEqual([initialize(e).rootUri, initialize(e).workspaceFolders[0].uri], [uri('/one'), uri('/one')])

    writeFiles(e.home, { 'elsewhere/picky.toml': '' })
    await e.command('edit ../elsewhere/odd.demo')
    await e.expect(() => initialize(e, 'picky')?.rootPath, `${e.home}/elsewhere`)
    const added = () => e.received('workspace/didChangeWorkspaceFolders').flatMap(({ params }) => params.event.added)
    await e.expect(added, [{ uri: `file://${e.home}/elsewhere`, name: 'elsewhere' }])
    assert.equal((await e.serverRequests('workspace/workspaceFolders')).length, 2)

    await e.command('edit ftp2://host/b.demo')
    await e.command('edit jar://lib/c.demo')
    await e.expect(() => opened(e).map(({ languageId }) => languageId), ['demo', 'peculiar', 'demo'])
    assert.equal(opened(e)[2].uri, 'jar://lib/c.demo')
  },
  ONE,
)

editorTest(
  'features can be turned off and ranked, and a root can be refused',
  async open => {
    const formatter = text => providing('documentFormattingProvider', 'textDocument/formatting', [edit(text, 0, 0)])
    const diagnostics = [{ range: range(0, 0, 0, 1), message: 'wrong' }]
    const e = await open(
      withServers(({ root: project }) => ({
        first: { script: formatter('first') },
        ranked: { script: formatter('ranked'), formatterPriority: 5, progressOnInitialization: true },
        demo: {
          script: { capabilities: { hoverProvider: true }, diagnostics },
          disabledFeatures: ['hover', 'diagnostics'],
          disableSnippetCompletion: true,
          disableDynamicRegister: true,
        },
        shy: { ignoredRootPaths: [project] },
      })),
    )
    await e.expect(() => states(e), { first: 'running', ranked: 'running', demo: 'running', shy: 'init' })
    const { textDocument } = initialize(e).capabilities
    assert.deepEqual([textDocument.hover, textDocument.completion.completionItem.snippetSupport], [undefined, false])
    assert.doesNotMatch(JSON.stringify(textDocument), /"dynamicRegistration":true/)
    await e.serverRequests('client/registerCapability', { registrations: [{ id: '1', method: 'textDocument/rename' }] })
    await e.expect("!CocHasProvider('hover') && !CocHasProvider('rename') && empty(CocAction('diagnosticList'))", 1)
    assert.deepEqual([typeof initialize(e, 'ranked').workDoneToken, initialize(e).workDoneToken], ['string', undefined])
    await e.action('format')
    await e.expectLines('ranked')
  },
  ONE,
)

editorTest(
  'a server that takes whole texts has the newest before each request',
  async open => {
    const e = await open({ text: 'one\n', server: { capabilities: { textDocumentSync: 1 } } })
    await e.type('A two<CR>three<Esc>')
    await e.expectLines('one two', 'three')
    assert.equal(await e.serverText(), 'one two\nthree\n')
    await e.type('dd')
    await e.expect(() => e.received('textDocument/didChange').at(-1).params.contentChanges, [{ text: 'one two\n' }])
  },
  ONE,
)

editorTest(
  'the changes just before and after a document is opened anew reach the right one',
  async open => {
    for (const textDocumentSync of [1, 2]) {
      const server = { capabilities: { textDocumentSync } }
      const e = await open({ text: 'one\n', server, entry: { filetypes: ['demo', 'other'] } })
      const steps = ["call append(0, 'before')", 'set filetype=other', "call append('$', 'after')"]
      // Stopped, the core gets all three in one piece.
      const core = await e.eval('g:coc_process_pid')
      process.kill(core, 'SIGSTOP')
      await e
        .command(steps.map(step => `${step} | call cocoon#sync#buffers#flush()`).join(' | '))
        .finally(() => process.kill(core, 'SIGCONT'))
      await e.expect(() => opened(e).length, 2)
      await e.expect(() => e.serverText(), 'before\none\nafter\n')
    }
  },
  NEWEST,
)

editorTest(
  'path mappings translate URIs both ways, and leave text alone',
  open =>
    cleaningUp(async t => {
      const target = { uri: 'file:///srv/my%20app/b.demo', range: range(1, 0, 1, 1) }
      const script = {
        ...providing('definitionProvider', 'textDocument/definition', target),
        diagnostics: [{ range: range(0, 0, 0, 1), message: 'far' }],
      }
      const e = await open(
        withServers(
          async ({ serverEntry }) => ({
            demo: {
              script,
              command: undefined,
              port: await listening(t, serverEntry('demo', script).args[1]),
              pathMappings: { '${workspaceFolder}': '/srv/my app' },
            },
          }),
          { text: 'x\n', files: { 'b.demo': 'a\nb\n' } },
        ),
      )
      await e.expect("map(CocAction('diagnosticList'), 'v:val.file')", [`${e.root}/a.demo`])
      const { rootPath, rootUri, workspaceFolders } = initialize(e)
      assert.deepEqual([rootPath, rootUri, workspaceFolders[0].uri], ['/srv/my app', 'file:///srv/my%20app', rootUri])
      const changes = { 'file:///srv/my%20app/a.demo': [edit(target.uri, 0, 0, 0, 1)] }
      assert.equal((await e.serverRequests('workspace/applyEdit', { edit: { changes } })).applied, true)
      await e.expectLines(target.uri)
      await e.action('jumpDefinition')
      await e.expect("[expand('%:p'), line('.')]", [`${e.root}/b.demo`, 2])
    }),
  ONE,
)

editorTest(
  'a wrong entry or a missing command is named',
  async open => {
    const languageserver = {
      lost: { command: 'no-such-server', filetypes: ['demo'] },
      zls: { filetypes: ['demo'], env: { PATH: '/nowhere' } },
      typo: {},
      odd: { command: 'x', filetypes: 'demo' },
    }
    const e = await open({ settings: { languageserver }, columns: 160 })
    for (const message of [
      'lost failed to start: command "no-such-server" not found',
      'command "zls" not found. To install it: brew install zls',
      'languageserver.typo has no "filetypes"',
      'languageserver.odd.filetypes must be of type array',
    ]) {
      await e.until(async () => (await e.eval("execute('messages')")).includes(message))
    }
    assert.deepEqual(await states(e), { lost: 'startFailed', zls: 'startFailed' })
  },
  NEWEST,
)
