import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

for (const [kind, value, wanted] of [
  ['mirrors and transforms', '${1:cup} ${2:new($1)} ${1/(.*)/${1:/upcase}/}', 'cup new(cup) CUP'],
  ['a mirror that comes before its text', '$2 ${1:a ${2|b,c|}}', 'b a b'],
]) {
  editorTest(
    `a snippet edit of another file fills ${kind}`,
    async open => {
      const e = await open({ text: 'x\n', files: { 'b.demo': '\n' }, server: {} })
      const edits = [{ range: range(0, 0), snippet: { kind: 'snippet', value } }]
      const documentChanges = [{ textDocument: { uri: '$ROOT/b.demo', version: null }, edits }]
      await e.serverRequests('workspace/applyEdit', { edit: { documentChanges } })
      await e.expect("getbufline(bufnr('b.demo'), 1)", [wanted])
    },
    NEWEST,
  )
}
