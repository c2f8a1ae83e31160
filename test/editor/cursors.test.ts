import assert from 'node:assert/strict'
import { edit, providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const ACTIVE = "get(b:, 'coc_cursors_activated')"
const vimrc = `nmap ,w <Plug>(coc-cursors-word)
  nmap ,p <Plug>(coc-cursors-position)
  nmap ,o <Plug>(coc-cursors-operator)
  xmap ,r <Plug>(coc-cursors-range)
  nmap ,f <Plug>(coc-refactor)`

editorTest('cursors on a word edit together, undo together, and give their keys back', async open => {
  const e = await open({ text: 'cat 😀 cat cats\ncat\nend\n' })
  await e.command('nnoremap <buffer> <C-n> G')
  await e.action('runCommand', 'document.renameCurrentWord')
  await e.until(() => !e.cell(1, 0).isBgDefault() || e.cell(1, 0).isInverse())
  await e.type('ea2<Esc>')
  await e.expectLines('cat2 😀 cat2 cats', 'cat2', 'end')
  await e.type('u')
  await e.expectLines('cat 😀 cat cats', 'cat', 'end')
  await e.type('gg0<C-n>')
  await e.expect('col(".")', 10)
  await e.burst('ciwa_long_name<Esc>')
  await e.expectLines('a_long_name 😀 a_long_name cats', 'a_long_name', 'end')
  await e.type('2<C-p>')
  await e.expect('line(".")', 2)
  await e.type('ddgg0x')
  await e.expectLines('_long_name 😀 _long_name cats', 'end')
  await e.burst('iz<Esc>:w<CR>')
  await e.expect(() => e.read('a.demo'), 'z_long_name 😀 z_long_name cats\nend\n')
  await e.type('<Esc>')
  await e.expect(ACTIVE, 0)
  await e.type('0x<C-n>')
  await e.expect('[getline(1), line(".")]', ['_long_name 😀 z_long_name cats', 2])
})

editorTest('cursors are added by word, position, motion, block and range', async open => {
  const e = await open({ text: 'one, two\nthree, é\n\nfive, six\n', vimrc })
  const cancel = async () => {
    await e.expect('mode()', 'n')
    await e.type('<Esc>')
    await e.expect(ACTIVE, 0)
  }
  await e.burst(',wj,wG,w,wggea!<Esc>')
  await e.expectLines('one!, two', 'three!, é', '', 'five, six')
  await cancel()
  await e.type('gg0f,,pj0f,,pi<BS>?<Esc>')
  await e.expectLines('one?, two', 'three?, é', '', 'five, six')
  await cancel()
  await e.type('gg$,oiwG$,oiwi<<Esc>')
  await e.expectLines('one?, <two', 'three?, é', '', 'five, <six')
  await cancel()
  await e.type('gg0l<C-v>3jl,rgg0lx')
  await e.expectLines('oe?, <two', 'tree?, é', '', 'fve, <six')
  await cancel()
  await e.action('addRanges', [range(0, 0, 1, 4)])
  await e.type('ggA;<Esc>')
  await e.expectLines('oe?, <two;', 'tree;?, é', '', 'fve, <six')
  await assert.rejects(e.action('addRanges', [1]), /list of ranges/)
})

editorTest(
  'cursors that touch take each key once',
  async open => {
    const e = await open({ text: 'aaa-\na\n' })
    await e.action('addRanges', [range(0, 0, 0, 1), range(0, 1, 0, 2), range(0, 2, 0, 3), range(1, 0, 1, 1)])
    await e.type('Gi(')
    await e.expectLines('(a(a(a-', '(a')
    await e.type('<End>)')
    await e.expectLines('(a)(a)(a)-', '(a)')
    await e.type('<BS><BS><BS>')
    await e.expectLines('-', '')
    await e.type('b<Esc>:w<CR>')
    await e.expect(() => e.read('a.demo'), 'bbb-\nb\n')
  },
  NEWEST,
)

editorTest('linked ranges edit together while they hold a name', async open => {
  const ranges = [range(0, 1, 0, 4), range(0, 8, 0, 11)]
  const e = await open({
    text: '<div>x</div>\n',
    settings: { 'coc.preferences.enableLinkedEditing': true },
    server: providing('linkedEditingRangeProvider', 'textDocument/linkedEditingRange', {
      ranges,
      wordPattern: '[a-z]+',
    }),
  })
  await e.type('l')
  await e.until(() => !e.cell(0, 9).isBgDefault() || e.cell(0, 9).isInverse())
  await e.rescript({ replies: {} })
  await e.type('ciwspan')
  await e.expectLines('<span>x</span>')
  await e.burst('s id<Esc>')
  await e.expectLines('<spans id>x</spans>')
})

editorTest('a refactor buffer changes every file at once, or none', async open => {
  const changes = {
    '$ROOT/a.demo': [edit('', 0, 0, 0, 3), edit('', 4, 2, 4, 5)],
    '$ROOT/b.demo': [edit('', 1, 0, 1, 3)],
  }
  const e = await open({
    text: 'old\n2\n3\n4\né old\n',
    files: { 'b.demo': '\u3000\r\nold()\r\n' },
    settings: { 'refactor.beforeContext': 1, 'refactor.afterContext': 0 },
    server: providing('renameProvider', 'textDocument/rename', { changes }),
    vimrc: `${vimrc}\nset nohidden fileformats=unix,dos`,
  })
  await e.type(',f')
  await e.until(ACTIVE)
  await e.see('a.demo:4')
  await e.burst('ciwnew<Esc>oadded<Esc>:w<CR>')
  await e.expect(() => [e.read('a.demo'), e.read('b.demo')], ['new\nadded\n2\n3\n4\né new\n', '\u3000\r\nnew()\r\n'])
  await e.expect('&modified', 0)

  await e.type('<Esc>/é<CR><CR>')
  await e.expect('[expand("%"), line("."), winnr("$")]', ['a.demo', 6, 2])
  await e.type('A!<Esc><C-w>p:%s/new/newer/<CR>:w<CR>')
  await e.see('Nothing is written')
  await e.type('/é<CR><Tab>')
  await e.see('Leave this excerpt out')
  await e.type('2')
  await e.expect('search("é", "n")', 0)
  await e.type('/b.demo<CR>dd:w<CR>')
  await e.see('belongs to no excerpt')
  assert.equal(e.read('b.demo'), '\u3000\r\nnew()\r\n')
  await e.type('u:wq<CR>')
  await e.expect(() => e.read('b.demo'), '\u3000\r\nnewer()\r\n')
  await e.expect('[winnr("$"), getline(1), getline("$")]', [1, 'newer', 'é new!'])
})

editorTest(
  ':CocSearch edits what ripgrep finds',
  async open => {
    const files = { 'b c.txt': '😀 Needle needle\n', 'sub/d.txt': 'needle' }
    const e = await open({ text: 'hay\n', files, settings: { 'refactor.saveToFile': false } })
    await e.type(':CocSearch absent<CR>')
    await e.see('Nothing matches')
    await e.type(':CocSearch (<CR>')
    await e.see('regex parse error')
    await e.eval("coc#config('refactor', {'openCommand': 'badd', 'showMenu': 'Z x'})")
    await e.type(':CocSearch needle<CR>')
    await e.see('"badd" opened no window')
    await e.expectLines('hay')
    await e.eval("coc#config('refactor', {'openCommand': 'pedit'})")
    await e.type(':CocSearch -i needle<CR>')
    await e.until(ACTIVE)
    await e.expect("[getbufline(1, 1), maparg('Z', 'n'), maparg('Z<Space>x') != '']", [['hay'], '', 1])
    await e.type('eas<Esc>:w<CR>')
    await e.see('2 files changed')
    assert.equal(e.read('sub/d.txt'), 'needle')
    await e.command('wall')
    assert.deepEqual([e.read('b c.txt'), e.read('sub/d.txt')], ['😀 Needles needles\n', 'needles\n'])
  },
  NEWEST,
)

editorTest(
  ':CocSearch says that it needs ripgrep',
  async open => {
    const e = await open({ vimrc: `let g:coc_node_path = '${process.execPath}' | let $PATH = '/nowhere'` })
    await e.type(':CocSearch x<CR>')
    await e.see('needs ripgrep')
  },
  ['nvim'],
)
