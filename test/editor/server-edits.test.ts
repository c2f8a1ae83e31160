// Which versions of a server's edit are applied, and what is said about it.
import assert from 'node:assert/strict'
import { edit, providing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const forVersion = (version, ...edits) => ({
  documentChanges: [{ textDocument: { uri: '$ROOT/a.demo', version }, edits }],
})
const renaming = (reply: object) => providing('renameProvider', 'textDocument/rename', reply)

for (const version of [0, -1, null, undefined, 1]) {
  editorTest(
    `a rename for version ${version} of a fresh file is applied`,
    async open => {
      const e = await open({ text: 'old\n', server: renaming(forVersion(version, edit('new', 0, 0, 0, 3))) })
      await e.action('rename', 'new')
      await e.expectLines('new')
    },
    ['nvim'],
  )
}

editorTest('a late rename is carried over typing on another line', async open => {
  const server = { ...renaming(forVersion(1, edit('new', 0, 0, 0, 3))), held: ['textDocument/rename'] }
  const e = await open({ text: 'old\n', server })
  await e.command("call CocActionAsync('rename', 'new')")
  await e.until(() => e.received('textDocument/rename').length)
  await e.type('Otop<Esc>')
  await e.expect(() => e.serverText(), 'top\nold\n')
  await e.release('textDocument/rename')
  await e.expectLines('top', 'new')
})

for (const [title, version, place, failureReason] of [
  ['an earlier version is carried over typing elsewhere', 1, [0, 0, 0, 1], undefined],
  ['text that was replaced since is refused', 1, [1, 0, 1, 3], 'a.demo has changed in the same place meanwhile'],
  ['a version that never was is refused', 9, [0, 0, 0, 1], 'It is for version 9 of a.demo, which is at version 2'],
] as const) {
  editorTest(
    `a server's edit for ${title}`,
    async open => {
      const e = await open({ text: 'x\nold\n', server: {}, columns: 100 })
      await e.command("call setline(2, 'odd')")
      await e.expect(() => e.serverText(), 'x\nodd\n')
      const answer = await e.serverRequests('workspace/applyEdit', { edit: forVersion(version, edit('a', ...place)) })
      assert.deepEqual(answer, failureReason ? { applied: false, failureReason } : { applied: true })
      await e.expectLines(failureReason ? 'x' : 'a', 'odd')
      if (failureReason) await e.see(`The edit was not applied: ${failureReason}`)
    },
    NEWEST,
  )
}

editorTest(
  'null stands for any absent part of an edit',
  async open => {
    const e = await open({ text: 'x\n', server: {} })
    const create = { kind: 'create', uri: '$ROOT/new.demo', options: null, annotationId: null }
    for (const given of [
      { documentChanges: [create], changes: null, changeAnnotations: null },
      { documentChanges: null, changes: { '$ROOT/a.demo': [edit('a', 0, 0)], '$ROOT/new.demo': null } },
    ]) {
      assert.deepEqual(await e.serverRequests('workspace/applyEdit', { edit: given, label: null }), { applied: true })
    }
    assert.deepEqual([await e.eval('getline(1)'), e.read('new.demo')], ['ax', ''])
  },
  ['nvim'],
)

for (const [title, names, command, told] of [
  ['one hidden file', ['b'], '', ['1 file out of sight changed and is unsaved: b.demo']],
  ['two hidden files', ['b', 'c'], '', ['2 files out of sight changed and are unsaved; :wa writes them']],
  ['a file in another window', ['b'], 'split b.demo | wincmd p', []],
] as const) {
  editorTest(
    `a rename that changes ${title} says ${told.length ? 'what is unsaved' : 'nothing'}`,
    async open => {
      const changes = Object.fromEntries(['a', ...names].map(name => [`$ROOT/${name}.demo`, [edit('new', 0, 0, 0, 3)]]))
      const files = { 'b.demo': 'old\n', 'c.demo': 'old\n' }
      const e = await open({ text: 'old\n', files, server: renaming({ changes }), columns: 100 })
      if (command) await e.type(`:${command}<CR>`)
      await e.expect("winnr('$')", command ? 2 : 1)
      await e.action('rename', 'new')
      await e.expectLines('new')
      await e.expect(
        `filter(map(split(execute('messages'), "\\n"), 'matchstr(v:val, "[0-9]* file.* out of sight.*")'), 'len(v:val)')`,
        told,
      )
    },
    NEWEST,
  )
}
