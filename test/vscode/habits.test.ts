// What extensions count on in VS Code, though its types do not promise it.
import assert from 'node:assert/strict'
import { editorTest, NEWEST, type Open, type Session, type Setup } from '../support/session'
import { withVsCodeExtension } from '../support/vscode'

/** An editor whose extension has run `body`, in which `onRun(callback)` registers the command `mine.run`. */
async function activated(open: Open, body: string, setup: Setup = {}): Promise<Session> {
  const activate = `const { commands, languages, window, workspace, Range, Position } = vscode
    const onRun = callback => commands.registerCommand('mine.run', callback)
    ${body}
    window.setStatusBarMessage('active')`
  const e = await open(withVsCodeExtension({ activationEvents: ['*'] }, activate, { text: 'one two\n', ...setup }))
  await e.expect("get(g:, 'coc_status')", 'active')
  return e
}

const run = (e: Session) => e.action('runCommand', 'mine.run')

editorTest(
  'the text, offsets and changes of a DOS file count its carriage returns',
  async open => {
    const e = await activated(
      open,
      `const { document } = window.activeTextEditor
      let change
      workspace.onDidChangeTextDocument(({ contentChanges }) => (change = contentChanges[0]))
      onRun(async () => {
        await window.activeTextEditor.edit(edit => edit.replace(new Range(1, 0, 3, 0), 'x\\r\\ny'))
        const { line, character } = document.positionAt(7)
        return [document.eol, document.getText(), document.offsetAt(new Position(2, 1)), line, character, change]
          .map(value => (value === change ? [change.rangeOffset, change.rangeLength, change.text] : value))
      })`,
      { text: 'a\r\nb\r\nc\r\nd\r\n' },
    )
    assert.deepEqual(await run(e), [2, 'a\r\nx\r\nyd\r\n', 7, 2, 1, [3, 6, 'x\r\ny']])
    await e.expectLines('a', 'x', 'yd')
  },
  ['nvim'],
)

editorTest("a new 'fileformat' is a new version of the whole text", async open => {
  const e = await activated(
    open,
    `const before = window.activeTextEditor.document.version
    workspace.onDidChangeTextDocument(({ document, contentChanges: [{ rangeLength, text }] }) =>
      window.setStatusBarMessage(JSON.stringify([document.version - before, rangeLength, text])))`,
  )
  await e.type(':set fileformat=dos<CR>')
  await e.until(`stridx(g:coc_status, '[1,8,"one two\\r\\n"]') >= 0`)
})

editorTest(
  "an editor has its buffer's options as soon as it is active, and <Tab> follows new ones",
  async open => {
    const e = await activated(
      open,
      `window.onDidChangeActiveTextEditor(editor => {
        if (editor) editor.options = { indentSize: editor.options.indentSize + 1 }
      })`,
      { files: { 'b.txt': '' }, vimrc: 'autocmd FileType text setlocal expandtab shiftwidth=2 softtabstop=2' },
    )
    await e.type(':edit b.txt<CR>')
    await e.expect('[&shiftwidth, &tabstop]', [3, 8])
    await e.type('i<Tab>x')
    await e.expectLines('   x')
  },
  NEWEST,
)

editorTest(
  'a quick fix is found when it is offered only for the range of its problem',
  async open => {
    const e = await activated(
      open,
      `const { uri } = window.activeTextEditor.document
      const problem = new Range(0, 4, 0, 7)
      languages.createDiagnosticCollection().set(uri, [new vscode.Diagnostic(problem, 'Wrong')])
      const fix = new vscode.CodeAction('Fix', vscode.CodeActionKind.QuickFix)
      fix.edit = new vscode.WorkspaceEdit()
      fix.edit.replace(uri, problem, '2')
      languages.registerCodeActionsProvider('*', { provideCodeActions: (_, range) => (range.isEqual(problem) ? [fix] : []) })`,
    )
    await e.action('doQuickfix')
    await e.expectLines('one 2')
  },
  ['nvim'],
)

editorTest(
  'an action runs on save when its setting is "explicit"',
  async open => {
    const e = await activated(
      open,
      `const fix = new vscode.CodeAction('Fix', vscode.CodeActionKind.SourceFixAll.append('mine'))
      fix.edit = new vscode.WorkspaceEdit()
      fix.edit.insert(window.activeTextEditor.document.uri, new Position(0, 0), '!')
      languages.registerCodeActionsProvider('*', { provideCodeActions: () => [fix] })`,
      {
        settings: {
          'editor.codeActionsOnSave': { 'source.fixAll.mine': 'explicit' },
          'coc.preferences.willSaveHandlerTimeout': 5000,
        },
      },
    )
    await e.command('write')
    assert.equal(e.read('a.demo'), '!one two\n')
  },
  ['vim'],
)

editorTest(
  'fixAll applies the action of each provider, to the text that the one before left',
  async open => {
    const e = await activated(
      open,
      `for (const name of ['a', 'b']) languages.registerCodeActionsProvider('*', {
        provideCodeActions(document) {
          const fix = new vscode.CodeAction(name, vscode.CodeActionKind.SourceFixAll.append(name))
          fix.edit = new vscode.WorkspaceEdit()
          fix.edit.replace(document.uri, document.lineAt(0).range, document.lineAt(0).text + '!')
          return [fix]
        },
      })`,
    )
    assert.equal(await e.action('fixAll'), true)
    await e.expectLines('one two!!')
  },
  ['nvim'],
)

editorTest(
  'revealing no element opens a tree view',
  async open => {
    const e = await activated(
      open,
      `const treeDataProvider = { getChildren: () => [{ name: 'a leaf' }], getTreeItem: ({ name }) => new vscode.TreeItem(name) }
      const view = window.createTreeView('mine.tree', { treeDataProvider })
      onRun(() => commands.executeCommand('workbench.view.explorer').then(() => view.reveal(null)))`,
    )
    await run(e)
    await e.see('a leaf')
  },
  ['nvim'],
)

editorTest(
  "a setting and a command of VS Code's own extensions are there without them",
  async open => {
    const e = await activated(
      open,
      `onRun(async () =>
        [workspace.getConfiguration().get('html.autoClosingTags'), await commands.executeCommand('npm.packageManager')].join())`,
      { files: { 'yarn.lock': '' } },
    )
    assert.equal(await run(e), 'true,yarn')
  },
  ['vim'],
)
