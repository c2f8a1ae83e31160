import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest } from '../support/session'
import { quote } from '../support/terminal'

const task = (e, name, ...args) =>
  e.eval(`call('cocoon#task#run', json_decode(${quote(JSON.stringify([name, ...args]))}))`)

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
