// The parts of the API that the published extensions leave untried.
import assert from 'node:assert/strict'
import { editorTest, NEWEST, type Open, type Session, type Setup } from '../support/session'
import { withVsCodeExtension } from '../support/vscode'

/** An editor with an extension whose command `mine.run` runs `body`. It has `editor`, `document` and `file(name)`. */
function openWith(open: Open, body: string, setup: Setup = {}, contributes = {}): Promise<Session> {
  const activate = `const { commands, languages, window, workspace, Range, Position } = vscode
    const file = name => vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, name)
    commands.registerCommand('mine.run', async () => {
      const editor = window.activeTextEditor, document = editor?.document
      ${body}
    })`
  const manifest = { contributes: { commands: [{ command: 'mine.run', title: 'Run' }], ...contributes } }
  return open(withVsCodeExtension(manifest, activate, { text: 'one two\nthree\n', ...setup }))
}

const run = (e: Session) => e.action('runCommand', 'mine.run')
/** For a command that asks the user. Its result goes to `g:result`. */
const start = (e: Session) =>
  e.command(`call CocActionAsync('runCommand', 'mine.run', {_, result -> extend(g:, {'result': result})})`)

editorTest(
  'a document is live, and its changes have offsets and lengths',
  async open => {
    const e = await openWith(
      open,
      `const seen = []
    workspace.onDidChangeTextDocument(({ contentChanges: [one] }) => seen.push(one.rangeOffset, one.rangeLength, one.text))
    await editor.edit(edit => edit.replace(document.getWordRangeAtPosition(new Position(1, 2), /h\\w\\w/), 'X'))
    const wasDirty = document.isDirty
    await document.save()
    return [...seen, document.lineAt(1).text, String([wasDirty, document.isDirty])]`,
    )
    assert.deepEqual(await run(e), [9, 3, 'X', 'tXe', 'true,false'])
    assert.equal(e.read('a.demo'), 'one two\ntXe\n')
  },
  NEWEST,
)

editorTest(
  "an editor's options and line ends are the buffer's",
  async open => {
    const e = await openWith(
      open,
      `const before = editor.options.indentSize
    editor.options = { tabSize: 3, insertSpaces: true }
    await editor.edit(edit => edit.setEndOfLine(vscode.EndOfLine.CRLF))
    return before`,
      { vimrc: 'set shiftwidth=5' },
    )
    assert.equal(await run(e), 5)
    await e.expect('[&shiftwidth, &expandtab, &fileformat]', [3, 1, 'dos'])
  },
  NEWEST,
)

editorTest('a selection is read from Visual mode, and set there', async open => {
  const e = await openWith(
    open,
    `window.setStatusBarMessage('$(check) ' + document.getText(editor.selection) + editor.selection.isReversed)
    editor.selection = new vscode.Selection(1, 1, 1, 3)`,
    { vimrc: 'xnoremap R <Cmd>CocCommand mine.run<CR>' },
  )
  await e.type('$vbR')
  await e.expect("[get(g:, 'coc_status'), getpos('v')[1:2], getpos('.')[1:2]]", ['twotrue', [2, 2], [2, 3]])
})

editorTest('a document without a file opens beside the current one', async open => {
  const e = await openWith(
    open,
    `const made = await workspace.openTextDocument({ language: 'shellscript', content: 'echo\\n' })
    await window.showTextDocument(made, vscode.ViewColumn.Beside)
    return [made.languageId, window.visibleTextEditors.length, window.tabGroups.activeTabGroup.activeTab.input.uri.scheme]`,
  )
  assert.deepEqual(await run(e), ['shellscript', 2, 'untitled'])
  await e.expect('[&filetype, getline(1)]', ['sh', 'echo'])
})

editorTest(
  'a decoration is drawn with its look and its text',
  async open => {
    const e = await openWith(
      open,
      `const type = window.createTextEditorDecorationType({ fontWeight: 'bold', after: { contentText: 'a note' } })
    editor.setDecorations(type, [new Range(0, 4, 0, 7)])`,
    )
    await run(e)
    await e.see(/one two\s*a note/)
    assert.deepEqual(
      [0, 4].map(column => Boolean(e.cell(0, column).isBold())),
      [false, true],
    )
  },
  NEWEST,
)

editorTest(
  'settings are inspected by layer, and updated in the folder',
  async open => {
    const configuration = { properties: { 'mine.size': { type: 'number', default: 1 } } }
    const e = await openWith(
      open,
      `await workspace.getConfiguration('mine').update('size', 3)
    const { defaultValue, globalValue, workspaceValue } = workspace.getConfiguration().inspect('mine.size')
    return [defaultValue, globalValue, workspaceValue, workspace.getConfiguration('mine').size, workspace.getConfiguration('files').get('eol')]`,
      { settings: { 'mine.size': 2 } },
      { configuration },
    )
    assert.deepEqual(await run(e), [1, 2, 3, 3, 'auto'])
    assert.deepEqual(JSON.parse(e.read('.vim/coc-settings.json')), { 'mine.size': 3 })
  },
  ['nvim'],
)

editorTest(
  "a setting is strictly equal to a literal of the extension's context",
  async open => {
    const e = await openWith(
      open,
      `const given = workspace.getConfiguration('mine').get('names')
    return String([[{ a: 1 }], [{ a: '1' }]].map(literal => require('util').isDeepStrictEqual(given, literal)))`,
      { settings: { 'mine.names': [{ a: 1 }] } },
    )
    assert.equal(await run(e), 'true,false')
  },
  ['vim'],
)

editorTest(
  "workspace.fs refuses to overwrite, with VS Code's code for that",
  async open => {
    const e = await openWith(
      open,
      `await workspace.fs.writeFile(file('new/b'), Buffer.from('b'))
    const fault = await workspace.fs.rename(file('new/b'), file('a.demo')).catch(error => error.code)
    return [fault, await workspace.fs.readDirectory(file('new'))]`,
    )
    assert.deepEqual(await run(e), ['FileExists', [['b', 1]]])
    assert.equal(e.read('a.demo'), 'one two\nthree\n')
  },
  ['nvim'],
)

editorTest(
  "a command asks a server's providers, and gives VS Code's values",
  async open => {
    const at = { start: { line: 1, character: 0 }, end: { line: 1, character: 5 } }
    const server = {
      capabilities: { documentSymbolProvider: true },
      replies: { 'textDocument/documentSymbol': [{ name: 'three', kind: 12, range: at, selectionRange: at }] },
    }
    const e = await openWith(
      open,
      `const [symbol] = await commands.executeCommand('vscode.executeDocumentSymbolProvider', document.uri)
    return [vscode.SymbolKind[symbol.kind], symbol.range.end.translate(1).line]`,
      { server },
    )
    assert.deepEqual(await run(e), ['Function', 2])
  },
  ['vim'],
)

editorTest(
  "a code action's command gets its live argument, also by way of Vim script",
  async open => {
    const e = await openWith(
      open,
      `commands.registerCommand('mine.fix', given => editor.edit(edit => edit.delete(given.lineAt(0).range)))
    languages.registerCodeActionsProvider('demo', { provideCodeActions: () => [{ title: 'Fix', command: 'mine.fix', arguments: [document] }] })`,
    )
    await run(e)
    await e.command("call CocAction('doCodeAction', CocAction('codeActions')[0])")
    await e.expectLines('', 'three')
  },
  NEWEST,
)

editorTest(
  'a quick pick is filtered, and gives the item itself',
  async open => {
    const e = await openWith(
      open,
      `const pick = window.createQuickPick()
    pick.items = [{ label: 'apple', n: 1 }, { label: 'pear', n: 2 }]
    pick.show()
    await new Promise(resolve => pick.onDidAccept(resolve))
    pick.dispose()
    return pick.selectedItems[0].n`,
    )
    await start(e)
    await e.see('apple')
    await e.type('pea<CR>')
    await e.expect("get(g:, 'result')", 2)
  },
  ['nvim'],
)

editorTest(
  'an input hides a password, and asks again for one that is refused',
  async open => {
    const e = await openWith(
      open,
      `return window.showInputBox({ prompt: 'Secret', password: true, validateInput: text => text.length < 3 ? 'Too short' : null })`,
    )
    await start(e)
    await e.see('Secret')
    await e.type('ab<CR>')
    await e.see(/Too short[^]*\*\*/)
    await e.type('c<CR>')
    await e.expect("get(g:, 'result')", 'abc')
  },
  ['vim'],
)

editorTest(
  'a tree opens by its command, and runs the command of a node',
  async open => {
    const e = await openWith(
      open,
      `commands.registerCommand('mine.say', word => window.showInformationMessage('said ' + word))
    const getTreeItem = word => Object.assign(new vscode.TreeItem(word), { command: { command: 'mine.say', arguments: [word] } })
    window.registerTreeDataProvider('mine.words', { getChildren: () => ['leaf'], getTreeItem })`,
      {},
      { views: { explorer: [{ id: 'mine.words', name: 'Words' }] } },
    )
    await run(e)
    await e.action('runCommand', 'mine.words.focus')
    await e.see(/Words[^]*leaf/)
    await e.type('G<CR>')
    await e.see('said leaf')
  },
  ['nvim'],
)

editorTest(
  'a terminal takes text at once, and tells how it ended',
  async open => {
    const e = await openWith(
      open,
      `const terminal = window.createTerminal('mine', '/bin/sh')
    terminal.sendText('exit 3')
    return (await new Promise(resolve => window.onDidCloseTerminal(resolve))).exitStatus.code`,
    )
    assert.equal(await run(e), 3)
  },
  NEWEST,
)

editorTest(
  'what is not available is said once, and named by :CocInfo',
  async open => {
    const e = await openWith(
      open,
      `window.createWebviewPanel('a', 'A', 1).webview.html = 'text'
    vscode.debug.registerDebugConfigurationProvider('demo', {}).dispose()
    await commands.executeCommand('workbench.nothing').catch(() => window.nothing)`,
    )
    await run(e)
    await run(e)
    assert.equal(e.log().match(/needs window.createWebviewPanel/g)?.length, 1)
    await e.command('CocInfo')
    const wanted =
      'debug.registerDebugConfigurationProvider, the command workbench.nothing, window.createWebviewPanel, window.nothing'
    await e.until(`join(getline(1, '$')) =~# '${wanted}'`)
  },
  ['nvim'],
)

editorTest(
  'a document that an extension only reads is not listed, until it is changed',
  async open => {
    const e = await openWith(
      open,
      `const [b] = await Promise.all([file('b.txt'), file('c.txt')].map(uri => workspace.openTextDocument(uri)))
    const edit = new vscode.WorkspaceEdit()
    edit.insert(b.uri, new Position(0, 0), 'x')
    await workspace.applyEdit(edit)
    return b.getText()`,
      { files: { 'b.txt': 'b\n', 'c.txt': 'c\n' } },
    )
    assert.equal(await run(e), 'xb\n')
    await e.expect("[buflisted('b.txt'), buflisted('c.txt')]", [1, 0])
  },
  NEWEST,
)

editorTest('a URI opens only once its scheme has a provider', async open => {
  const e = await openWith(
    open,
    `const read = () => workspace.openTextDocument(vscode.Uri.parse('mine:/a')).then(one => one.getText(), error => error.code)
    const before = await read()
    workspace.registerTextDocumentContentProvider('mine', { provideTextDocumentContent: uri => uri.path })
    return [before, await read()]`,
  )
  assert.deepEqual(await run(e), ['Unavailable', '/a\n'])
})

editorTest(
  'a listener changes the text and its line ends before a write',
  async open => {
    const e = await openWith(
      open,
      `const edits = [vscode.TextEdit.delete(new Range(0, 0, 0, 4)), vscode.TextEdit.setEndOfLine(vscode.EndOfLine.CRLF)]
    workspace.onWillSaveTextDocument(event => event.waitUntil(Promise.resolve(edits)))`,
    )
    await run(e)
    await e.type(':w<CR>')
    await e.expect(() => e.read('a.demo'), 'two\r\nthree\r\n')
  },
  NEWEST,
)

editorTest(
  'an input box opens again for a validation message',
  async open => {
    const e = await openWith(
      open,
      `const box = window.createInputBox()
    box.prompt = 'Name'
    box.onDidAccept(() => (box.value === 'ab' ? box.hide() : (box.validationMessage = 'Not yet')))
    box.show()
    await new Promise(resolve => box.onDidHide(resolve))
    return box.value`,
    )
    await start(e)
    await e.see('Name')
    await e.type('a<CR>')
    await e.see('Not yet')
    await e.type('b<CR>')
    await e.expect("get(g:, 'result')", 'ab')
  },
  ['nvim'],
)

editorTest(
  "an extension's answers come back as they were, through the core",
  async open => {
    const e = await openWith(
      open,
      `const range = new Range(0, 0, 0, 3), { uri } = document, { start } = range
    const type = name => new vscode.TypeHierarchyItem(vscode.SymbolKind.Class, name, '', uri, range, range)
    const red = new vscode.ColorInformation(range, new vscode.Color(1, 0, 0, 1))
    const trips = [
      ['FoldingRange', 'provideFoldingRanges', new vscode.FoldingRange(0, 1, vscode.FoldingRangeKind.Imports), 'executeFoldingRangeProvider'],
      ['Color', 'provideDocumentColors', red, 'executeDocumentColorProvider'],
      ['DocumentHighlight', 'provideDocumentHighlights', new vscode.DocumentHighlight(range, 2), 'executeDocumentHighlights', start],
      ['InlayHints', 'provideInlayHints', new vscode.InlayHint(start, 'hint', 2), 'executeInlayHintProvider', range],
      ['CodeLens', 'provideCodeLenses', new vscode.CodeLens(range, { title: 'Run', command: 'a', arguments: [1] }), 'executeCodeLensProvider'],
      ['SelectionRange', 'provideSelectionRanges', new vscode.SelectionRange(range), 'executeSelectionRangeProvider', [start]],
      ['Implementation', 'provideImplementation', new vscode.Location(uri, range), 'executeImplementationProvider', start],
      ['TypeHierarchy', 'prepareTypeHierarchy', type('A'), 'prepareTypeHierarchy', start],
    ]
    const text = value => JSON.stringify(value, (_, one) => (one?.$mid ? one.path : one))
    const changed = []
    for (const [kind, method, value, command, argument] of trips) {
      languages['register' + kind + 'Provider']('demo', { [method]: () => [value] })
      const back = await commands.executeCommand('vscode.' + command, uri, argument)
      if (text(back) !== text([value])) changed.push(kind + text(back))
    }
    return [trips.length, ...changed]`,
    )
    assert.deepEqual(await run(e), [8])
  },
  ['nvim'],
)
