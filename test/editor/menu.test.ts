import assert from 'node:assert/strict'
import { completing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const numbered = count =>
  Array.from({ length: count }, (_, n) => ({ label: `item${String(n).padStart(2, '0')}`, kind: 3 }))
const info = (...fields) => `map(${JSON.stringify(fields)}, 'coc#pum#info()[v:val]')`
const colour = cell => [cell.getFgColor(), cell.getBgColor()]

editorTest('a row has its label, details, kind and source, with documentation beside it', async open => {
  const items = [
    {
      label: 'first',
      kind: 3,
      labelDetails: { detail: '(a)', description: 'lib' },
      detail: 'fn first(a)',
      documentation: { kind: 'markdown', value: '**Bold** text' },
    },
    { label: '宽宽', kind: 6 },
    { label: 'fierce', tags: [1], insertText: 'fierce($1)', insertTextFormat: 2 },
  ]
  const e = await open({ server: completing(items) })
  await e.type('ivalue.')
  await e.see(
    /^value\.\n~ {5}first\(a\) lib f \[LS\] {2}fn first\(a\)\n~ {5}宽宽 {9}v \[LS\] {2}─{11}\n~ {5}fierce~ {8}\[LS\] {2}Bold text$/m,
  )
  assert.notDeepEqual(e.cell(1, 6).getBgColor(), e.cell(3, 6).getBgColor())
  await e.type('fr')
  await e.seeNo('宽')
  await e.expect(() => colour(e.cell(1, 8)), colour(e.cell(1, 6)))
  assert.notDeepEqual(colour(e.cell(1, 6)), colour(e.cell(1, 7)))
  await e.type('<Down>')
  await e.seeNo('Bold')
  await e.type('<C-c>')
  await e.seeNo('first')
})

editorTest('a long list scrolls, and passes through the typed input', async open => {
  const vimrc = `inoremap <expr> <C-f> coc#pum#scroll(1)
    inoremap <expr> <C-b> coc#pum#scroll(0)`
  const e = await open({ server: completing(numbered(40)), vimrc })
  await e.type('ix.')
  await e.see('item09')
  await e.expect(info('index', 'size', 'height', 'scrollbar', 'row', 'col', 'inserted'), [0, 40, 10, 1, 1, 1, false])
  const width = await e.eval('coc#pum#info().width')
  assert.notEqual(e.cell(1, width).getBgColor(), e.cell(10, width).getBgColor())
  await e.burst('<C-p><C-p>')
  await e.expectLines('x.item39')
  await e.see('item30')
  await e.expect(info('index', 'inserted', 'word'), [39, true, 'item39'])
  await e.burst('<C-n>')
  await e.expect('[getline(1), coc#pum#has_item_selected(), coc#pum#visible()]', ['x.', 0, 1])
  await e.burst('<C-f><C-f><C-b><Down><C-y>')
  await e.expectLines('x.item11')
  await e.expect('coc#pum#visible()', 0)
})

editorTest('each of coc#pum does what it says', async open => {
  const vimrc = `inoremap <expr> <C-a> coc#pum#stop()
    inoremap <expr> <C-b> coc#pum#insert() . '!'
    imap <expr> <C-f> coc#pum#one_more()
    inoremap <C-t> <C-r>=coc#pum#select_confirm()<CR>`
  const e = await open({
    server: completing([{ label: 'one' }, { label: 'two' }]),
    settings: { 'suggest.noselect': true },
    vimrc,
  })
  await e.type('i')
  for (const [keys, line] of [
    ['<C-y>', 'x.'],
    ['<C-n><C-e>', 'x.'],
    ['<C-n><C-a>', 'x.one'],
    ['<Up><C-b>', 'x.two!'],
    ['<C-t>', 'x.one'],
    ['<C-f><C-f><C-a>', 'x.on'],
  ]) {
    await e.type('<C-u>x.')
    await e.until('coc#pum#visible()')
    await e.burst(keys)
    await e.expect('[getline(1), coc#pum#visible()]', [line, 0])
  }
  await e.type('<C-u>x.')
  await e.until('coc#pum#visible()')
  await assert.rejects(e.eval('coc#pum#select(2, 1, 0)'), /out of the range/)
  await e.eval('coc#pum#select(1, 1, 1)')
  await e.expect('[getline(1), coc#pum#visible()]', ['x.two', 0])
})

editorTest('at the corner of the screen the menu moves up and left, and keeps its border', async open => {
  const settings = { 'suggest.floatConfig': { border: true, rounded: true }, 'suggest.reversePumAboveCursor': true }
  const items = [{ label: 'first', documentation: 'about' }, { label: 'second' }]
  const e = await open({
    text: `${'\n'.repeat(9)}${'-'.repeat(40)}\n`,
    server: completing(items),
    settings,
    columns: 44,
    rows: 12,
  })
  await e.type('GA.')
  await e.see('about')
  await e.expect(info('reversed', 'row', 'col', 'width'), [true, 5, 27, 17])
  assert.match(e.screen(), /second.*\n.*first.*\n.*╯\n-+\.$/m)
})

editorTest('a reversed menu scrolls upwards, and so does its thumb', async open => {
  const settings = { 'suggest.reversePumAboveCursor': true }
  const e = await open({ text: '\n'.repeat(13), server: completing(numbered(40)), settings, rows: 16 })
  await e.type('Gix.')
  await e.see(/item09.*\n(.*\n){8}.*item00.*\nx\.$/m)
  const [top, right] = await e.eval('[coc#pum#info().row, coc#pum#info().width]')
  const bar = () => [e.cell(top, right).getBgColor(), e.cell(top + 9, right).getBgColor()]
  const [track, thumb] = bar()
  assert.notEqual(track, thumb)
  await e.burst('<Up><Up>')
  await e.see(/item39.*\n(.*\n){8}.*item30.*\nx\.$/m)
  await e.expect(bar, [thumb, track])
  assert.notEqual(e.cell(top, 2).getBgColor(), e.cell(top + 9, 2).getBgColor())
})

editorTest('in a split with a bar, and after wide letters, the rows start under the input', async open => {
  const vimrc = `set splitright splitbelow number
    if exists('+winbar') | set winbar=bar | endif`
  const e = await open({ server: completing([{ label: 'élan' }, { label: 'élite' }]), vimrc })
  await e.command("vsplit | split | if !has('nvim') | execute 'nnoremenu WinBar.bar :' | endif")
  await e.type('i宽😀.é')
  await e.see('élite')
  await e.until('cocoon#completion#menu#held().tick == b:changedtick')
  const [row, column] = await e.eval("map(['row', 'col'], {_, key -> screenpos(0, 1, 9)[key] - 1})")
  await e.expect(() => [0, 1, 2].map(down => e.cell(row + down, column).getChars()), ['é', 'é', 'é'])
})

editorTest('a menu that was moved through and closed opens again on the same text', async open => {
  const e = await open({ server: completing(numbered(3)), vimrc: 'inoremap <expr> <C-b> coc#refresh()' })
  await e.type('ix.')
  await e.see('item02')
  await e.burst('<Down>')
  await e.expect(info('index'), [1])
  await e.eval('coc#_cancel()')
  await e.seeNo('item02')
  await e.burst('<C-b>')
  await e.see('item02')
  await e.expect(info('index'), [0])
})

editorTest('every kind of the protocol has its letter', async open => {
  const letters = [...'vfffmvCIMmUvEkSvFrFmvSEOT']
  const items = letters.map((_, n) => ({ label: `kind${n + 11}`, kind: n + 1 }))
  const e = await open({ server: completing(items), vimrc: 'set pumheight=0' })
  await e.type('ix.')
  await e.see('kind35')
  assert.deepEqual(e.screen().match(/(?<=kind\d\d ).*(?= \[LS\])/g), letters)
})

editorTest('columns, labels and ghost text follow the settings', async open => {
  const settings = {
    'suggest.formatItems': ['kind', 'abbr'],
    'suggest.pumAlign': 'abbr',
    'suggest.completionItemKindLabels': { function: 'fn' },
    'suggest.labelMaxLength': 12,
    'suggest.detailField': 'abbr',
    'suggest.virtualText': true,
  }
  const e = await open({
    server: completing([
      { label: 'format', kind: 3, detail: 'int' },
      { label: 'for_a_very_long_time', kind: 3 },
    ]),
    settings,
  })
  await e.type('ivalue.fo')
  await e.see(/^value\.format\n~ {2}fn format int\n~ {2}fn for_a_very_…$/m)
  await e.expectLines('value.fo')
  await e.type('<C-e>')
  await e.see(/^value\.fo\n~\n/)
})

editorTest(
  'keys that outrun the menu never accept a row that they do not match',
  async open => {
    const vimrc = `inoremap <expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\\<CR>"`
    const e = await open({ server: completing([{ label: 'alpha' }, { label: 'beta' }]), vimrc })
    await e.type('ix.')
    await e.see('beta')
    await e.burst('be<CR>;')
    await e.expectLines('x.beta;')
    await e.type('.')
    await e.see('alpha')
    await e.burst('zz<CR>')
    await e.expectLines('x.beta;.zz', '')
  },
  NEWEST,
)

editorTest("with 'rightleft' the menu is at the cursor, and reads as ever", async open => {
  const e = await open({ server: completing(numbered(2)), vimrc: 'set rightleft' })
  await e.type('ivalue.')
  await e.see(/^ {50,}item00 +f \[LS\]/m)
  await e.type('<C-y>')
  await e.expectLines('value.item00')
})
