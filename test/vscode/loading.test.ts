import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { root } from '../support/editors'
import { editorTest } from '../support/session'
import { withVsCodeExtension, withVsCodeFiles } from '../support/vscode'

editorTest(
  'a contributed command activates an ES module, which reads its contributed setting',
  async open => {
    const contributes = {
      commands: [{ command: 'mine.mark', title: 'Mark' }],
      configuration: { properties: { 'mine.mark': { type: 'string', default: '%mark%' } } },
    }
    const main = `import { commands, workspace } from 'vscode'
      export const activate = () => void commands.registerCommand('mine.mark', () => workspace.getConfiguration('mine').get('mark'))`
    const files = { 'main.js': main, 'package.nls.json': '{ "mark": "!" }' }
    const e = await open(withVsCodeFiles({ type: 'module', contributes }, files))
    assert.equal(await e.action('runCommand', 'mine.mark'), '!')
  },
  ['nvim'],
)

editorTest(
  "a language activates an extension by VS Code's id for it",
  async open => {
    const body = `vscode.window.showInformationMessage('activated')`
    const e = await open(withVsCodeExtension({ activationEvents: ['onLanguage:shellscript'] }, body))
    await e.expect("map(CocAction('extensionStats'), '[v:val.id, v:val.state]')", [['test.mine', 'loaded']])
    await e.command('edit a.sh')
    await e.see('activated')
  },
  ['vim'],
)

test('the API is in a bundle of its own, and not in the core', () => {
  const hasApi = (name: string) => fs.readFileSync(`${root}/build/${name}.js`, 'utf8').includes('createWebviewPanel')
  assert.deepEqual([hasApi('vscode'), hasApi('core')], [true, false])
})
