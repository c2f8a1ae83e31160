// Members of the extension API that are in no typings of coc.nvim, called as published extensions call them.
import { probing } from '../support/probe'
import { edit, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

for (const [code, wanted] of [
  ['return nvim.getLine()', 'one'],
  ["return (await nvim.callFunction('getcurpos')).slice(1, 3)", [1, 1]],
  ["return [nvim.getArgs('a'), nvim.getArgs([1, 2]), nvim.getArgs()]", [['a'], [1, 2], []]],
  ['return (await nvim.getWindows()).map(one => one.equals(window))', [true]],
  ["await buffer.insert(['a', 'b'], 1); return buffer.lines", ['one', 'a', 'b', 'two']],
  ["await buffer.replace(['a', 'b'], 1); return buffer.lines", ['one', 'a', 'b']],
  ['await buffer.remove(1, 5); return buffer.lines', ['one']],
]) {
  editorTest(
    `an extension runs: ${code}`,
    async open => {
      const { gives } = await probing(open, { text: 'one\ntwo\n' })
      await gives(code, wanted)
    },
    NEWEST,
  )
}

editorTest(
  'nvim.executeLua() runs Lua',
  async open => {
    const { gives } = await probing(open)
    await gives("return nvim.executeLua('return 1 + ...', [2])", 3)
  },
  ['nvim'],
)

for (const method of ['outWrite', 'outWriteLine', 'errWrite', 'errWriteLine']) {
  editorTest(
    `nvim.${method}() shows a message`,
    async open => {
      const { e, run } = await probing(open)
      await run(`setTimeout(() => nvim.${method}('spoken\\n'))`)
      await e.until("execute('messages') =~# 'spoken'")
    },
    ['vim'],
  )
}

const NAME = range(0, 0, 0, 3)
const LOCATION = { uri: 'file:///b.txt', range: NAME }
const SYMBOL = { name: 'one', kind: 12, range: NAME, selectionRange: NAME }

/** Each capability, with its request and the reply. */
const SERVED = {
  definitionProvider: ['textDocument/definition', [LOCATION]],
  declarationProvider: ['textDocument/declaration', [LOCATION]],
  typeDefinitionProvider: ['textDocument/typeDefinition', [LOCATION]],
  implementationProvider: ['textDocument/implementation', [LOCATION]],
  referencesProvider: ['textDocument/references', [LOCATION]],
  hoverProvider: ['textDocument/hover', { contents: 'about' }],
  signatureHelpProvider: ['textDocument/signatureHelp', { signatures: [{ label: 'one()' }] }],
  documentHighlightProvider: ['textDocument/documentHighlight', [{ range: NAME }]],
  foldingRangeProvider: ['textDocument/foldingRange', [{ startLine: 0, endLine: 1 }]],
  documentSymbolProvider: ['textDocument/documentSymbol', [SYMBOL]],
  workspaceSymbolProvider: ['workspace/symbol', [{ name: 'one', kind: 12, location: LOCATION }]],
  renameProvider: ['textDocument/rename', { changes: { [LOCATION.uri]: [edit('new', 0, 0, 0, 3)] } }],
}
const server = {
  capabilities: Object.fromEntries(Object.keys(SERVED).map(capability => [capability, {}])),
  replies: Object.fromEntries(Object.values(SERVED)),
}
const ARGUMENTS = `const { document, position } = await workspace.getCurrentState()
  const { token } = new coc.CancellationTokenSource()
  const first = manager => [...manager.providers][0].provider`

for (const [call, wanted] of [
  ['languages.getDefinition(document, position, token)', [LOCATION]],
  ['languages.getDeclaration(document, position, token)', [LOCATION]],
  ['languages.getTypeDefinition(document, position, token)', [LOCATION]],
  ['languages.getImplementation(document, position, token)', [LOCATION]],
  ['languages.getReferences(document, { includeDeclaration: true }, position, token)', [LOCATION]],
  ['languages.getHover(document, position, token)', [{ contents: 'about' }]],
  ['(await languages.getSignatureHelp(document, position, token)).signatures[0].label', 'one()'],
  ['languages.getDocumentHighLight(document, position, token)', [{ range: NAME }]],
  ['languages.provideFoldingRanges(document, {}, token)', [{ startLine: 0, endLine: 1 }]],
  ["languages.provideFoldingRanges({ uri: 'file:///none' }, {}, token)", null],
  ["(await languages.getWorkspaceSymbols('o', token)).map(({ location }) => location)", [LOCATION]],
  ['languages.prepareRename(document, position, token)', { range: NAME, placeholder: 'one' }],
  ["languages.provideRenameEdits(document, position, 'new', token)", SERVED.renameProvider[1]],
  ['first(languages.definitionManager).provideDefinition(document, position, token)', [LOCATION]],
  ['first(languages.declarationManager).provideDeclaration(document, position, token)', [LOCATION]],
  ['first(languages.typeDefinitionManager).provideTypeDefinition(document, position, token)', [LOCATION]],
  ['first(languages.implementationManager).provideImplementation(document, position, token)', [LOCATION]],
  ['first(languages.referenceManager).provideReferences(document, position, {}, token)', [LOCATION]],
  ['first(languages.documentSymbolManager).provideDocumentSymbols(document, token)', [SYMBOL]],
  ['workspace.match([...languages.documentSymbolManager.providers][0].selector, document)', 10],
]) {
  editorTest(
    `an extension asks a server: ${call}`,
    async open => {
      const { gives } = await probing(open, { text: 'one\ntwo\n', server })
      await gives(`${ARGUMENTS}\nreturn ${call}`, wanted)
    },
    ['vim'],
  )
}
