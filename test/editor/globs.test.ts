// The globs of a server's selectors and file operations.
import assert from 'node:assert/strict'
import path from 'node:path'
import { editorTest } from '../support/session'

const register = (e, method, registerOptions) =>
  e.serverRequests('client/registerCapability', { registrations: [{ id: method, method, registerOptions }] })

editorTest(
  "a selector's pattern is the protocol's",
  async open => {
    const e = await open({ server: {}, file: '(auth)/a.demo' })
    await register(e, 'textDocument/hover', { documentSelector: [{ pattern: '**/(auth)/[!0-9].demo' }] })
    await e.expect("CocHasProvider('hover')", true)
  },
  ['vim'],
)

editorTest(
  "the filter of a file operation is the protocol's",
  async open => {
    const filters = [{ pattern: { glob: '**/+(a).{DEMO}', options: { ignoreCase: true } } }]
    const capabilities = { workspace: { fileOperations: { didCreate: { filters } } } }
    const e = await open({ server: { capabilities } })
    const documentChanges = ['aa.demo', '+(a).demo'].map(name => ({ kind: 'create', uri: `$ROOT/${name}` }))
    await e.serverRequests('workspace/applyEdit', { edit: { documentChanges } })
    const { params } = await e.until(() => e.received('workspace/didCreateFiles')[0])
    assert.deepEqual(
      params.files.map(({ uri }) => decodeURIComponent(path.basename(uri))),
      ['+(a).demo'],
    )
  },
  ['nvim'],
)
