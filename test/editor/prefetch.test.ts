// Asking early, where the editor has a part in it. test/unit/prefetch.test.ts has the rest.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { editorTest, NEWEST, writeFiles } from '../support/session'

const COMPLETION = 'textDocument/completion'
const items = (...labels) => ({ [COMPLETION]: labels.map(label => ({ label })) })
const server = { capabilities: { completionProvider: {} }, replies: items('quantity', 'quota') }
const places = e => e.received(COMPLETION).map(({ params: { position } }) => `${position.line}:${position.character}`)

/** Types a key by itself, once the core has seen those before it. */
async function key(e, name) {
  await e.action('sourceStat')
  await sleep(10)
  await e.type(name)
}

editorTest('it asks on entering Insert mode, after an operator and on a new line, and shows nothing', async open => {
  const vimrc = 'set autoindent | autocmd User CocOpenFloat let g:opened = 1'
  const e = await open({ text: '  x \n', server, vimrc })
  await e.type('A')
  await e.expect(() => places(e), ['0:4'])
  await key(e, '=')
  await e.expect(() => places(e), ['0:4', '0:5'])
  await key(e, '<CR>')
  await e.expect(() => places(e), ['0:4', '0:5', '1:2'])
  await e.type('<Esc>kO')
  await e.expect(() => places(e), ['0:4', '0:5', '1:2', '0:2'])
  await e.action('sendRequest', 'demo', 'demo/text', {})
  assert.doesNotMatch(e.screen(), /\[LS\]/)
  assert.equal(await e.eval(e.isVim ? 'len(popup_list()) + 1' : 'len(nvim_list_wins())'), 1)
  assert.deepEqual(await e.eval("[coc#pum#visible(), coc#float#has_float(), exists('g:opened')]"), [0, 0, 0])
})

editorTest(
  'early rows stay under a user who is choosing, and the profile says that asking early paid',
  async open => {
    const e = await open({ server })
    await e.type('i')
    await e.expect(() => places(e), ['0:0'])
    await e.rescript({ held: [COMPLETION], replies: items() })
    await e.type('q')
    await e.see(/quota[^]*quantity/)
    await e.type('<Down>')
    await e.expect('coc#pum#info().word', 'quantity')
    await e.release(COMPLETION)
    await e.action('sourceStat')
    await e.type('<C-y>')
    await e.expectLines('quantity')
    await e.type('<Esc>:CocCommand workspace.profile<CR>')
    await e.see(/demo: paid +1 /)
  },
  NEWEST,
)

editorTest(
  'a macro that pauses and a paste ask for nothing',
  async open => {
    const e = await open({
      server,
      text: ')\n',
      vimrc: `let @q = "A \\<Cmd>sleep 100m\\<CR>)\\<Esc>0i\\<Cmd>sleep 100m\\<CR>\\<Esc>"`,
    })
    await e.type('@q')
    await e.expect('[getline(1), mode(), reg_executing()]', [') )', 'n', ''])
    assert.deepEqual(places(e), [])
    await e.type('A')
    await e.expect(() => places(e), ['0:3'])
    e.process.write('\x1b[200~ = \x1b[201~')
    await e.expectLines(') ) = ')
    await sleep(100)
    await key(e, '(')
    await e.expect(() => places(e), ['0:3', '0:7'])
  },
  NEWEST,
)

editorTest(
  "an extension's provider and a server with inline completions are not asked early",
  async open => {
    const extension = `const { languages, workspace } = require('coc.nvim')
      exports.activate = () => languages.registerCompletionItemProvider('own', 'O', null, {
        provideCompletionItems: (_, { character }) => {
          workspace.nvim.command('call add(g:asked, ' + character + ')', true)
          return [{ label: 'quill' }]
        },
      })`
    const e = await open({
      server,
      vimrc: 'let g:asked = []',
      config: { 'coc-extensions/own.js': extension },
      prepare: ({ home, serverEntry }) => {
        const writer = serverEntry('writer', {
          capabilities: { completionProvider: {}, inlineCompletionProvider: true },
        })
        const languageserver = { demo: serverEntry('demo', server), writer }
        writeFiles(home, { 'config/coc-settings.json': JSON.stringify({ languageserver }) })
      },
    })
    await e.until(() => e.received('textDocument/didOpen', 'writer').length)
    await e.type('i')
    await e.expect(() => places(e), ['0:0'])
    await e.type('q')
    await e.see('quill')
    await e.expect('g:asked', [1])
    await e.expect(() => e.received(COMPLETION, 'writer').map(({ params }) => params.position.character), [1])
  },
  ['nvim'],
)
