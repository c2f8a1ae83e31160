import assert from 'node:assert/strict'
import { edit, editing, range } from '../support/protocol'
import { editorTest, NEWEST, type Open } from '../support/session'

const PREPARE = 'textDocument/prepareRename'
const RENAME = 'textDocument/rename'

const renaming = (open: Open, prepared: object = range(0, 0, 0, 3)) =>
  open({
    text: 'old x\n',
    vimrc: 'nmap R <Plug>(coc-rename)',
    server: {
      capabilities: { renameProvider: { prepareProvider: true } },
      replies: { [PREPARE]: prepared, [RENAME]: editing(edit('older', 0, 0, 0, 3)) },
    },
  })

editorTest(
  'rename asks for the new name, starting from the old',
  async open => {
    const e = await renaming(open)
    await e.type('R')
    await e.see('New name')
    await e.type('er<CR>')
    await e.expectLines('older x')
    assert.equal(e.lastParams(RENAME).newName, 'older')
  },
  NEWEST,
)

editorTest(
  'the rename command takes a place and a name',
  async open => {
    const e = await renaming(open)
    await e.action('runCommand', 'editor.action.rename', '$ROOT/a.demo', { line: 0, character: 1 }, 'given')
    const { newName, position } = e.lastParams(RENAME)
    assert.deepEqual([newName, position.character], ['given', 1])
  },
  ['nvim'],
)

editorTest(
  'a server may leave the range of a rename to the editor',
  async open => {
    const e = await renaming(open, { defaultBehavior: true })
    assert.equal(await e.action('rename', 'older'), true)
    await e.expectLines('older x')
  },
  ['vim'],
)

editorTest(
  "a refused rename gives the server's reason, and getWordEdit falls back on the word",
  async open => {
    const e = await renaming(open)
    await e.rescript({ errors: { [PREPARE]: { code: 1, message: 'That is a keyword' } } })
    await assert.rejects(e.action('rename'), /That is a keyword/)
    await e.command('normal! $')
    assert.deepEqual(Object.values((await e.action('getWordEdit')).changes), [[edit('x', 0, 4, 0, 5)]])
  },
  NEWEST,
)
