// A project's own Python and servers, which wait for trust.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { editorTest, NEWEST, type Session, type Setup, writeFiles } from '../support/session'

/** Programs, by their paths from the home. Each is a scripted server that logs under the name that it is given. */
function programs(names: Record<string, string>): Setup['prepare'] {
  return ({ home, serverEntry }) => {
    for (const [file, name] of Object.entries(names)) {
      const { command, args } = serverEntry(name, {}) as { command: string; args: string[] }
      writeFiles(home, { [file]: `#!/bin/sh\nexec '${[command, ...args].join("' '")}'\n` })
      fs.chmodSync(path.join(home, file), 0o755)
    }
  }
}

const ON_PATH = "let $PATH = fnamemodify(g:coc_data_home, ':h') . '/bin:' . $PATH"
const PYRIGHT: Setup = {
  file: 'a.py',
  vimrc: ON_PATH,
  settings: { languageserver: { pyright: {} }, 'python.analysis.mode': 'strict' },
  prepare: programs({ 'bin/pyright-langserver': 'demo', 'project/.venv/bin/python': 'no', 'active/bin/python': 'no' }),
}

const serves = (e: Session, name: string) => e.until(() => e.received('textDocument/didOpen', name).length)
const notices = async (e: Session) => (await e.eval("execute('messages')")).match(/waits for :CocTrust/g)?.length ?? 0

async function asked(e: Session, server: string, section: string): Promise<unknown> {
  const params = { items: [{ scopeUri: '$ROOT', section }] }
  return (await e.action('sendRequest', server, 'demo/request', { method: 'workspace/configuration', params }))[0]
}

editorTest(
  "a Python server is told of .venv, beside the user's settings, once the folder is trusted",
  async open => {
    const e = await open(PYRIGHT)
    await serves(e, 'demo')
    const analysis = { mode: 'strict' }
    assert.deepEqual(await asked(e, 'pyright', 'python'), { analysis })
    assert.equal(await notices(e), 1)
    await e.command('CocTrust')
    const pythonPath = `${e.root}/.venv/bin/python`
    await e.expect(() => e.lastParams('workspace/didChangeConfiguration').settings, { python: { pythonPath } })
    assert.deepEqual(await asked(e, 'pyright', 'python'), { analysis, pythonPath })
  },
  NEWEST,
)

editorTest(
  '$VIRTUAL_ENV needs no trust, and comes before .venv',
  async open => {
    const e = await open({
      ...PYRIGHT,
      vimrc: `${ON_PATH}\nlet $VIRTUAL_ENV = fnamemodify(g:coc_data_home, ':h') . '/active'`,
    })
    await serves(e, 'demo')
    assert.equal(await asked(e, 'pyright', 'python.pythonPath'), `${e.home}/active/bin/python`)
    assert.equal(await notices(e), 0)
  },
  ['nvim'],
)

for (const place of ['node_modules/.bin', '.venv/bin']) {
  editorTest(
    `a server in ${place} replaces the one on $PATH while the folder is trusted`,
    async open => {
      const e = await open({
        ...PYRIGHT,
        prepare: programs({ 'bin/pyright-langserver': 'global', [`project/${place}/pyright-langserver`]: 'own' }),
      })
      await serves(e, 'global')
      assert.deepEqual([await notices(e), e.received('initialize', 'own')], [1, []])
      await e.command('CocTrust')
      await serves(e, 'own')
      await e.command('CocTrust revoke')
      await e.expect(() => [e.received('initialize', 'global').length, e.received('shutdown', 'own').length], [2, 1])
    },
    ['vim'],
  )
}

editorTest(
  "a project's TypeScript 5 is not taken for a server",
  async open => {
    const e = await open({
      file: 'a.ts',
      files: { 'node_modules/typescript/package.json': '{ "version": "5.9.3" }' },
      vimrc: ON_PATH,
      settings: { languageserver: { tsgo: {} }, 'trust.folders': ['/'] },
      prepare: programs({ 'bin/tsc': 'global', 'project/node_modules/.bin/tsc': 'own' }),
    })
    await serves(e, 'global')
  },
  ['nvim'],
)

editorTest(
  "eslint, which runs a project's configuration, gets the files of trusted folders alone",
  async open => {
    const e = await open({
      file: 'a.js',
      files: { 'eslint.config.js': '', 'b.js': '', '../other/eslint.config.js': '' },
      vimrc: ON_PATH,
      settings: { languageserver: { eslint: {} } },
      prepare: programs({ 'bin/vscode-eslint-language-server': 'demo' }),
    })
    await e.see('eslint waits for :CocTrust')
    assert.deepEqual(e.received('initialize'), [])
    await e.command('CocTrust')
    await serves(e, 'demo')
    for (const file of ['../other/c.js', 'b.js']) await e.command(`edit ${file} | call CocAction('ensureDocument')`)
    const names = () => e.received('textDocument/didOpen').map(({ params }) => path.basename(params.textDocument.uri))
    await e.expect(names, ['a.js', 'b.js'])
    assert.deepEqual(await asked(e, 'eslint', 'workspaceFolder'), { uri: `file://${e.root}`, name: 'project' })
  },
  ['nvim'],
)

editorTest(
  "a preset's server gets the protocol's language id",
  async open => {
    const settings = { languageserver: { bashls: {} } }
    const e = await open({
      file: 'a.sh',
      vimrc: ON_PATH,
      settings,
      prepare: programs({ 'bin/bash-language-server': 'demo' }),
    })
    await serves(e, 'demo')
    assert.equal(e.lastParams('textDocument/didOpen').textDocument.languageId, 'shellscript')
  },
  ['nvim'],
)
