import assert from 'node:assert/strict'
import fs from 'node:fs'
import { editorTest, NEWEST, writeFiles } from '../support/session'

const suggest = name => `coc#util#get_config('suggest').${name}`

editorTest('each layer lies over the one before', async open => {
  const e = await open({
    config: {
      'coc-settings.json':
        '{ // mine\n "suggest": { "timeout": 1, "labelMaxLength": 1, "minTriggerInputLength": 1 },\n "suggest.detailMaxLength": 1, "[x][demo]": { "suggest.minTriggerInputLength": 4 }, }',
    },
    files: { '.vim/coc-settings.json': '{ "suggest.labelMaxLength": 3, "suggest.minTriggerInputLength": 3 }' },
    vimrc: `let g:coc_user_config = {'suggest.timeout': 2}
      call coc#config('suggest', {'labelMaxLength': 2})`,
  })
  const all = `[${['maxCompleteItemCount', 'detailMaxLength', 'timeout', 'labelMaxLength', 'minTriggerInputLength'].map(suggest)}]`
  await e.expect(all, [256, 1, 2, 3, 4])
  await e.command(`edit ${e.home}/outside.txt`)
  await e.expect(all, [256, 1, 2, 2, 1])
})

editorTest(
  'saving applies a file, and a broken one leaves the last good settings',
  async open => {
    const e = await open({ config: { 'coc-settings.json': '{\n  "suggest.timeout": 1\n}\n' } })
    await e.type(':CocConfig<CR>:2s/1/2/ | w<CR>')
    await e.expect(suggest('timeout'), 2)
    await e.type(':2s/2/3 4/ | w<CR>')
    await e.see('coc-settings.json, line 2, column 24: comma expected')
    await e.expect(suggest('timeout'), 2)
    fs.writeFileSync(
      `${e.home}/config/coc-settings.json`,
      '{ "suggest.timeuot": 5,\n "suggest.noselect": "yes", "suggest.timeout": 6 }',
    )
    await e.expect(suggest('timeout'), 6)
    await e.until(() =>
      e.log().includes('line 1, column 3: there is no setting suggest.timeuot; did you mean suggest.timeout?'),
    )
    await e.see('line 2, column 22: suggest.noselect must be of type boolean, not "yes"')

    await e.type(':edit a.demo<CR>')
    writeFiles(e.root, { '.vim/coc-settings.json': '{ "suggest.timeout": 8 }' })
    await e.expect(suggest('timeout'), 8)
    fs.rmSync(`${e.root}/.vim`, { recursive: true })
    await e.expect(suggest('timeout'), 6)

    await e.type(':CocLocalConfig<CR>')
    await e.expect("expand('%:p')", `${e.root}/.vim/coc-settings.json`)
    await e.command(`call setline(1, '{ "suggest.timeout": 7 }') | write`)
    await e.expect(suggest('timeout'), 7)
  },
  NEWEST,
)

editorTest('a missing comma at start is reported, and costs no setting', async open => {
  const e = await open({
    config: { 'coc-settings.json': '{\n "suggest.timeout": 9\n "suggest.labelMaxLength": 8\n}\n' },
  })
  await e.expect(`[${suggest('timeout')}, ${suggest('labelMaxLength')}]`, [9, 8])
  assert.match(e.log(), /coc-settings.json, line 3, column 2: comma expected/)
})

for (const [place, setup] of [
  ['a file', { settings: { 'suggest.timeout': -5 } }],
  ['a broken file', { config: { 'coc-settings.json': '{ "suggest.timeout": -5 "a": 1 }' } }],
  ['Vim script', { vimrc: "let g:coc_user_config = {'suggest.timeout': -5}" }],
] as const) {
  editorTest(
    `a number from ${place} that is out of range is clamped, with a message`,
    async open => {
      const e = await open(setup)
      await e.see('suggest.timeout must be at least 1, not -5; using 1')
      await e.expect(suggest('timeout'), 1)
    },
    NEWEST,
  )
}

editorTest(
  'workspace folders come from root patterns, several at once',
  async open => {
    const prepare = ({ home }) =>
      writeFiles(home, {
        'two/.hg/x': '',
        'two/deep/.hg/x': '',
        'two/deep/b.txt': '',
        'three/x.sln': '',
        'three/src/c.cs': '',
        'loose/d.txt': '',
      })
    const e = await open({ prepare, vimrc: "autocmd BufRead *.cs let b:coc_root_patterns = ['*.sln']" })
    for (const file of ['two/deep/b.txt', 'loose/d.txt', 'three/src/c.cs'])
      await e.command(`edit ${e.home}/${file} | call CocAction('ensureDocument')`)
    await e.expect('g:WorkspaceFolders', [e.root, `${e.home}/two`, `${e.home}/three`])
    await e.expect('coc#util#root_patterns()', {
      buffer: ['*.sln'],
      server: [],
      global: ['.git', '.hg', '.projections.json'],
    })
    await e.action('removeWorkspaceFolder', `${e.home}/two`)
    await e.eval("coc#config('workspace', {'bottomUpFiletypes': ['*'], 'removeEmptyWorkspaceFolder': v:true})")
    await e.command(`bwipeout b.txt c.cs | edit ${e.home}/two/deep/b.txt`)
    await e.expect('g:WorkspaceFolders', [e.root, `${e.home}/two/deep`])
    assert.equal(await e.action('currentWorkspacePath'), `${e.home}/two/deep`)
    await assert.rejects(e.action('addWorkspaceFolder', '/no/such'), /is not a folder/)
  },
  NEWEST,
)

editorTest(
  "a project's programs wait for :CocTrust, which holds for that content",
  async open => {
    let entry
    const write = (root, more) =>
      writeFiles(root, {
        '.vim/coc-settings.json': JSON.stringify({
          'suggest.timeout': 9,
          languageserver: { demo: { ...entry, ...more } },
        }),
      })
    const probe = `const { commands, workspace } = require('coc.nvim')
      exports.activate = () => void commands.registerCommand('trusted', () => workspace.isTrusted)`
    const e = await open({
      config: { 'coc-extensions/probe.js': probe },
      prepare: ({ root, serverEntry }) => ((entry = serverEntry('demo', {})), write(root)),
    })
    const running = "map(CocAction('services'), 'v:val.state')"
    await e.see('wait for :CocTrust')
    await e.expect(`[${suggest('timeout')}, ${running}]`, [9, []])
    assert.equal(await e.action('runCommand', 'trusted'), false)
    await e.type(':CocTrust show<CR>')
    await e.see(/These wait for :CocTrust[^]*languageserver.demo.args/)
    await e.expect(running, [])
    await e.type(':CocTrust<CR>')
    await e.see('languageserver.demo.command')
    await e.expect(running, ['running'])
    assert.equal(await e.action('runCommand', 'trusted'), true)
    assert.equal(JSON.parse(fs.readFileSync(`${e.home}/data/trust.json`, 'utf8')).version, 2)

    await e.type(':CocRestart<CR>')
    await e.until(() => e.received('textDocument/didOpen').length === 2)
    write(e.root, { env: { A: 'b' } })
    await e.expect(running, [])
    write(e.root)
    await e.expect(running, ['running'])
    await e.type(':CocTrust revoke<CR>')
    await e.expect(running, [])
    await e.eval(`coc#config('trust.folders', ['${e.home}'])`)
    await e.expect(running, ['running'])
  },
  NEWEST,
)
