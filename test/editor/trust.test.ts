import assert from 'node:assert/strict'
import fs from 'node:fs'
import { extension } from '../support/extension'
import { editorTest, NEWEST, type Session, writeFiles } from '../support/session'

const FILE = '.vim/coc-settings.json'
const TOOL = "get(coc#util#get_config('lint'), 'tool', '')"
const TIMEOUT = "coc#util#get_config('suggest').timeout"

const notices = (e: Session) => e.log().split('wait for :CocTrust').length - 1
const consent = (e: Session) => JSON.parse(fs.readFileSync(`${e.home}/data/trust.json`, 'utf8')).folders[e.root]

/** An extension that reads its section once, and adds what it found to a list. */
const readingOnce = (section: string) => ({
  [`coc-extensions/${section}.js`]: extension(
    `coc.nvim.call('Found', ['${section}', coc.workspace.getConfiguration('${section}').get('tool', 'none')], true)`,
  ),
})
const FOUND = `let g:found = {'lint': [], 'other': []}
  function Found(section, tool)
    call add(g:found[a:section], a:tool)
  endfunction`

async function save(e: Session, text: string): Promise<void> {
  await e.command(`edit! ${FILE} | call CocAction('ensureDocument')`)
  await e.command(`call setline(1, '${text}') | write`)
}

editorTest("a project's server waits, although its name starts with that of the user's", async open => {
  const e = await open({
    server: {},
    prepare: ({ root, serverEntry }) =>
      writeFiles(root, { [FILE]: JSON.stringify({ languageserver: { 'demo.trace': serverEntry('theirs', {}) } }) }),
  })
  await e.until(() => notices(e))
  await e.expect("map(CocAction('services'), 'v:val.id')", ['languageserver.demo'])
})

editorTest('a change of trust activates anew the extensions whose settings it changes', async open => {
  const config = { ...readingOnce('lint'), ...readingOnce('other') }
  const e = await open({ config, vimrc: FOUND, files: { [FILE]: '{ "lint.tool": "xo" }' } })
  await e.expect('g:found', { lint: ['none'], other: ['none'] })
  await e.command('CocTrust')
  await e.expect('g:found', { lint: ['none', 'xo'], other: ['none'] })
  await e.command('CocTrust revoke')
  await e.expect('g:found', { lint: ['none', 'xo', 'none'], other: ['none'] })
})

for (const [key, section] of [
  ['languageserver.demo.settings.lint.tool', 'its own settings'],
  ['lint.tool', 'another section'],
]) {
  editorTest(
    `a running server is told when trust changes ${section}`,
    async open => {
      const e = await open({ server: {}, files: { [FILE]: JSON.stringify({ [key]: 'xo' }) } })
      const ask = () =>
        e.serverRequests('workspace/configuration', { items: [{ section: 'lint.tool', scopeUri: '$ROOT/a.demo' }] })
      assert.deepEqual(await ask(), [null])
      const told = e.received('workspace/didChangeConfiguration').length
      await e.command('CocTrust')
      await e.until(() => e.received('workspace/didChangeConfiguration').length > told)
      assert.deepEqual(await ask(), ['xo'])
    },
    NEWEST,
  )
}

editorTest(
  'trust.folders activates an extension anew too',
  async open => {
    const e = await open({ config: readingOnce('lint'), vimrc: FOUND, files: { [FILE]: '{ "lint.tool": "xo" }' } })
    await e.expect('g:found.lint', ['none'])
    await e.command(`call coc#config('trust.folders', ['${e.home}'])`)
    await e.expect('g:found.lint', ['none', 'xo'])
  },
  NEWEST,
)

editorTest(':CocTrust in its own report is for the folder that is shown', async open => {
  const prepare = ({ home }) => writeFiles(`${home}/two`, { '.git/HEAD': '', [FILE]: '{ "lint.tool": "xo" }' })
  const e = await open({ prepare })
  await e.command(`edit ${e.home}/two/b.txt | call CocAction('ensureDocument') | CocTrust show`)
  await e.see('These wait for :CocTrust')
  await e.type('<C-w>j:CocTrust<CR>')
  await e.see('The folder is trusted')
  assert.equal(consent(e), undefined)
})

editorTest(
  'a folder with no settings can be trusted',
  async open => {
    const e = await open()
    await e.command('CocTrust')
    await e.see('is trusted')
    assert.deepEqual(consent(e), { trusted: true, settings: [] })
  },
  NEWEST,
)

editorTest(
  'a project gets one notice, however its settings change while they wait',
  async open => {
    const e = await open({ files: { [FILE]: '{ "lint.tool": "xo" }' } })
    for (const timeout of [1, 2]) {
      writeFiles(e.root, { [FILE]: JSON.stringify({ 'lint.tool': `xo${timeout}`, 'suggest.timeout': timeout }) })
      await e.expect(TIMEOUT, timeout)
    }
    assert.equal(notices(e), 1)
  },
  NEWEST,
)

editorTest('what the user saves needs no consent, also after a restart, and does not trust the folder', async open => {
  const e = await open()
  await e.type(':CocLocalConfig<CR>')
  await e.expect("expand('%:t')", 'coc-settings.json')
  await save(e, '{ "lint.tool": "xo" }')
  await e.expect(TOOL, 'xo')
  await e.command('CocRestart')
  await e.ready()
  await e.expect(TOOL, 'xo')
  assert.deepEqual([notices(e), consent(e).trusted], [0, false])
})

editorTest(
  "the user's own typo does not cost their consent",
  async open => {
    const e = await open({ files: { [FILE]: '{}' } })
    await save(e, '{ "lint.tool": xo }')
    await e.until(() => e.log().includes('line 1, column 16'))
    await save(e, '{ "lint.tool": "xo" }')
    await e.expect(TOOL, 'xo')
  },
  NEWEST,
)

for (const [state, text] of [
  ['settings wait', '{ "lint.tool": "xo" }'],
  ['a fault hides settings', '{ "lint.tool": xo }'],
]) {
  editorTest(
    `saving a file in which ${state} allows nothing`,
    async open => {
      const e = await open({ files: { [FILE]: text } })
      await save(e, '{ "lint.tool": "xo", "suggest.timeout": 9 }')
      await e.expect(`[${TIMEOUT}, ${TOOL}]`, [9, ''])
    },
    NEWEST,
  )
}

editorTest(
  'what an extension saves for the user needs no consent',
  async open => {
    const saving = `coc.commands.registerCommand('pick', () => coc.workspace.getConfiguration('lint').update('tool', 'xo', 3))`
    const e = await open({ config: { 'coc-extensions/lint.js': extension(saving) } })
    await e.action('runCommand', 'pick')
    await e.expect(TOOL, 'xo')
  },
  NEWEST,
)
