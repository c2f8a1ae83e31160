import assert from 'node:assert/strict'
import { providing, range } from '../support/protocol'
import { editorTest } from '../support/session'

const TEXT = 'class A {\n  f() {\n    é + é\n    b\n  }\n}\nrest\n'

editorTest('occurrences are highlighted until the cursor leaves them, and can be visited', async open => {
  const found = [
    { range: range(2, 8, 2, 9), kind: 2 },
    { range: range(2, 4, 2, 5), kind: 3 },
    { range: range(6, 0, 6, 4) },
  ]
  const server = providing('documentHighlightProvider', 'textDocument/documentHighlight', found)
  const settings = { 'documentHighlight.limit': 2, 'documentHighlight.priority': 7, 'documentHighlight.timeout': 5000 }
  const e = await open({ text: TEXT, server, settings })
  const matches = "map(getmatches(), '[v:val.group, v:val.priority] + v:val.pos1')"
  await e.command('normal! 3G^')
  const ranges = await e.action('symbolRanges')
  assert.deepEqual(
    ranges,
    found.map(one => one.range).sort((a, b) => a.start.line - b.start.line || a.start.character - b.start.character),
  )
  await e.action('highlight')
  await e.expect(matches, [
    ['CocHighlightWrite', 7, 3, 5, 2],
    ['CocHighlightRead', 7, 3, 10, 2],
  ])
  for (const [command, place] of [
    ['Next', [3, 10]],
    ['Next', [7, 1]],
    ['Next', [3, 5]],
    ['Prev', [7, 1]],
  ]) {
    await e.action('runCommand', `document.jumpTo${command}Symbol`)
    await e.expect('getpos(".")[1:2]', place)
  }
  await e.expect(matches, [])
})
