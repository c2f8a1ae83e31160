// The semantic colours and the commands that the bundled extensions add to ccls and clangd.
import assert from 'node:assert/strict'
import { extension } from '../support/extension'
import { ccls, clangd, serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST, type Open, type Session, type Setup } from '../support/session'

const text = `// 😀😀 é
struct Shape { int sides; };
int area(Shape shape) { return shape.sides; }
`
const vimrc = `syntax off
  highlight CocSemTypeProperty cterm=bold gui=bold
  highlight CocSemTypeFunction cterm=bold gui=bold
  ${['Struct', 'Parameter', 'Variable'].map(type => `highlight CocSemType${type} cterm=italic gui=italic`).join('\n')}`

/** The runs of bold text in the first rows. */
function bold(e: Session): string[] {
  const lines = e.screen().split('\n').slice(0, 6)
  const masked = lines.map((line, row) => line.replace(/./g, (cell, col) => (e.cell(row, col)?.isBold() ? cell : ' ')))
  return masked.join(' ').match(/\w+/g) ?? []
}

async function coloured(open: Open, setup: Setup = {}) {
  const e = await open(ccls({ text, vimrc, settings: { 'semanticTokens.enable': true }, ...setup }))
  await e.expect(() => bold(e), ['sides', 'area', 'sides'], SLOW_MS)
  return e
}

editorTest('ccls: names have semantic colours', async open => void (await coloured(open)))

editorTest(
  'ccls: names have semantic colours with highlight.lsRanges',
  async open => void (await coloured(open, { entry: { initializationOptions: { highlight: { lsRanges: true } } } })),
  ['nvim'],
)

editorTest(
  'ccls: colours follow edits, and a new name gets its own on a write',
  async open => {
    const e = await coloured(open)
    await e.type('3GIstatic <Esc>Oint unit() { return 1; }<Esc>')
    await e.command("call cursor(4, 12) | call CocAction('inspectSemanticToken')")
    await e.see('Type: function')
    await e.type('G$')
    await e.command('write')
    await e.expect(() => bold(e), ['sides', 'unit', 'area', 'sides'], SLOW_MS)
  },
  NEWEST,
)

const THEIRS = 'command -nargs=* CclsMemberHierarchy let g:theirs = <q-args>'

for (const [when, setup] of Object.entries({
  before: { vimrc: THEIRS },
  after: { runtime: { 'plugin/other.vim': THEIRS } },
})) {
  editorTest(`ccls: a command of a plugin that loads ${when} is left alone`, async open => {
    const e = await open(setup)
    await e.command('CclsMemberHierarchy -float')
    await e.expect("[g:theirs, exists(':CclsNavigate'), execute('messages') =~# 'E174']", ['-float', 2, 0])
  })
}

editorTest('ccls: a command can be used before VimEnter', async open => {
  const e = await open({ runtime: { 'plugin/other.vim': 'CclsVars' } })
  await e.see('ccls is not set up')
})

const PAIR = { text: '#include "a.h"\nvoid f() {}\n', files: { 'a.h': 'void f();\n' } }

editorTest(
  'clangd: one command switches between source and header',
  async open => {
    const e = await open(clangd(PAIR))
    await serving(e)
    await e.type(':CocCommand clangd.switchSourceHeader<CR>')
    await e.expect("[expand('%:t'), winnr('$')]", ['a.h', 1], SLOW_MS)
    await e.type(':CocCommand clangd.switchSourceHeader vsplit<CR>')
    await e.expect("[expand('%:t'), winnr('$')]", ['a.cc', 2], SLOW_MS)
  },
  NEWEST,
)

editorTest(
  'clangd: a file with no header says so',
  async open => {
    const e = await open(clangd({ file: 'alone.cc' }))
    await serving(e)
    await e.type(':CocCommand clangd.switchSourceHeader<CR>')
    await e.see('knows no source or header', SLOW_MS)
  },
  ['vim'],
)

editorTest(
  "clangd: another extension's command of that name is left alone",
  async open => {
    const theirs = extension("coc.commands.registerCommand('clangd.switchSourceHeader', () => 'theirs')")
    const e = await open(clangd({ file: 'a.txt', config: { 'coc-extensions/theirs.js': theirs } }))
    assert.equal(await e.action('runCommand', 'clangd.switchSourceHeader'), 'theirs')
  },
  ['nvim'],
)
