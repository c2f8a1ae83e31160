// How the units of columns are agreed with a server.
import assert from 'node:assert/strict'
import { edit } from '../support/protocol'
import { editorTest } from '../support/session'

const capabilities = { textDocumentSync: 2, renameProvider: true }
const ALL = ['utf-16', 'utf-8', 'utf-32']

for (const [title, result, named, offered, column] of [
  ['a server that says nothing counts in UTF-16', { capabilities }, undefined, ALL, 4],
  ['a server may choose UTF-8', { capabilities: { ...capabilities, positionEncoding: 'utf-8' } }, undefined, ALL, 7],
  ['a server may choose UTF-32', { capabilities: { ...capabilities, positionEncoding: 'utf-32' } }, undefined, ALL, 3],
  ['a server may choose with clangd’s offsetEncoding', { capabilities, offsetEncoding: 'utf-8' }, undefined, ALL, 7],
  ['an entry names the encoding of a server that says nothing', { capabilities }, 'utf-32', ['utf-32'], 3],
  ['a server’s word counts for more than its entry', { capabilities, offsetEncoding: 'utf-16' }, 'utf-8', ['utf-8'], 4],
] as const) {
  editorTest(
    title,
    async open => {
      const renamed = [edit('new', 0, column, 0, column + 3)]
      const changes = { '$ROOT/a.demo': renamed, '$ROOT/b.demo': renamed }
      const e = await open({
        text: '😀é old;\n',
        files: { 'b.demo': 'é😀 old.\n' },
        server: { replies: { initialize: result, 'textDocument/rename': { changes } } },
        entry: { positionEncoding: named },
      })
      const { general, offsetEncoding } = e.received('initialize')[0].params.capabilities
      assert.deepEqual([general.positionEncodings, offsetEncoding], [offered, offered])
      await e.command('call search("old")')
      await e.action('rename', 'new')
      assert.equal(e.received('textDocument/rename')[0].params.position.character, column)
      await e.expect("getline(1, '$') + getbufline('b.demo', 1)", ['😀é new;', 'é😀 new.'])
      await e.expect(() => e.received('textDocument/didChange')[0]?.params.contentChanges[0].range, renamed[0].range)
    },
    ['nvim'],
  )
}

editorTest(
  'a server that chooses an unknown encoding does not start',
  async open => {
    const e = await open({ server: { capabilities: { positionEncoding: 'utf-7' } }, unready: true })
    await e.see('Unsupported position encoding (utf-7)')
  },
  ['nvim'],
)
