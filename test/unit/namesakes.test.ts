import assert from 'node:assert/strict'
import { test } from 'node:test'
import { tellApart } from '../../src/features/completion/namesakes'

const DEEP = 'Auto import from a/very/long/path/that/both/share'
const CASES: [title: string, items: object[], descriptions: string[]][] = [
  ['their summaries', [{ summary: 'react' }, { summary: 'preact' }, {}], ['react', 'preact', '']],
  ['what they insert', [{ text: 'f(a)' }, { text: 'f(a,\n  b)' }], ['f(a)', 'f(a, b)']],
  ['where long summaries differ', [{ summary: `${DEEP}/one` }, { summary: `${DEEP}/two` }], ['…one', '…two']],
  ['nothing more if their descriptions differ', [{ description: 'a', summary: 'x' }, { description: 'b' }], ['a', 'b']],
  ['nothing more if only their kinds differ', [{ kind: 3 }, { kind: 15, text: 'f($1)' }], ['', '']],
  ['nothing more if they are alike', [{ summary: 'x' }, { summary: 'x' }], ['', '']],
]
for (const [title, items, descriptions] of CASES) {
  test(`items with equal labels show ${title}`, () => {
    const told = tellApart(items.map(item => ({ label: 'f', text: 'f', ...item })))
    assert.deepEqual(
      told.map(item => item.description ?? ''),
      descriptions,
    )
  })
}
