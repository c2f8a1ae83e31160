// Items as real servers send them, rather than as the protocol wants them.
import assert from 'node:assert/strict'
import { completing, edit, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const NULLS = Object.fromEntries(
  `labelDetails kind tags detail documentation deprecated preselect sortText filterText insertText insertTextFormat
  insertTextMode textEdit textEditText additionalTextEdits commitCharacters command data`
    .split(/\s+/)
    .map(field => [field, null]),
)
const right = (fields: object) => ({ label: 'right', ...fields })
const replacing = (...place) => right({ textEdit: edit('right', ...place) })

// The cursor is at the bar.
for (const [title, text, item, wanted, list] of [
  ['an empty range at the cursor', 'ri|', replacing(0, 2), 'right'],
  ['an empty range at the cursor, in another case', 'Ri|', replacing(0, 2), 'right'],
  ['an empty range for the rest of the word', 'ri|', right({ textEdit: edit('ght', 0, 2) }), 'right'],
  ['an empty range at the start of the word', 'ri|', replacing(0, 0), 'right'],
  ['an empty default range', 'ri|', right({}), 'right', { itemDefaults: { editRange: range(0, 2) } }],
  ['a range that starts inside the word', 'rig|', replacing(0, 1, 0, 3), 'right'],
  ['a reversed range', '(ri|)', replacing(0, 3, 0, 1), '(right)'],
  ['a range behind the cursor', 'ri| + 1', replacing(0, 3, 0, 6), 'right + 1'],
  ['a range on another line', 'ri|)', replacing(7, 0, 7, 3), 'right)'],
  ['a range that ends on a later line', 'ri|)', replacing(0, 0, 9, 0), 'right)'],
  ['a negative range', 'a ri|', replacing(0, -1, 0, -1), 'a right'],
  ['a range far beyond the line', 'p.|', right({ textEdit: edit('->right', 0, 1, 0, 2 ** 32 - 1) }), 'p->right'],
  [
    'an edit with only its range for inserting',
    'p.|',
    right({ textEdit: { newText: '->right', range: null, insert: range(0, 1, 0, 2), replace: null } }),
    'p->right',
  ],
  ['null in every field', 'ri|', right(NULLS), 'right', { itemDefaults: null, applyKind: null }],
  [
    'null where the list has a default',
    'p.|',
    right({ ...NULLS, textEditText: '->right' }),
    'p->right',
    { itemDefaults: { editRange: range(0, 1, 0, 2), commitCharacters: null } },
  ],
  ['null among the other edits', 'ri|', right({ additionalTextEdits: [null, edit('\n', 1, 0)] }), 'right\n'],
  ['a space before the label, and no other text', 'ri|', { label: ' right' }, 'right'],
]) {
  editorTest(
    `an item is accepted with ${title}`,
    async open => {
      const e = await open({ text: `${text.replace('|', '')}\n`, server: completing([item], { list }) })
      await e.type(`${text.indexOf('|')}|a<C-l>`)
      await e.until('coc#pum#has_item_selected()')
      await e.type('<C-y>')
      await e.expectLines(...wanted.split('\n'))
    },
    ['nvim'],
  )
}

editorTest(
  "a list's default data reaches resolving although the item has null",
  async open => {
    const e = await open({ server: completing([right(NULLS)], { list: { itemDefaults: { data: 7 } } }) })
    await e.type('ir')
    await e.expect(() => e.received('completionItem/resolve')[0]?.params.data, 7)
  },
  ['nvim'],
)

editorTest(
  "clangd's space and bullet do not shift a name from under the typed text",
  async open => {
    const item = (mark, name) => ({ label: mark + name, filterText: name, insertText: name })
    const e = await open({ text: '        \n', server: completing([item(' ', 'velocity'), item('•', 'vector')]) })
    await e.type('Ave')
    await e.see('vector•')
    const rows = e.screen().split('\n').slice(1, 3)
    assert.deepEqual(
      rows.map(row => row.indexOf('ve')),
      [8, 8],
    )
  },
  NEWEST,
)
