import assert from 'node:assert/strict'
import fs from 'node:fs'
import { extension, installed, manifest } from '../support/extension'
import { inside, PROBE } from '../support/probe'
import { editorTest, NEWEST, type Session, type Setup, writeFiles } from '../support/session'

const having = (...given: Parameters<typeof installed>): Setup => ({
  prepare: ({ home }) => writeFiles(`${home}/data/extensions`, installed(...given)),
})
const stats = async (e: Session, field: string) =>
  Object.fromEntries(((await e.action('extensionStats')) as Record<string, string>[]).map(one => [one.id, one[field]]))
const active = async (e: Session) =>
  Object.entries(await stats(e, 'state'))
    .flatMap(([id, state]) => (state === 'activated' ? id : []))
    .sort()
const readJson = (e: Session, file: string) => JSON.parse(fs.readFileSync(`${e.home}/data/${file}`, 'utf8'))

editorTest(
  'an extension has globals and modules of its own, and can neither end the core nor disturb its channel',
  async open => {
    const counting = (name: string) => extension(`note('${name}', [++require('../count').n, typeof leak]); leak = 1`)
    const e = await open({
      config: {
        ...PROBE,
        'count.js': 'exports.n = 0',
        'modern.js': 'export const n = 1',
        'noisy.mjs': 'process.stdout.write("from a module\\n")',
        'coc-extensions/a.js': counting('a'),
        'coc-extensions/b.js': counting('b'),
      },
    })
    await e.expect("[get(g:, 'a'), get(g:, 'b')]", [
      [1, 'undefined'],
      [1, 'undefined'],
    ])

    for (const code of [
      'process.exit(1)',
      "require('node:process').abort()",
      'process.kill(process.pid)',
      'process.umask(0)',
      "require('fs').writeSync(1, 'junk')",
      "require('fs').createWriteStream('', { fd: 1 })",
      "require('fs').readFileSync(0)",
    ]) {
      await assert.rejects(inside(e, code), /An extension cannot .* \(single-probe\)/, code)
    }
    const unchanged = await inside(
      e,
      `const [cwd, { spawnSync }, { Worker }] = [process.cwd(), require('child_process'), require('worker_threads')]
      process.chdir('/')
      console.log('from %s', 'the console')
      process.stdout.write('from the stream')
      spawnSync('echo', ['junk'], { stdio: 'inherit' })
      spawnSync('echo', ['junk'], { stdio: [process.stdin, process.stdout, process.stderr] })
      await require('events').once(require('child_process').fork('${e.home}/config/noisy.mjs'), 'exit')
      await import('${e.home}/config/noisy.mjs')
      await require('events').once(new Worker('console.log("from a worker")', { eval: true }), 'exit')
      const error = await require('fs').promises.readFile('/no/such').catch(error => error)
      return [process.cwd() === cwd, process.umask() >= 0, error instanceof Error, require.resolve('../count')]`,
    )
    assert.deepEqual(unchanged, [true, true, true, `${e.home}/config/count.js`])
    if (process.features.require_module) assert.equal(await inside(e, "return require('../modern').n"), 1)
    for (const said of [
      '[single-probe] from the console',
      '[single-probe] from the stream',
      'from a module',
      'from a worker',
    ]) {
      await e.until(() => e.log().includes(said))
    }
  },
  NEWEST,
)

editorTest(
  "it finds packages, plugins and single files, and keeps a data folder of coc.nvim's as that reads it",
  async open => {
    const theirs = { disabled: ['coc-off'], locked: ['coc-a'], lastUpdate: 5, exclude: ['kept'] }
    const remembers = `const { globalState, workspaceState, storagePath } = context
      note('a', [globalState.get('runs'), workspaceState.get('runs', 0), storagePath])
      await globalState.update('runs', globalState.get('runs') + 1)
      await workspaceState.update('runs', 1)
      await globalState.update('stale', undefined)`
    const e = await open({
      config: {
        ...PROBE,
        'coc-extensions/late.js': extension("note('late', coc.workspace.getConfiguration('late').word)"),
        'coc-extensions/late.json': JSON.stringify({
          activationEvents: ['onLanguage:lua'],
          contributes: { configuration: { properties: { 'late.word': { type: 'string', default: 'soon' } } } },
        }),
      },
      runtime: {
        'package.json': manifest('coc-both', { main: 'lib' }),
        'lib/index.js': extension("note('both', 'plugin')"),
      },
      files: { 'more/package.json': manifest('coc-more'), 'more/index.js': extension("note('more')") },
      prepare({ home }) {
        const packages = installed(
          { 'coc-a': [remembers], 'coc-off': ["note('off')"], 'coc-both': ["note('both', 'package')"] },
          theirs,
        )
        writeFiles(`${home}/data/extensions`, packages)
        writeFiles(`${home}/data`, {
          'memos.json': '{ "coc-a|global": { "runs": 7, "stale": 1 }, "other|global": { "x": 1 } }',
        })
      },
    })
    const storage = `${e.home}/data/extensions/coc-a-data`
    await e.expect("[get(g:, 'a'), get(g:, 'both'), get(g:, 'off'), get(g:, 'late')]", [
      [7, 0, storage],
      'plugin',
      0,
      0,
    ])
    assert.deepEqual(await stats(e, 'state'), { 'coc-a': 'activated', 'coc-both': 'activated', 'coc-off': 'disabled' })
    await e.expect(() => readJson(e, 'memos.json'), {
      'coc-a|global': { runs: 8 },
      [`coc-a|${e.root}`]: { runs: 1 },
      'other|global': { x: 1 },
    })
    assert.equal(await e.eval('coc#util#extension_root()'), `${e.home}/data/extensions`)

    await e.type(`:edit b.lua<CR>:set runtimepath+=${e.root}/more<CR>`)
    await e.expect("[get(g:, 'late'), get(g:, 'more')]", ['soon', 1])
    assert.deepEqual(await e.eval("getcompletion('CocWatch single-l', 'cmdline')"), ['single-late'])

    const before = readJson(e, 'extensions/package.json')
    await e.action('toggleExtension', 'coc-off')
    await e.action('toggleExtension', 'coc-a')
    await e.expect("get(g:, 'off')", 1)
    assert.deepEqual(readJson(e, 'extensions/package.json'), { ...before, disabled: ['coc-a'] })
    await assert.rejects(e.action('activeExtension', 'coc-a'), /coc-a is disabled/)
    await assert.rejects(e.action('activeExtension', 'coc-none'), /no extension "coc-none"/)
    await e.action('toggleExtension', 'coc-a')
    await e.expect('g:a', [8, 1, storage])

    await e.command("let $COC_NO_PLUGINS = '1' | CocRestart")
    await e.ready()
    assert.deepEqual(await e.action('loadedExtensions'), [])
  },
  NEWEST,
)

editorTest(
  'each waits for its event and for those that it needs, and contributes before it runs',
  async open => {
    const on = (event: string, body = '', more = {}): [string, object] => [body, { activationEvents: [event], ...more }]
    const contributes = {
      commands: [{ command: 'late.go', title: 'Go late' }],
      rootPatterns: [{ filetype: 'lua', patterns: ['rock.toml'] }],
      configuration: [
        { properties: { 'late.size': { type: 'integer', default: 3 }, 'late.names': { type: 'array' } } },
      ],
    }
    const e = await open({
      config: PROBE,
      files: { 'deep/down/x.marker': '', 'inner/rock.toml': '', 'inner/b.lua': '' },
      ...having({
        always: on('*'),
        glob: on('workspaceContains:**/*.marker'),
        absent: on('workspaceContains:**/*.absent'),
        file: on('workspaceContains:rock.toml'),
        language: on('onLanguage:lua'),
        scheme: on('onFileSystem:demo'),
        base: on('onLanguage:never', 'await coc.wait(20); return { twice: n => n * 2 }'),
        command: on(
          'onCommand:late.go',
          "coc.commands.registerCommand('late.go', coc.extensions.getExtensionById('base').exports.twice)",
          { contributes, extensionDependencies: ['base'] },
        ),
      }),
    })
    await e.expect(() => active(e), ['always', 'glob'])
    assert.deepEqual(await inside(e, "return coc.workspace.getConfiguration('late')"), { size: 3, names: [] })
    await e.type(':CocList commands<CR>')
    await e.type('late.go')
    await e.see(/late\.go +Go late/)
    await e.type('<Esc>')
    await e.seeNo('Go late')

    await inside(
      e,
      `globalThis.seen = []
      for (const name of ['Load', 'Active', 'Unload']) coc.extensions['onDid' + name + 'Extension'](one => seen.push(name + ' ' + (one.id ?? one)))`,
    )
    assert.equal(await e.action('runCommand', 'late.go', 21), 42)
    await e.action('reloadExtension', 'always')
    assert.deepEqual(await inside(e, 'return seen'), [
      'Active base',
      'Active command',
      'Unload always',
      'Load always',
      'Active always',
    ])
    const known = await inside(
      e,
      `const { extensions } = coc
      const states = await extensions.getExtensionStates()
      return [extensions.all.length, states.length, extensions.isActivated('base'), ...['absent', 'none'].map(extensions.getExtensionState)]`,
    )
    assert.deepEqual(known, [9, 8, true, 'loaded', 'unknown'])

    await e.action('deactivateExtension', 'base')
    await e.type(':edit inner/b.lua<CR>')
    await e.expect("index(g:WorkspaceFolders, getcwd() . '/inner') >= 0", 1)
    await e.type(':edit demo://host/x<CR>')
    await e.expect(() => active(e), ['always', 'command', 'file', 'glob', 'language', 'scheme'])
    assert.equal(await inside(e, "return (await coc.extensions.getExtensionById('base').activate()).twice(2)"), 4)
  },
  NEWEST,
)

editorTest(
  'a command waits for an activation that is under way, unless it exists already',
  async open => {
    const slow = `coc.commands.registerCommand('slow.first', () => 1)
      const first = await coc.commands.executeCommand('slow.first')
      await coc.events.race(['InsertEnter'])
      coc.commands.registerCommand('slow.second', () => first + 1)`
    const e = await open(
      having({ slow: [slow, { activationEvents: ['*', 'onCommand:slow.first', 'onCommand:slow.second'] }] }),
    )
    await e.command(
      "call CocActionAsync('runCommand', 'slow.second', {error, got -> extend(g:, {'got': [error, got]})})",
    )
    assert.equal(await e.action('runCommand', 'slow.first'), 1)
    await e.type('i')
    await e.expect("get(g:, 'got')", [null, 2])
  },
  ['nvim'],
)

editorTest(
  'an error names its extension, and harms no other',
  async open => {
    const e = await open({
      config: { ...PROBE, 'coc-extensions/lone.js': 'not javascript' },
      prepare({ home }) {
        const files = installed({
          fine: ['', { engines: { coc: '0.0.46' } }],
          throws: ["coc.commands.registerCommand('half.made', () => 1); throw new Error('on purpose')"],
          follows: ['', { extensionDependencies: ['throws'] }],
          lacks: ['', { extensionDependencies: ['coc-gone'] }],
          circle: ['', { extensionDependencies: ['circle'] }],
          future: ['', { engines: { coc: '^1.0.0' } }],
          unbuilt: ['', { main: 'lib/index.js' }],
          never: ['await new Promise(() => {})'],
          broken: [''],
        })
        writeFiles(`${home}/data/extensions`, { ...files, 'node_modules/broken/package.json': '{' })
      },
    })
    const causes = {
      throws: /on purpose/,
      follows: /on purpose/,
      lacks: /run :CocInstall coc-gone/,
      circle: /circle needs circle/,
      future: /needs coc \^1\.0\.0/,
      unbuilt: /may need to be built/,
      broken: /package\.json cannot be read/,
      'single-lone': /Unexpected identifier/,
    }
    for (const [id, cause] of Object.entries(causes)) {
      await e.until(async () => cause.test((await stats(e, 'error'))[id]))
      assert.match(e.log(), new RegExp(`The extension (in \\S+/)?${id} failed`))
    }
    await e.expect(() => active(e), ['fine'])
    assert.equal(await inside(e, "return coc.commands.has('half.made')"), false)

    const shown = (text: string) => e.until(`execute('messages') =~# 'single-probe failed: ${text}'`)
    await inside(e, "setTimeout(() => { throw new Error('in a timer') })")
    await shown('in a timer')
    await inside(e, "coc.events.on('InsertEnter', () => { throw new Error('in a listener') })")
    await e.type('ikept<Esc>')
    await shown('in a listener')
    await inside(
      e,
      "require('fs').stat('.', () => { throw new Error('in a callback') }); Promise.reject(new Error('dropped'))",
    )
    await shown('in a callback')
    await e.until(() => e.log().includes('single-probe left a rejection unhandled: dropped'))
    await e.expectLines('kept')
    assert.equal(await inside(e, 'return (await coc.workspace.document).getline(0)'), 'kept')
    // Those last two are in the log as faults of the core would be.
    fs.writeFileSync(`${e.home}/log`, '')
  },
  NEWEST,
)

editorTest(
  'deactivating releases what the extension forgot',
  async open => {
    const forgetful = `const { workspace, window, languages, commands, events, sources, listManager, services } = coc
      exports.deactivate = () => note('farewell')
      context.subscriptions.push({ dispose() { throw new Error('on the way out') } }, { dispose: () => note('disposed') })
      const count = () => coc.nvim.command('let g:calls += 1', true)
      commands.registerCommand('mine.go', count)
      languages.registerHoverProvider('demo', { provideHover: count })
      languages.createDiagnosticCollection('mine').set((await workspace.document).uri, [{ range: coc.Range.create(0, 0, 0, 1), message: 'm' }])
      sources.createSource({ name: 'mine', doComplete: count })
      listManager.registerList({ name: 'mine', actions: [], loadItems: count })
      events.on('InsertEnter', count)
      workspace.onDidChangeTextDocument(count)
      workspace.getDocument(workspace.bufnr).onDocumentChange(count)
      workspace.registerAutocmd({ event: 'InsertLeave', callback: count })
      workspace.registerKeymap(['n'], 'mine', count)
      window.createOutputChannel('mine')
      Object.assign(window.createStatusBarItem(), { text: 'mine' }).show()
      process.on('SIGUSR2', count)
      setInterval(() => process.env.TICKS = Number(process.env.TICKS ?? 0) + 1, 1)
      require('child_process').spawn('sleep', ['600'])
      require('util').promisify(require('child_process').execFile)('sleep', ['600']).catch(() => {})
      const server = { command: process.execPath, args: JSON.parse(process.env.SERVER) }
      services.registerLanguageClient(new coc.LanguageClient('mine', 'Mine', server, { documentSelector: ['demo'] }))`
    const e = await open({
      text: 'text\n',
      config: PROBE,
      vimrc: "let g:calls = 0 | let $SERVER = readfile(g:coc_config_home . '/server')[0]",
      prepare({ home, serverEntry }) {
        writeFiles(`${home}/data/extensions`, installed({ mine: [forgetful] }))
        writeFiles(`${home}/config`, { server: JSON.stringify((serverEntry('mine', {}) as { args: string[] }).args) })
      },
    })
    const held = async () => {
      const inCore = await inside(
        e,
        `const has = (all, key) => all.some(one => (key ? one[key] : one) === 'mine')
        return { command: coc.commands.has('mine.go'), provider: coc.languages.hasProvider('hover', (await coc.workspace.document).textDocument),
          source: has(coc.sources.sources, 'name'), list: has(coc.listManager.names), channel: has(coc.workspace.channelNames),
          service: has(coc.services.all, 'id'), signal: process.listenerCount('SIGUSR2') }`,
      )
      const inEditor = await e.eval(
        `{ 'mapping': !empty(maparg('<Plug>(coc-mine)')), 'status': coc#status() =~# 'mine',
        'diagnostic': len(CocAction('diagnosticList')) }`.replace('\n', ''),
      )
      const running = (pattern: RegExp) => e.processes().filter(({ command }) => pattern.test(command)).length
      const all = {
        ...(inCore as object),
        ...(inEditor as object),
        child: running(/^sleep.600/),
        server: running(/mine\.json/),
      }
      return Object.entries(all)
        .flatMap(([name, count]) => Array(Number(count)).fill(name))
        .sort()
    }
    const everything =
      'channel child child command diagnostic list mapping provider server service signal source status'.split(' ')
    await e.expect(held, everything)
    await e.action('reloadExtension', 'mine')
    await e.expect(held, everything)
    await e.expect("[get(g:, 'farewell'), get(g:, 'disposed')]", [1, 1])
    await e.type('i<Esc>')
    await e.expect('g:calls', 2)
    await e.action('runCommand', 'workspace.profile')
    await e.until(`match(getbufline('cocoon://profile', 1, '$'), 'mine: activating  *2 ') >= 0`)
    await e.until(`match(getbufline('cocoon://profile', 1, '$'), 'mine: listeners') >= 0`)
    await e.command('close')

    await e.action('deactivateExtension', 'mine')
    await e.expect(held, [])
    await e.command('let g:calls = 0')
    await e.type('ix<Esc>')
    await e.expectLines('xtext')
    assert.equal(
      await inside(e, 'const before = process.env.TICKS; await coc.wait(30); return process.env.TICKS - before'),
      0,
    )
    assert.equal(await e.eval('g:calls'), 0)
  },
  NEWEST,
)

editorTest(
  ':CocWatch reloads when a file changes, and again when a mistake is mended',
  async open => {
    const e = await open({
      runtime: {
        'package.json': manifest('coc-mine'),
        'index.js': extension("note('word', require('./word'))"),
        'word.js': 'module.exports = "first"',
      },
    })
    await e.type(':CocWatch coc-mine<CR>')
    await e.see('Watching coc-mine')
    writeFiles(`${e.home}/runtime`, { 'word.js': 'module.exports = "second"' })
    await e.expect('g:word', 'second')
    fs.rmSync(`${e.home}/runtime/word.js`)
    writeFiles(`${e.home}/runtime`, { 'word/index.js': 'module.exports = "moved"' })
    await e.action('reloadExtension', 'coc-mine')
    await e.expect('g:word', 'moved')
    writeFiles(`${e.home}/runtime`, {
      'word/index.js': 'module.exports = require("../new")',
      'new.js': 'module.exports = (',
    })
    await e.see('coc-mine failed')
    writeFiles(`${e.home}/runtime`, { 'new.js': 'module.exports = "third"' })
    await e.expect('g:word', 'third')
    // A file that is saved again just after its first load.
    writeFiles(`${e.home}/runtime`, {
      'late.js': `require('fs').writeFileSync(__filename, 'module.exports = "fourth"')`,
      'new.js': 'module.exports = require("./late")',
    })
    await e.expect('g:word', 'fourth')
  },
  NEWEST,
)

editorTest(
  "a project's setting that names a program for an extension waits for trust",
  async open => {
    const properties = {
      'mine.serverPath': { type: 'string', default: 'safe' },
      'mine.width': { type: 'integer', default: 1 },
    }
    const tell = `const tell = () => note('mine', { ...coc.workspace.getConfiguration('mine'), trusted: +coc.workspace.isTrusted })
      tell()
      coc.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('mine.serverPath') && tell())`
    const e = await open({
      files: { '.vim/coc-settings.json': '{ "mine.serverPath": "./theirs", "mine.width": 2 }' },
      ...having({ mine: [tell, { contributes: { configuration: { properties } } }] }),
    })
    await e.expect("get(g:, 'mine')", { serverPath: 'safe', width: 2, trusted: 0 })
    await e.command('CocTrust')
    await e.expect('g:mine', { serverPath: './theirs', width: 2, trusted: 1 })
  },
  ['nvim'],
)

editorTest(
  'no bundled extension runs before it is called for',
  async open => {
    const e = await open()
    const all = (await e.action('extensionStats', true)) as { state: string }[]
    assert.deepEqual([...new Set(all.map(({ state }) => state))], ['loaded'])
    assert.ok(!fs.existsSync(`${e.home}/data/extensions`))
  },
  ['nvim'],
)
