// Documents whose text a server provides, with workspace/textDocumentContent.
import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const CONTENT = 'workspace/textDocumentContent'
const uri = 'lib:/core.demo'
const providingContent = (schemes = ['lib']) => ({
  capabilities: { definitionProvider: true, workspace: { textDocumentContent: { schemes } } },
  replies: { 'textDocument/definition': { uri, range: range(1, 2) }, [CONTENT]: { text: 'one\n  two\n' } },
})

editorTest('a definition in a document that the server provides shows its text, read-only', async open => {
  const e = await open({ text: 'x\n', server: providingContent() })
  await e.action('jumpDefinition')
  await e.expect("[getline(1, '$'), line('.'), col('.'), &modifiable]", [['one', '  two'], 2, 3, 0])
  assert.deepEqual(
    e.received(CONTENT).map(({ params }) => params),
    [{ uri }],
  )
})

editorTest(
  'a provided document that the server shows follows its refresh',
  async open => {
    const e = await open({ server: providingContent() })
    await e.serverRequests('window/showDocument', { uri, takeFocus: true })
    await e.expectLines('one', '  two')
    await e.rescript({ replies: { [CONTENT]: { text: 'new' } } })
    await e.serverRequests(`${CONTENT}/refresh`, { uri })
    await e.expectLines('new')
  },
  NEWEST,
)

editorTest(
  'a scheme can be registered later',
  async open => {
    const e = await open({ server: providingContent([]) })
    assert.ok(e.lastParams('initialize').capabilities.workspace.textDocumentContent.dynamicRegistration)
    await e.serverRequests('client/registerCapability', {
      registrations: [{ id: '1', method: CONTENT, registerOptions: { schemes: ['lib'] } }],
    })
    await e.command(`edit ${uri}`)
    await e.expectLines('one', '  two')
  },
  ['nvim'],
)

editorTest(
  'the user is told why a document was not provided',
  async open => {
    const e = await open({
      server: { ...providingContent(), errors: { [CONTENT]: { code: 1, message: 'no source' } } },
    })
    await e.action('jumpDefinition')
    await e.see('languageserver.demo: no source')
  },
  NEWEST,
)

for (const scheme of ['file', '*']) {
  editorTest(
    `a server cannot provide the scheme ${scheme}`,
    async open => {
      const e = await open({ server: providingContent([scheme]), columns: 120 })
      await e.see(`cannot provide the documents of the scheme "${scheme}"`)
    },
    ['nvim'],
  )
}
