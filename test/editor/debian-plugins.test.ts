// Cocoon beside real plugins, with the editor's own filetype plugins, indenting and a colour scheme.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { loading } from '../support/plugins'
import { completing, range, snippet } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const PYTHON = ['def main():', '    try:', '        work()']
const ITEMS = [{ label: 'exceptions' }, snippet('call', 'call(${1:first}, ${2:second})')]
const DIAGNOSTIC = { range: range(2, 8, 2, 12), severity: 1, message: 'work is not defined' }

function commit({ root }) {
  fs.rmSync(`${root}/.git`, { recursive: true })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: root })
  git('init', '--quiet')
  git('add', '.')
  git('commit', '--quiet', '--message=First')
}

/** A Python file in a repository, with the plugins that need no Python themselves, and `more`. */
function beside({ more = [], vimrc = '', diagnostics, ...setup } = {}) {
  return {
    file: 'a.py',
    text: `${PYTHON.join('\n')}\n`,
    server: completing(ITEMS, { diagnostics }),
    entry: { filetypes: ['python'] },
    prepare: commit,
    vimrc: `${loading('airline', 'ale', 'fugitive', 'gitgutter', 'solarized', 'surround', ...more)}
      colorscheme solarized
      set laststatus=2
      let g:ale_linters_explicit = 1
      ${vimrc}`,
    ...setup,
  }
}

async function offered(e, keys, word) {
  await e.type(keys)
  await e.expect(
    "[coc#pum#info().index, get(coc#pum#info(), 'word'), get(cocoon#completion#menu#held(), 'tick') == b:changedtick]",
    [0, word, 1],
  )
}

const expectLast = (e, ...lines) =>
  e.expect(`[getline(4, '$'), matchstr(execute('messages'), 'E\\d\\+:.*')]`, [lines, ''])

editorTest('beside other plugins, a word is accepted and dot repeats it', async open => {
  const e = await open(beside())
  await offered(e, 'Goexc', 'exceptions')
  await e.burst('<C-y><Esc>.')
  await expectLast(e, '        exceptions', '        exceptions')
})

editorTest("beside surround's Visual mappings, placeholders take what is typed", async open => {
  const e = await open(beside())
  await offered(e, 'Gocal', 'call')
  await e.type('<C-y>')
  await e.expect('mode()', 's')
  await e.type('S<C-j>')
  await e.expect('mode()', 's')
  await e.type('2')
  await expectLast(e, '        call(S, 2)')
})

editorTest('airline counts the diagnostics', async open => {
  const e = await open(beside({ diagnostics: [DIAGNOSTIC] }))
  await e.see(/a\.py.*E:1/)
})

editorTest('ALE shows the diagnostics, and takes them away when they are gone', async open => {
  const e = await open(beside({ diagnostics: [DIAGNOSTIC], settings: { 'diagnostic.displayByAle': true } }))
  const listed = "map(copy(ale#engine#GetLoclist(bufnr())), '[v:val.lnum, v:val.col, v:val.end_col, v:val.text]')"
  await e.expect(listed, [[3, 9, 12, DIAGNOSTIC.message]])
  await e.see('E:1(L3)')
  await e.serverNotifies('textDocument/publishDiagnostics', { uri: '$ROOT/a.py', diagnostics: [] })
  await e.expect(listed, [])
})

editorTest(
  'the server follows a hunk that gitgutter undoes, and a file that fugitive reads back',
  async open => {
    const e = await open(beside())
    for (const undo of ['GitGutterUndoHunk', 'Gread']) {
      await e.type('Gopass<Esc>')
      await e.command('GitGutter')
      await e.see(/^\+ +pass/m)
      await e.type(`:${undo}<CR>`)
      await e.expect(() => e.serverText('a.py'), `${PYTHON.join('\n')}\n`)
      await e.command('GitGutter')
      await e.seeNo(/^\+ /m)
    }
  },
  NEWEST,
)

editorTest("SuperTab's Tab puts Vim's own menu in the place of ours", async open => {
  const text = `${PYTHON.join('\n')} # worker\n`
  const e = await open(beside({ more: ['supertab'], text }))
  await offered(e, 'Gowor', 'work')
  await e.type('<Tab>')
  await e.expect('[getline(4), coc#pum#visible(), pumvisible()]', ['        worker', 0, 1])
})

// The Vim of these tests is built without Python.
editorTest(
  'a word is accepted inside a placeholder of UltiSnips, whose mirror and jump key go on working',
  async open => {
    const runtime = { 'UltiSnips/python.snippets': 'snippet pair\n${1:name} = f($1, ${2:value})\nendsnippet\n' }
    const vimrc = "let g:python3_host_prog = '/usr/bin/python3'"
    const e = await open(beside({ more: ['ultisnips'], vimrc, runtime }))
    await e.type('Gopair<Tab>')
    await e.expect('mode()', 's')
    await e.type('exc')
    await expectLast(e, '        exc = f(exc, value)')
    await e.expect("get(coc#pum#info(), 'word')", 'exceptions')
    await e.type('<C-y>')
    await expectLast(e, '        exceptions = f(exceptions, value)')
    await e.type('<C-j>')
    await e.expect('mode()', 's')
    await e.type('1')
    await expectLast(e, '        exceptions = f(exceptions, 1)')
  },
  ['nvim', 'nvim-old'],
)
