import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const symbol = (name, kind, first, last, children = []) => ({
  name,
  kind,
  range: range(first, 0, last, 9),
  selectionRange: range(first, 2, first, 3),
  children,
})
const SYMBOLS = [
  symbol('zeta', 13, 0, 0),
  { ...symbol('Outer', 5, 1, 4, [symbol('inner', 6, 2, 3, [symbol('deep宽', 13, 3, 3)])]), detail: 'two\nlines' },
  symbol('alpha', 12, 5, 5),
]
const text = '  zeta = 1\n  Outer {\n  inner() {\n  deep = 2\n  } } ...\n  alpha()\n'
const server = { capabilities: { documentSymbolProvider: true }, replies: { 'textDocument/documentSymbol': SYMBOLS } }
const OUTLINE = "getbufline(winbufnr(coc#window#find('cocViewId', 'OUTLINE')), 1, '$')"
const HERE = "[expand('%'), line('.'), col('.')]"

editorTest('the outline opens and closes nodes, filters, previews and jumps', async open => {
  const e = await open({ text, server, settings: { 'outline.followCursor': false } })
  await e.type(':CocOutline<CR>')
  await e.expectLines('OUTLINE Category', '- c Outer two lines 2', '  + m inner 3', '  f alpha 6', '  v zeta 1')
  assert.deepEqual(await e.eval('[&filetype, &modifiable, &buflisted, winwidth(0)]'), ['coctree', 0, 0, 30])
  await e.until(() => e.cell(1, 70).isBold())

  await e.burst('<Down><Down>tj<CR>')
  await e.expect(HERE, ['a.demo', 4, 3])
  await e.type('<C-o>')
  await e.expect(HERE, ['a.demo', 1, 3])

  await e.type('<C-w>lM')
  await e.expectLines('OUTLINE Category', '+ c Outer two lines 2', '  f alpha 6', '  v zeta 1')
  await e.expect("line('.')", 2)
  await e.type('p')
  await e.see(/│ Outer \{ +│[^]*│ \} \} \.\.\. +│/)
  await e.type('p')
  await e.seeNo('│ Outer {')

  await e.type('fe')
  await e.expect("line('$')", 6)
  await e.type('x<BS><C-u>宽')
  await e.see(/[│|]宽 *\n.*[│|]  v deep宽 4/)
  await e.type('<CR>')
  await e.expect(HERE, ['a.demo', 4, 3])
  await e.type('<C-w>lf<C-p>')
  await e.see(/[│|]宽 *\n/)
  await e.type('<C-u>a<C-j><CR>')
  await e.expect(HERE, ['a.demo', 1, 3])

  await e.type('<C-w>lfzz<Esc>')
  await e.expect('getline(2)', '- c Outer two lines 2')
  await e.type('<Esc>')
  await e.expect("[winnr('$'), bufexists('CocTree1')]", [1, 0])
})

editorTest('the outline follows the cursor, the text and the buffer', async open => {
  const settings = { 'outline.sortBy': 'position', 'outline.showLineNumber': false, 'outline.expandLevel': 0 }
  const e = await open({ text, server, settings, files: { 'plain.txt': '' }, vimrc: 'set updatetime=50' })
  await e.action('showOutline', 1)
  await e.action('showOutline', 1)
  assert.deepEqual(await e.eval("[winnr(), winnr('$')]"), [1, 2])
  await e.expect(OUTLINE, ['OUTLINE Position', '  v zeta', '+ c Outer two lines', '  f alpha'])
  await e.type('3G')
  await e.expect("line('.', win_getid(2))", 4)

  const long = 'a name that is far too long for the window to show'
  await e.rescript({ replies: { 'textDocument/documentSymbol': [SYMBOLS[1], symbol(long, 12, 5, 5)] } })
  await e.type('Ax<Esc>')
  await e.expect(OUTLINE, ['OUTLINE Position', '- c Outer two lines', '  + m inner', `  f ${long}`])
  await e.expect('winwidth(2)', 40)

  await e.command('edit plain.txt')
  await e.expect(OUTLINE, ['No provider of symbols', 'OUTLINE Position'])
  await e.command('buffer a.demo')
  await e.expect(`len(${OUTLINE})`, 4)
  await e.action('hideOutline')
  await e.expect("[winnr('$'), coc#window#find('cocViewId', 'OUTLINE')]", [1, -1])

  await e.action('showOutline')
  await e.command('CocRestart')
  await e.expect("[winnr('$'), expand('%')]", [1, 'a.demo'])
})

editorTest(
  'the outline has menus for its order and for a symbol, and can hide after a jump',
  async open => {
    const settings = { 'outline.autoHide': true, 'outline.detailAsDescription': false, 'tree.key.actions': 'A' }
    const edit = { changes: { '$ROOT/a.demo': [{ range: range(0, 0, 0, 2), newText: '' }] } }
    const offers = [
      { title: 'Sort imports', kind: 'source.organizeImports', edit },
      { title: 'Tidy', kind: 'refactor.rewrite', edit },
    ]
    const acting = {
      capabilities: { ...server.capabilities, codeActionProvider: true },
      replies: { ...server.replies, 'textDocument/codeAction': offers },
    }
    const e = await open({ text, server: acting, settings, vimrc: 'set updatetime=50' })
    await e.action('showOutline')
    await e.type('<C-s>')
    await e.see('position')
    await e.type('2')
    await e.expectLines('OUTLINE Name', '  f alpha 6', '- c Outer 2', '  + m inner 3', '  v zeta 1')
    await e.type('3G')
    await e.see(/ two .*\n.* lines /)
    await e.type('A')
    await e.see(/Tidy[^]*Visual Select/)
    assert.doesNotMatch(e.screen(), /Sort imports/)
    await e.type('2')
    await e.expect("[winnr('$'), mode(), line('v'), line('.')]", [1, 'v', 2, 5])
    await e.type('<Esc>:CocOutline<CR>')
    await e.see('zeta 1')
    await e.type('GA')
    await e.see('Tidy')
    await e.type('1')
    await e.expect('getline(1)', 'zeta = 1')
  },
  NEWEST,
)
