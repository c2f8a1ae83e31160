import assert from 'node:assert/strict'
import { completing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const help = (activeParameter: number) => ({
  signatures: [{ label: 'add(a, add)', parameters: [{ label: 'a' }, { label: 'add', documentation: 'More.' }] }],
  activeParameter,
})

function signing() {
  const server = completing([{ label: 'apple' }, { label: 'apricot' }], {
    replies: { 'textDocument/signatureHelp': help(0) },
  })
  const signatureHelpProvider = { triggerCharacters: ['('], retriggerCharacters: [','] }
  return { ...server, capabilities: { ...server.capabilities, signatureHelpProvider } }
}

editorTest('signature help follows the call, clear of the menu', async open => {
  const e = await open({
    text: '\n\n\n\n\n',
    server: signing(),
    settings: { 'signature.triggerSignatureWait': 1000 },
    vimrc: 'inoremap ( ()<Left>',
  })
  const contexts = () => e.received('textDocument/signatureHelp').map(({ params }) => params.context)
  await e.type('i  sum(')
  await e.see(/^ {2}sum\(\)\n {2}add\(a, add\)$/m)
  assert.deepEqual(contexts()[0], { triggerKind: 2, triggerCharacter: '(', isRetrigger: false })
  await e.type('ap')
  await e.see(/apple.*\n.*apricot.*\n {2}add\(a, add\)/)
  await e.type('<Esc>')
  await e.seeNo('add(')

  await e.type('Gi  sum(')
  await e.see(/^ {2}add\(a, add\)\n {2}sum\(\)$/m)
  await e.rescript({ replies: { 'textDocument/signatureHelp': help(1) } })
  await e.type('1,')
  await e.see(/^ {2}add\(a, add\)\n.*─\n {2}More\.\n {2}sum\(1,\)$/m)
  await e.until(() => e.cell(1, 9).getFgColor() !== e.cell(1, 2).getFgColor())
  await e.until(() =>
    contexts().some(one => one.triggerCharacter === ',' && one.isRetrigger && one.activeSignatureHelp),
  )
  await e.rescript({ replies: {} })
  await e.type('<Right>')
  await e.seeNo('add(')
})

editorTest(
  'signature help obeys its settings',
  async open => {
    const settings = { 'signature.enable': false, 'signature.hideOnTextChange': true }
    const e = await open({ server: signing(), settings })
    await e.type('if(')
    await e.expectLines('f(')
    await e.action('runCommand', 'editor.action.triggerParameterHints')
    await e.see('add(a, add)')
    assert.deepEqual(
      e.received('textDocument/signatureHelp').map(({ params }) => params.context.triggerKind),
      [1],
    )
    await e.type('1')
    await e.seeNo('add(')
    await e.type('<Esc>')
    await e.expect('mode()', 'n')
    await e.eval("coc#config('signature', {'target': 'echo'})")
    assert.equal(await e.action('showSignatureHelp'), true)
    await e.see(/^add\(a, add\)$/m)
    assert.equal(await e.eval('coc#float#has_float()'), 0)
    await e.rescript({ replies: {} })
    assert.equal(await e.action('showSignatureHelp'), false)
  },
  NEWEST,
)
