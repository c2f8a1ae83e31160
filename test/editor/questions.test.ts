// Whatever the editor asks in the course of our work is on screen, and its answer counts.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { edit, providing, range } from '../support/protocol'
import { editorTest, type Session, type Setup } from '../support/session'

const LEFT = 'left by another editor\n'

const project = (vimrc = '', files: Setup['files'] = { '.b.demo.swp': LEFT }): Setup => ({
  text: 'x\n',
  files: { 'b.demo': 'one\ntwo\ntarget\n', ...files },
  server: providing('definitionProvider', 'textDocument/definition', { uri: '$ROOT/b.demo', range: range(2, 1, 2, 6) }),
  vimrc: `set swapfile directory=.\nnmap <silent> gd <Plug>(coc-definition)\n${vimrc}`,
})

const PLACE = "[bufname(), line('.'), &readonly, mode()]"

for (const [answer, place] of Object.entries({
  e: ['b.demo', 3, 0, 'n'],
  o: ['b.demo', 3, 1, 'n'],
  a: ['a.demo', 1, 0, 'n'],
})) {
  editorTest(`a jump asks about a swap file, and takes the answer ${answer}`, async open => {
    const e = await open(project())
    await e.type('gd')
    await e.see(/b\.demo has the swap file[^]*\(E\)dit anyway/)
    await e.type(answer)
    await e.seeNo('(E)dit anyway')
    await e.expect(PLACE, place)
  })
}

editorTest("the user's own SwapExists answers for a jump", async open => {
  const e = await open(project("autocmd SwapExists * let v:swapchoice = 'o'"))
  await e.type('gd')
  await e.expect(PLACE, ['b.demo', 3, 1, 'n'])
})

editorTest('a document that a server shows asks about its swap file', async open => {
  const e = await open(project())
  const request = `{'method': 'window/showDocument', 'params': {'uri': 'file://${e.root}/b.demo', 'takeFocus': v:true}}`
  await e.eval(`CocActionAsync('sendRequest', 'demo', 'demo/request', ${request})`)
  await e.see('(E)dit anyway')
  await e.type('e')
  await e.expect('[bufname(), mode()]', ['b.demo', 'n'])
})

editorTest('a declined document leaves the cursor where it is', async open => {
  const e = await open({ ...project(), text: 'x\ny\nz\n' })
  const params = { uri: `file://${e.root}/b.demo`, takeFocus: true, selection: range(2, 0, 2, 0) }
  const request = `json_decode('${JSON.stringify({ method: 'window/showDocument', params })}')`
  await e.eval(`CocActionAsync('sendRequest', 'demo', 'demo/request', ${request}, {-> execute('let g:done = 1')})`)
  await e.see('(E)dit anyway')
  await e.type('q')
  await e.expect(`${PLACE} + [exists('g:done')]`, ['a.demo', 1, 0, 'n', 1])
})

editorTest('a file that was loaded out of sight warns of its swap file when it is shown', async open => {
  const loading = `const { commands, workspace } = require('coc.nvim')
    exports.activate = () => void commands.registerCommand('load', async uri => void (await workspace.loadFile(uri, '')))`
  const e = await open({ ...project(), config: { 'coc-extensions/load.js': loading } })
  await e.action('runCommand', 'load', '$ROOT/b.demo')
  assert.deepEqual(await e.eval("[bufloaded('b.demo'), bufname(), execute('messages') =~# 'swap']"), [1, 'a.demo', 0])
  await e.type('gd')
  await e.see('b.demo has a swap file')
})

editorTest("a jump shows the question of 'confirm'", async open => {
  const e = await open(project('set nohidden confirm', {}))
  await e.type('xgd')
  await e.see('Save changes to')
  // Neovim follows the answer with a hit-enter prompt, as it does after :edit.
  await e.type('y<Esc>')
  await e.expect(PLACE, ['b.demo', 3, 0, 'n'])
})

editorTest("a jump shows a plugin's question", async open => {
  const e = await open(
    project(`set shortmess-=F\nautocmd BufRead b.demo let g:said = confirm('Load it?', "&Yes\\n&No")`, {}),
  )
  await e.type('gd')
  await e.see('Load it?')
  await e.type('n')
  await e.expect("[get(g:, 'said'), line('.')]", [2, 3])
})

editorTest('a jump shows that a file has changed on disk', async open => {
  const e = await open(project('set noautoread', {}))
  await e.command('edit b.demo | edit a.demo')
  fs.writeFileSync(`${e.root}/b.demo`, 'one\ntwo\nnew target\n')
  fs.utimesSync(`${e.root}/b.demo`, 1, 1)
  await e.type('gd')
  await e.see('(L)oad File')
  await e.type('l')
  await e.expect("getline('.')", 'new target')
})

function sendEdit(e: Session, ...changes: object[]) {
  const request = { method: 'workspace/applyEdit', params: { edit: { documentChanges: changes } } }
  const json = JSON.stringify(request).replaceAll('$ROOT', `file://${e.root}`)
  return e.eval(`CocActionAsync('sendRequest', 'demo', 'demo/request', json_decode('${json}'))`)
}
const rewording = { textDocument: { uri: '$ROOT/b.demo', version: null }, edits: [edit('1', 0, 0, 0, 3)] }

editorTest('a workspace edit changes a file that has a swap file only with consent', async open => {
  const e = await open(project())
  await sendEdit(e, rewording)
  await e.see('b.demo has a swap file')
  assert.equal(await e.eval("bufloaded('b.demo')"), 0)
  await e.type('y')
  await e.expect("getbufline('b.demo', 1)", ['1'])
})

editorTest('a file that has a swap file is not deleted if the user declines', async open => {
  const e = await open(project())
  await sendEdit(e, { kind: 'delete', uri: '$ROOT/b.demo' })
  await e.see('[n] No')
  await e.type('n')
  await e.until("execute('messages') =~# 'not applied'")
  assert.equal(e.read('b.demo'), 'one\ntwo\ntarget\n')
})

editorTest("a swap file is found in a folder of 'directory'", async open => {
  const e = await open(project('', { 'swaps/.keep': '' }))
  await e.command(`set directory=${e.root}/swaps//`)
  fs.writeFileSync(`${e.root}/swaps/${`${e.root}/b.demo`.replaceAll('/', '%')}.swp`, LEFT)
  await sendEdit(e, rewording)
  await e.see('b.demo has a swap file')
})

editorTest("a workspace edit does not take the editor's own swap file for another's", async open => {
  const e = await open(project('', {}))
  await sendEdit(e, rewording)
  await e.expect("getbufline('b.demo', 1)", ['1'])
  await sendEdit(e, { ...rewording, edits: [edit('2', 1, 0, 1, 3)] })
  await e.expect("getbufline('b.demo', 1, 2)", ['1', '2'])
})

editorTest('a workspace edit that loads many files leaves no prompt', async open => {
  const names = ['c', 'd', 'e', 'f'].map(letter => `${letter.repeat(120)}.demo`)
  const e = await open(project('set shortmess-=F cmdheight=1', Object.fromEntries(names.map(name => [name, 'one\n']))))
  await sendEdit(e, ...names.map(name => ({ ...rewording, textDocument: { uri: `$ROOT/${name}`, version: null } })))
  await e.expect(`[getbufline('${names.at(-1)}', 1), mode()]`, [['1'], 'n'])
})

editorTest("a plugin's question is shown when a workspace edit loads a file", async open => {
  const e = await open(project(`set shortmess-=F\nautocmd BufRead b.demo call confirm('Load it?', "&Yes\\n&No")`, {}))
  await sendEdit(e, rewording)
  await e.see('Load it?')
  await e.type('y')
  await e.expect("getbufline('b.demo', 1)", ['1'])
})

editorTest('writing a refactor buffer asks before it overwrites a file that has changed on disk', async open => {
  const changes = { '$ROOT/a.demo': [edit('', 0, 0, 0, 3)] }
  const server = providing('renameProvider', 'textDocument/rename', { changes })
  const e = await open({ text: 'old\n', server, vimrc: 'set noautoread' })
  await e.action('refactor')
  await e.see('a.demo:1')
  fs.writeFileSync(`${e.root}/a.demo`, 'theirs\n')
  fs.utimesSync(`${e.root}/a.demo`, 2e9, 2e9)
  await e.type('ciwnew<Esc>:w<CR>')
  await e.see('(y/n)?')
  await e.type('n<Esc>')
  await e.expect("execute('messages') =~# 'not written'", 1)
  assert.equal(e.read('a.demo'), 'theirs\n')
})
