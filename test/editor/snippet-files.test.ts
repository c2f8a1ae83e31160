// Snippets from files in VS Code's format, with no extension.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { completing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const file = (prefix, body = prefix, more = {}) => JSON.stringify({ [prefix]: { prefix, body, ...more } })
const manifest = (...snippets) => JSON.stringify({ name: 'pack', contributes: { snippets } })

/** The label and the source of each row. */
const ROWS = `map(copy(get(cocoon#completion#menu#held(), 'rows', [])), {_, row -> split(row.text)[0] . split(row.text)[-1]})`

editorTest(
  'a package, the user and the project each offer their snippets for the filetype',
  async open => {
    const e = await open({
      runtime: {
        'package.json': manifest({ language: ['demo'], path: './a.json' }, { language: 'c', path: './c.json' }),
        'a.json': file('sn_pack', ['hello ${1:you}', '$0']),
        'c.json': 'broken, but never read',
      },
      config: { 'snippets/demo.json': file('sn_users'), 'snippets/c.json': file('sn_c') },
      files: {
        '.vscode/a.code-snippets': file('sn_project', '', { scope: 'c, demo' }),
        '.vscode/b.code-snippets': file('sn_python', '', { scope: 'python' }),
      },
    })
    await e.type('isn')
    await e.expect(ROWS, ['sn_pack~[S]', 'sn_users~[S]', 'sn_project~[S]'])
    await e.burst('<C-y>1')
    await e.expectLines('hello 1', '')
    assert.doesNotMatch(await e.eval("execute('messages')"), /c\.json/)
  },
  NEWEST,
)

editorTest(
  "a snippet is not selected before the server's answer, and then comes after its item",
  async open => {
    const server = completing([{ label: 'else' }], { held: ['textDocument/completion'] })
    const e = await open({ server, config: { 'snippets/demo.json': file('else', 'else { $0 }') } })
    await e.type('ielse')
    await e.expect(`[${ROWS}, coc#pum#info().index]`, [['else~[S]'], -1])
    await e.release('textDocument/completion')
    await e.expect(`[${ROWS}, coc#pum#info().index]`, [['else[LS]', 'else~[S]'], 0])
  },
  ['nvim'],
)

editorTest(
  "snippet.edit makes the filetype's file, which counts once it is saved",
  async open => {
    const e = await open({ config: { 'snippets/all.json': file('sn_old') } })
    await e.type('isn')
    await e.expect(ROWS, ['sn_old~[S]'])
    await e.type('<Esc>:CocCommand snippet.edit<CR>')
    await e.expect("expand('%:p')", `${e.home}/config/snippets/demo.json`)
    await e.command(`call setline(4, '${file('sn_newer').slice(1, -1)}') | write | close`)
    await e.type('Ssn')
    await e.expect(ROWS, ['sn_old~[S]', 'sn_newer~[S]'])
  },
  ['vim'],
)

editorTest(
  'a broken snippet file names its place, and costs only itself',
  async open => {
    const config = { 'snippets/demo.json': '{\n  "a" 1\n}', 'snippets/all.json': file('sn_good') }
    const e = await open({ config })
    await e.type('isn')
    await e.expect(ROWS, ['sn_good~[S]'])
    await e.until("execute('messages') =~# 'demo.json, line 2, column 7: colon expected'")
  },
  ['nvim'],
)

editorTest(
  "a project's snippet runs no code",
  async open => {
    const body = '`touch ran` `!v writefile([], "ran")` ${1:x}'
    const e = await open({ files: { '.vscode/a.code-snippets': file('sn', body, { ultisnip: true }) } })
    await e.type('isn')
    await e.expect(ROWS, ['sn~[S]'])
    await e.type('<C-y>')
    await e.expectLines(body.replace('${1:x}', 'x'))
    assert.equal(fs.existsSync(`${e.root}/ran`), false)
  },
  ['nvim'],
)

editorTest(
  'snippet files stand aside for coc-snippets, while it is enabled',
  async open => {
    const e = await open({
      text: 'sn_word\n',
      runtime: {
        'package.json': JSON.stringify({ name: 'coc-snippets', engines: { coc: '*' } }),
        'index.js': 'exports.activate = () => {}',
      },
      config: { 'snippets/demo.json': file('sn_mine') },
    })
    await e.type('osn')
    await e.expect(ROWS, ['sn_word[A]'])
    await e.type('_')
    await e.expect(`[${ROWS}, cocoon#completion#menu#held().tick == b:changedtick]`, [['sn_word[A]'], 1])
    await e.action('toggleExtension', 'coc-snippets')
    await e.type('<Esc>Ssn')
    await e.expect(ROWS, ['sn_mine~[S]', 'sn_word[A]'])
  },
  ['nvim'],
)
