import assert from 'node:assert/strict'
import { editorTest } from '../support/session'

editorTest(
  'what is never used is not advertised',
  async open => {
    const e = await open({ server: {} })
    const { textDocument, notebookDocument } = e.received('initialize')[0].params.capabilities
    const { inlineValue, moniker, codeAction } = textDocument
    const unused = [notebookDocument, inlineValue, moniker]
    assert.deepEqual(unused.filter(Boolean), [])
    assert.ok(codeAction.codeActionLiteralSupport.codeActionKind.valueSet.includes('source.fixAll'))
  },
  ['nvim'],
)
