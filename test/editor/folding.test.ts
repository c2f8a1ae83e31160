import assert from 'node:assert/strict'
import { providing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const TEXT = 'class A {\n  f() {\n    é + é\n    b\n  }\n}\nrest\n'

editorTest(
  'folds nest, and can be chosen by kind',
  async open => {
    const folds = [
      { startLine: 0, endLine: 5 },
      { startLine: 1, endLine: 4, kind: 'region' },
      { startLine: 6, endLine: 99 },
    ]
    const e = await open({ text: TEXT, server: providing('foldingRangeProvider', 'textDocument/foldingRange', folds) })
    const levels = "map(range(1, 7), 'foldlevel(v:val)')"
    assert.equal(await e.action('fold'), true)
    await e.expect(levels, [1, 2, 2, 2, 2, 1, 0])
    await e.action('fold', 'region')
    await e.expect(levels, [0, 1, 1, 1, 1, 0, 0])
    assert.equal(await e.action('fold', 'comment'), false)
  },
  NEWEST,
)

editorTest("folds follow a server's refresh", async open => {
  const ASK = 'textDocument/foldingRange'
  const e = await open({ text: TEXT, server: providing('foldingRangeProvider', ASK, [{ startLine: 0, endLine: 5 }]) })
  assert.equal(e.lastParams('initialize').capabilities.workspace.foldingRange.refreshSupport, true)
  await e.action('fold')
  await e.rescript({ replies: { [ASK]: [{ startLine: 1, endLine: 4 }] } })
  await e.serverRequests('workspace/foldingRange/refresh', null)
  await e.expect("map(range(1, 7), 'foldlevel(v:val)')", [0, 1, 1, 1, 1, 0, 0])
})
