// The forms that the specification leaves a server to choose from, and `null` for what it leaves out.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { edit, providing, range } from '../support/protocol'
import { editorTest, type Open } from '../support/session'

/** None of this depends on the editor. */
const protocolTest = (title: string, body: (open: Open) => Promise<void>) => editorTest(title, body, ['nvim'])
const register = (e, method, registerOptions) =>
  e.serverRequests('client/registerCapability', { registrations: [{ id: 'one', method, registerOptions }] })

for (const textDocumentSync of [1, 2]) {
  protocolTest(`settings go before the first document, with sync kind ${textDocumentSync}`, async open => {
    const e = await open({ server: { capabilities: { textDocumentSync } } })
    const methods = fs.readFileSync(`${e.home}/demo.json.log`, 'utf8').match(/(?<="method":")[^"]*/g)
    assert.deepEqual(methods?.slice(1, 4), ['initialized', 'workspace/didChangeConfiguration', 'textDocument/didOpen'])
  })
}

for (const [textDocumentSync, text] of [
  [1, undefined],
  [2, undefined],
  [{ openClose: true, change: 1, save: true }, undefined],
  [{ openClose: true, change: 2, save: {} }, undefined],
  [{ openClose: true, change: 2, save: { includeText: true }, willSave: null }, 'ax\n'],
  [{ openClose: true, change: 2, save: { includeText: null } }, undefined],
]) {
  protocolTest(`changes and saves reach a server whose sync is ${JSON.stringify(textDocumentSync)}`, async open => {
    const e = await open({ text: 'x\n', server: { capabilities: { textDocumentSync } } })
    await e.type('ia<Esc>:w<CR>')
    await e.expect(() => e.received('textDocument/didSave').map(({ params }) => params.text), [text])
    assert.equal(await e.serverText(), 'ax\n')
  })
}

const PROVIDERS = {
  hoverProvider: 'hover',
  renameProvider: 'rename',
  declarationProvider: 'declaration',
  codeActionProvider: 'codeAction',
  signatureHelpProvider: 'signature',
  documentRangeFormattingProvider: 'formatRange',
  foldingRangeProvider: 'foldingRange',
  callHierarchyProvider: 'callHierarchy',
  inlayHintProvider: 'inlayHint',
}

for (const [options, offered] of [
  [true, true],
  [{}, true],
  [{ workDoneProgress: null, resolveProvider: null, codeActionKinds: null, retriggerCharacters: null }, true],
  [{ documentSelector: null, id: 'static' }, true],
  [{ documentSelector: [{ language: 'demo', scheme: null, pattern: null }] }, true],
  [false, false],
  [null, false],
]) {
  protocolTest(`a capability of ${JSON.stringify(options)} is ${offered ? 'offered' : 'not offered'}`, async open => {
    const capabilities = Object.fromEntries(Object.keys(PROVIDERS).map(name => [name, options]))
    const e = await open({ server: { capabilities } })
    const kinds = Object.values(PROVIDERS)
    await e.expect(`filter(${JSON.stringify(kinds)}, 'CocHasProvider(v:val)')`, offered ? kinds : [])
  })
}

for (const capabilities of [
  { positionEncoding: null },
  { workspace: null, experimental: null, executeCommandProvider: { commands: null } },
  { workspace: { workspaceFolders: null, fileOperations: null, textDocumentContent: null } },
  {
    workspace: {
      fileOperations: { didRename: { filters: [{ scheme: null, pattern: { glob: '**', options: null } }] } },
    },
  },
  { semanticTokensProvider: { legend: { tokenTypes: [], tokenModifiers: [] }, full: null, range: null } },
  { notebookDocumentSync: null, diagnosticProvider: null, completionProvider: { completionItem: null } },
]) {
  protocolTest(`a server starts with ${JSON.stringify(capabilities)}`, async open => {
    const e = await open({ server: { capabilities } })
    await e.expect("map(CocAction('services'), 'v:val.state')", ['running'])
  })
}

const rangeTokens = { legend: { tokenTypes: [], tokenModifiers: [] }, range: {} }

protocolTest('for semantic tokens, a range of {} means true', async open => {
  const e = await open({ server: { capabilities: { semanticTokensProvider: rangeTokens } } })
  await e.until("CocHasProvider('semanticTokensRange')")
})

protocolTest('a registration is read in the same forms as a capability', async open => {
  const e = await open({ server: {} })
  await register(e, 'textDocument/semanticTokens', { ...rangeTokens, full: null, documentSelector: null })
  await e.until("CocHasProvider('semanticTokensRange') && !CocHasProvider('semanticTokens')")
})

for (const field of ['unregisterations', 'unregistrations']) {
  protocolTest(`a capability with an id is taken back by "${field}"`, async open => {
    const e = await open({ server: { capabilities: { declarationProvider: { id: 'static' } } } })
    await e.until("CocHasProvider('declaration')")
    await e.serverRequests('client/unregisterCapability', {
      [field]: [{ id: 'static', method: 'textDocument/declaration' }],
    })
    await e.until("!CocHasProvider('declaration')")
  })
}

protocolTest('a second registration of an id takes the place of the first', async open => {
  const e = await open({ server: {} })
  await register(e, 'textDocument/hover', null)
  await register(e, 'textDocument/hover', { documentSelector: [{ language: 'other' }] })
  await e.until("!CocHasProvider('hover')")
})

for (const [form, spell] of Object.entries({
  'no authority': file => `file:${file}`,
  localhost: file => `file://localhost${encodeURI(file)}`,
  'a scheme in capitals': file => `FILE://${encodeURI(file)}`,
  'every character escaped, in lower case': file =>
    `file://${file.replace(/[^/]/g, character => Buffer.from(character).toString('hex').replace(/../g, '%$&'))}`,
})) {
  protocolTest(`a URI with ${form} names its file`, async open => {
    const file = 'é @a+b.demo'
    const e = await open({
      file,
      text: 'x\n',
      files: { 'ü (b).demo': 'y\n' },
      server: { capabilities: { definitionProvider: true } },
    })
    const [uri, other] = [file, 'ü (b).demo'].map(name => spell(`${e.root}/${name}`))
    for (const target of [uri, other]) {
      const diagnostics = [{ range: range(0, 0, 0, 1), message: 'wrong' }]
      await e.serverNotifies('textDocument/publishDiagnostics', { uri: target, version: null, diagnostics })
    }
    await e.expect(`sort(map(CocAction('diagnosticList'), 'fnamemodify(v:val.file, ":.")'))`, [file, 'ü (b).demo'])
    await e.serverRequests('workspace/applyEdit', { edit: { changes: { [uri]: [edit('a', 0, 0)] } } })
    await e.expectLines('ax')
    await e.rescript({ replies: { 'textDocument/definition': { uri: other, range: range(0, 0) } } })
    await e.action('jumpDefinition')
    await e.expect("[expand('%:p'), getline(1)]", [`${e.root}/ü (b).demo`, 'y'])
  })
}

protocolTest('a request that takes nothing may have null for its parameters, and gets null', async open => {
  const e = await open({ server: {} })
  for (const feature of ['codeLens', 'inlayHint', 'semanticTokens', 'diagnostic', 'foldingRange']) {
    assert.equal(await e.serverRequests(`workspace/${feature}/refresh`, null), null, feature)
  }
})

protocolTest('a request for settings may have null for its section and its scope', async open => {
  const e = await open({ server: {}, entry: { settings: { a: 1 } } })
  const items = [{ section: null, scopeUri: null }, { section: 'a', scopeUri: null }, { section: 'unknown' }]
  assert.deepEqual(await e.serverRequests('workspace/configuration', { items }), [{ a: 1 }, 1, null])
})

for (const [begin, report, shown] of [
  [{ percentage: 10 }, {}, 'Index second 10%'],
  [{ percentage: 0 }, { percentage: null }, 'Index second'],
  [{}, { percentage: 40 }, 'Index second 40%'],
  [{ percentage: null }, {}, 'Index second'],
]) {
  protocolTest(`progress that begins with ${JSON.stringify(begin)} shows ${JSON.stringify(report)}`, async open => {
    const e = await open({ server: {} })
    await e.serverRequests('window/workDoneProgress/create', { token: 0 })
    await e.serverNotifies('$/progress', {
      token: 0,
      value: { kind: 'begin', title: 'Index', message: 'first', ...begin },
    })
    await e.serverNotifies('$/progress', { token: 0, value: { kind: 'report', message: 'second', ...report } })
    await e.expect("matchstr(get(g:, 'coc_status', ''), 'Index.*')", shown)
  })
}

for (const [change, keys] of Object.entries({ replaced: 'cwxyz<Esc>', 'pushed along': 'ixyz<Esc>' })) {
  protocolTest(`an unchanged report brings back a diagnostic whose text was ${change}`, async open => {
    const report = { kind: 'full', resultId: '1', items: [{ range: range(0, 0, 0, 3), message: 'no such name' }] }
    const e = await open({
      text: 'abc rest\n',
      server: providing('diagnosticProvider', 'textDocument/diagnostic', report, {}),
    })
    const columns = "map(CocAction('diagnosticList'), '[v:val.col, v:val.end_col]')"
    await e.expect(columns, [[1, 4]])
    await e.rescript({ replies: { 'textDocument/diagnostic': { kind: 'unchanged', resultId: '2' } } })
    await e.type(keys)
    await e.until(() => e.received('textDocument/diagnostic').some(({ params }) => params.previousResultId === '1'))
    await e.expect(columns, [[1, 4]])
  })
}
