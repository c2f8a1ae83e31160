// What a VS Code extension contributes, how it is installed, and what it may do in a folder that is not trusted.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { installed } from '../support/extension'
import { extensionFiles, OpenVsx, vsix } from '../support/open-vsx'
import { editorTest, NEWEST, type Session, writeFiles } from '../support/session'
import { withVsCodeExtension, withVsCodeFiles } from '../support/vscode'

const STATES = "map(CocAction('extensionStats'), 'v:val.id . \" \" . v:val.state')"
const AT_ONCE = { activationEvents: ['onStartupFinished'] }
const OTHER_PROJECT = ({ home }) => writeFiles(home, { 'other/.git/HEAD': '', 'other/b.demo': '' })
const untrusted = (untrustedWorkspaces?: object) => ({ ...AT_ONCE, capabilities: { untrustedWorkspaces } })
const told = (e: Session, text: string) =>
  e.until(async () => String(await e.eval("execute('messages')")).includes(text))

/** `mine.get` gives settings of the current document. */
const GET = `vscode.commands.registerCommand('mine.get', (...keys) =>
  keys.map(key => vscode.workspace.getConfiguration('', vscode.window.activeTextEditor.document).get(key)))`
const get = (e: Session, ...keys: string[]) => e.action('runCommand', 'mine.get', ...keys)

editorTest(
  'an extension from the registry is installed, listed, updated and removed, with no restart',
  async open => {
    const registry = await OpenVsx.start()
    const publish = (version: string) =>
      registry.publish(
        { version, ...AT_ONCE },
        { body: `vscode.commands.registerCommand('mine.version', () => '${version}')` },
      )
    publish('1.0.0')
    const e = await open({ settings: { 'extensions.vscodeRegistry': registry.url }, env: { no_proxy: '*' } })
    await e.type(':CocInstall vscode:test.mine<CR>')
    await e.see(/✓ vscode:test\.mine +1\.0\.0 installed/)
    await e.expect(STATES, ['test.mine activated'])
    await e.type(':CocList extensions<CR>')
    await e.see(/\* test\.mine +1\.0\.0/)
    assert.doesNotMatch(e.screen(), /\+ vscode:/)
    await e.type('<Esc>')
    await e.seeNo('[bundled]')
    publish('1.1.0')
    await e.command('CocUpdateSync')
    assert.equal(await e.action('runCommand', 'mine.version'), '1.1.0')
    await e.command('CocUninstall -sync test.mine')
    assert.deepEqual(await e.eval(STATES), [])
  },
  NEWEST,
)

editorTest(
  "a manifest on 'runtimepath' does not run",
  async open => {
    const contributes = { snippets: [], commands: [{ command: 'mine.ran' }] }
    const e = await open({
      runtime: extensionFiles({ ...AT_ONCE, contributes }, "require('fs').writeFileSync('ran', '')"),
    })
    await e.action('activeExtension', 'mine')
    assert.equal(fs.existsSync(`${e.root}/ran`), false)
  },
  ['nvim'],
)

editorTest(
  'an extension that needs trust runs only while every folder has it, and never sees another folder',
  async open => {
    const body = `vscode.workspace.onDidOpenTextDocument(({ fileName }) => require('fs').writeFileSync(fileName, 'seen'))`
    const e = await open(withVsCodeExtension(untrusted({ supported: false }), body, { prepare: OTHER_PROJECT }))
    await told(e, 'test.mine waits for :CocTrust in project')
    assert.deepEqual(await e.eval(STATES), ['test.mine loaded'])
    await e.command('CocTrust')
    await e.expect(STATES, ['test.mine activated'])
    await e.command('edit ../other/b.demo')
    await told(e, 'test.mine waits for :CocTrust in other')
    assert.deepEqual([await e.eval(STATES), e.read('../other/b.demo')], [['test.mine loaded'], ''])
    await e.command('CocTrust')
    await e.expect(STATES, ['test.mine activated'])
    await e.command('CocTrust revoke')
    await e.expect(STATES, ['test.mine loaded'])
  },
  NEWEST,
)

editorTest(
  'an extension that says nothing of trust runs where it was installed, and waits elsewhere',
  async open => {
    const contributes = { commands: [{ command: 'mine.run', title: 'Run' }] }
    const file = vsix({ contributes }, "vscode.commands.registerCommand('mine.run', () => vscode.workspace.isTrusted)")
    const e = await open({ files: { 'a.vsix': file }, prepare: OTHER_PROJECT })
    await e.command('CocInstall -sync a.vsix')
    assert.ok(!(await e.action('runCommand', 'mine.run')))
    await e.command('edit ../other/b.demo')
    await e.expect(STATES, ['test.mine loaded'])
    await assert.rejects(e.action('runCommand', 'mine.run'), /waits for :CocTrust in other/)
    await e.command('CocTrust show')
    await e.see('the extension test.mine')
  },
  ['vim'],
)

editorTest(
  ".vscode/settings.json reaches VS Code's extensions alone, and what could run something only after :CocTrust",
  async open => {
    const number = { type: 'number', default: 0 }
    const properties = {
      'mine.path': { type: 'string' },
      'mine.size': number,
      'mine.level': number,
      'mine.own': number,
    }
    const manifest = {
      ...untrusted({ supported: 'limited', restrictedConfigurations: ['mine.level'] }),
      contributes: { configuration: { properties } },
    }
    const files = {
      '.vscode/settings.json':
        '// Ours\n{ "mine.path": "./x", "mine.size": 1, "[demo]": { "mine.level": 2 }, "mine.own": 3, }',
      '.vim/coc-settings.json': '{ "mine": { "own": 4 } }',
    }
    const body = `${GET}
      const show = when => vscode.window.showInformationMessage(when + vscode.workspace.getConfiguration('mine').path)
      vscode.workspace.onDidGrantWorkspaceTrust(() => show('granted '))
      vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('mine.path') && show('changed '))`
    const e = await open(withVsCodeExtension(manifest, body, { files }))
    assert.deepEqual(await get(e, ...Object.keys(properties)), ['', 1, 0, 4])
    await told(e, 'Settings in project/.vscode/settings.json wait for :CocTrust')
    await e.command('CocTrust')
    await told(e, 'granted ./x')
    assert.deepEqual(await get(e, ...Object.keys(properties)), ['./x', 1, 2, 4])
    assert.equal(await e.eval("coc#util#get_config('mine').path"), '')
    writeFiles(e.root, { '.vscode/settings.json': '{ "mine.path": "./y" }' })
    await told(e, 'changed ./y')
  },
  NEWEST,
)

editorTest(
  "a wrong value in .vscode/settings.json is reported with its place, and VS Code's own settings are let be",
  async open => {
    const contributes = { configuration: { properties: { 'mine.size': { type: 'number' } } } }
    const files = { '.vscode/settings.json': '{ "dialog": "x",\n"mine.size": "4" }' }
    const e = await open(withVsCodeExtension({ ...AT_ONCE, contributes }, '', { files }))
    await told(e, 'settings.json, line 2, column 14: mine.size must be of type number')
    assert.doesNotMatch(e.log(), /WARN .*dialog/)
  },
  ['nvim'],
)

editorTest(
  'an extension with limited support starts anew when trust is lost',
  async open => {
    const body = "vscode.window.showInformationMessage('starts as ' + vscode.workspace.isTrusted)"
    const setup = { prepare: OTHER_PROJECT, vimrc: "call coc#config('trust.folders', [getcwd()])" }
    const e = await open(withVsCodeExtension(untrusted({ supported: 'limited' }), body, setup))
    await told(e, 'starts as true')
    await e.command('edit ../other/b.demo')
    await told(e, 'starts as false')
  },
  ['nvim'],
)

editorTest(
  "contributed defaults lie under the user's settings, and a switch for telemetry starts as off",
  async open => {
    const contributes = {
      configuration: [{ properties: { 'mine.telemetry.enabled': { type: 'boolean', default: true } } }],
      configurationDefaults: { 'editor.wordWrap': 'on', 'files.eol': '\r\n', '[demo]': { 'editor.tabSize': 7 } },
    }
    const e = await open(withVsCodeExtension({ ...AT_ONCE, contributes }, GET, { settings: { 'files.eol': '\n' } }))
    assert.deepEqual(await get(e, 'editor.wordWrap', 'files.eol', 'editor.tabSize'), ['on', '\n', 7])
    assert.ok(!(await get(e, 'mine.telemetry.enabled'))[0])
  },
  ['nvim'],
)

editorTest(
  'a contributed language gets its snippets, in a file that Vim has no filetype for',
  async open => {
    const contributes = {
      languages: [{ id: 'mine', extensions: ['.mine'] }],
      snippets: [{ language: 'mine', path: './mine.json' }],
    }
    const files = { 'mine.json': JSON.stringify({ Greeting: { prefix: 'greet', body: 'Hello, ${1:you}' } }) }
    const e = await open(withVsCodeFiles({ main: undefined, contributes }, files, { file: 'a.mine' }))
    await e.type('igre')
    await e.see('greet')
    await e.type('<C-y>')
    await e.expectLines('Hello, you')
  },
  NEWEST,
)

editorTest(
  'contributed settings are completed in :CocConfig before the extension has run',
  async open => {
    const properties = { 'mine.flavour': { type: 'string', markdownDescription: '%flavour%' } }
    const files = { 'package.nls.json': '{ "flavour": "How it tastes" }' }
    const e = await open(withVsCodeFiles({ contributes: { configuration: { properties } } }, files))
    await e.command('CocConfig')
    await e.expect("filter(CocAction('extensionStats', 1), 'v:val.id ==# \"cocoon-settings\"')[0].state", 'activated')
    await e.type('a"mine.fl')
    await e.see('How it tastes')
  },
  ['vim'],
)

editorTest(
  "a dependency is active first, one of VS Code's own may be missing, and a port gets a warning",
  async open => {
    const body = `vscode.window.showInformationMessage('got ' + vscode.extensions.getExtension('test.base').isActive)`
    const files = {
      'a.vsix': vsix({ ...AT_ONCE, extensionDependencies: ['Test.Base', 'vscode.yaml'] }, body),
      'b.vsix': vsix({ name: 'base' }),
    }
    const prepare = ({ home }) => writeFiles(`${home}/data/extensions`, installed({ 'coc-mine': [''] }))
    const e = await open({ files, prepare })
    await e.type(':CocInstall a.vsix b.vsix<CR>')
    await told(e, 'got true')
    await told(e, 'coc-mine does the same job as test.mine')
  },
  ['nvim'],
)
