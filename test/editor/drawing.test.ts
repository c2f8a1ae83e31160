import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest } from '../support/session'
import { quote } from '../support/terminal'

const task = (e, name, ...args) =>
  e.eval(`call('cocoon#rpc#task#run', json_decode(${quote(JSON.stringify([name, ...args]))}))`)

editorTest('a float has its place, border, highlights and code', async open => {
  const e = await open({ vimrc: 'syntax on | autocmd User CocOpenFloat let g:opened = g:coc_last_float_win' })
  const lines = [
    { text: '宽é bold', spans: [[3, 7, 'CocBold']] },
    { text: 'return 1;', spans: [] },
  ]
  const float = {
    lines,
    code: [{ first: 1, end: 2, filetype: 'c' }],
    row: 2,
    col: 4,
    width: 9,
    height: 2,
    padded: true,
    style: { border: true },
  }
  const winid = await task(e, 'float.show', 'sample', float)
  await e.see(/^~ {3}┌─{11}┐\n~ {3}│ 宽é bold {2}│\n~ {3}│ return 1; │\n~ {3}└─{11}┘$/m)
  assert.equal(await e.eval('g:opened'), winid)
  assert.notEqual(
    e.cell(4, 6).getFgColor() + e.cell(4, 6).isBold(),
    e.cell(4, 14).getFgColor() + e.cell(4, 14).isBold(),
  )
  assert.equal(await task(e, 'float.show', 'sample', { ...float, row: 9 }), winid)
  await e.until(() => e.screen().split('\n')[9].includes('┌'))
  await task(e, 'float.hide', 'sample')
  await e.seeNo('bold')
})

editorTest('decorations are placed by UTF-16 units, and replaced by their owner', async open => {
  const e = await open({ text: 'é→ word\nnext\n' })
  const texts = [{ position: { line: 0, character: 7 }, chunks: [['ghost', 'Comment']], place: 'inline' }]
  assert.equal(await task(e, 'decor.set', 1, 'sample', { texts, tick: -1 }), false)
  await task(e, 'decor.set', 1, 'sample', { texts, highlights: [{ range: range(0, 3, 0, 7), group: 'CocBold' }] })
  await e.see('é→ wordghost')
  assert.deepEqual(
    [2, 3, 6].map(column => Boolean(e.cell(0, column).isBold())),
    [false, true, true],
  )
  await task(e, 'decor.set', 1, 'sample', {})
  await e.seeNo('ghost')
})

editorTest('lines can be deleted after a highlight over several of them has lost a part', async open => {
  const e = await open({ vimrc: 'set report=99' })
  const highlight = (...place) =>
    task(e, 'decor.set', 1, 'sample', { highlights: [{ range: range(...place), group: 'CocBold' }] })
  const spanning = () => highlight(0, 1, 2, 2)
  const broken = async () => {
    await highlight(0, 0, 0, 5)
    await e.command('execute "normal! gg0li\\<CR>\\<Right>\\<CR>"')
  }
  const cleared = line => task(e, 'decor.set', 1, 'sample', { lines: [line, line + 1] })
  const edited = line =>
    e.eval(`cocoon#sync#edit#apply(1, [${JSON.stringify({ range: range(line, 0, line, 1), lines: ['X'] })}], 0)`)
  const overwritten = line => e.eval(`setline(${line + 1}, 'by another plugin')`)
  const cases = [
    [spanning, cleared],
    [spanning, edited],
    [spanning, overwritten],
    [broken, cleared],
    [broken, edited],
  ]
  for (const [make, spoil] of cases) {
    for (const [line, deletion] of [
      [1, '1'],
      [1, '3'],
      [2, '%'],
      [0, '3delete | 2'],
    ]) {
      await e.command("call setline(1, ['alpha', 'beta', 'gamma'])")
      await make()
      await spoil(line)
      const said = await e.eval(`execute('${deletion}delete')`).catch(String)
      assert.doesNotMatch(said, /E\d+/, `${make.name}, ${spoil.name} in ${line}, then ${deletion}delete`)
      await e.command('%delete')
    }
  }
  await e.command("call setline(1, ['alpha', 'beta', 'gamma'])")
  await spanning()
  const bold = (row, column) => Boolean(e.cell(row, column).isBold())
  await e.expect(() => [bold(0, 0), bold(0, 4), bold(1, 0), bold(2, 1), bold(2, 2)], [false, true, true, true, false])
})
