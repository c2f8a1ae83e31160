import assert from 'node:assert/strict'
import { edit } from '../support/protocol'
import { editorTest, NEWEST, type Open, type Setup } from '../support/session'

const METHOD = 'textDocument/copilotInlineEdit'
const AVAILABLE = 'coc#nextedit#available()'
const VISIBLE = 'coc#nextedit#visible()'
const vimrc = `inoremap <expr> <C-f> coc#nextedit#accept()
  nnoremap <expr> <C-f> coc#nextedit#accept()
  inoremap <expr> <C-b> coc#nextedit#prev()
  inoremap <expr> <C-t> coc#nextedit#next()
  inoremap <expr> <C-q> coc#nextedit#cancel()
  let g:shown = []`

/** An extension offers these edits, by default for the present version of the current document. */
function offering(open: Open, items: object[], { settings, ...setup }: Setup = {}) {
  const extension = `const { languages, workspace } = require('coc.nvim')
    exports.activate = () => {
      languages.registerNextEditProvider(['demo'], {
        provideNextEdits: ({ uri, version }) => ${JSON.stringify(items)}.map(({ file = 'a.demo', age = 0, ...item }) =>
          ({ textDocument: { uri: uri.replace('a.demo', file), version: version - age }, ...item })),
        handleDidShowNextEdit: item => workspace.nvim.command('call add(g:shown, ' + JSON.stringify(item.newText) + ')'),
      })
    }`
  return open({
    text: '\nlet é = count\nend\n',
    vimrc,
    config: { 'coc-extensions/next.js': extension },
    settings: { 'suggest.autoTrigger': 'none', ...settings },
    ...setup,
  })
}
const manual = { settings: { 'nextEdit.autoTrigger': false } }
const amount = edit('let é = amount', 1, 0, 1, 13)

editorTest('a next edit is pointed to, previewed, and applied as an undo step of its own', async open => {
  const e = await offering(open, [amount])
  await e.type('i1')
  await e.see('1 Next edit: line 2')
  assert.deepEqual(await e.eval(`[${AVAILABLE}, ${VISIBLE}, g:shown]`), [1, 0, []])
  await e.type('<C-f>')
  await e.see(/let é = count ?amount/)
  await e.expect(`[${VISIBLE}, g:shown, getline(2)]`, [1, ['let é = amount'], 'let é = count'])
  await e.burst('<C-f>;<Esc>')
  await e.expectLines('1', 'let é = amount;', 'end')
  await e.type('u')
  await e.expectLines('1', 'let é = amount', 'end')
  await e.type('u')
  await e.expectLines('1', 'let é = count', 'end')
})

editorTest('in Normal mode, new lines show under the old ones, and no preview comes back with undo', async open => {
  const e = await offering(open, [edit('if (é) {\n\tgo()\n}\n', 1, 0, 2, 0)], manual)
  const preview = async () => {
    await e.type(':2<CR>:call coc#nextedit#trigger()<CR>')
    await e.see(/if \(é\) \{\n {8}go\(\)\n\}\nend/)
  }
  await preview()
  await e.type('ddu')
  await e.seeNo('go()')
  await e.expectLines('', 'let é = count', 'end')
  await preview()
  await e.type(':w<CR><C-f>')
  await e.expectLines('', 'if (é) {', '\tgo()', '}', 'end')
  await e.type('u')
  await e.expectLines('', 'let é = count', 'end')
  await e.seeNo('go()')
})

editorTest(
  'stale, malformed and idle edits are dropped, and the others wrap around',
  async open => {
    const bad = [
      { ...amount, age: 1 },
      { newText: 'x' },
      edit('end', 2, 0, 2, 3),
      edit('x', 90, 0),
      edit('x', 2, 2, 1, 0),
    ]
    const e = await offering(open, [...bad, amount, edit('', 2, 0, 3, 0)])
    await e.type('i1')
    await e.see('line 2 (1/2)')
    await e.type('<C-b>')
    await e.see('line 3 (2/2)')
    await e.type('<C-t>')
    await e.see('line 2 (1/2)')
    await e.burst('2<C-f><C-f>3')
    await e.expectLines('123', 'let é = count', 'end')
  },
  NEWEST,
)

editorTest(
  'cancelling, clearing and leaving Insert mode each dismiss a suggestion',
  async open => {
    const e = await offering(open, [amount], manual)
    await e.type('i')
    for (const keys of ['<C-q>', '<C-o>:call coc#nextedit#clear()<CR>', '<Esc>']) {
      await e.until("mode() ==# 'i'")
      assert.equal(await e.action('runCommand', 'editor.action.triggerNextEdit'), true)
      await e.see('Next edit')
      await e.type(keys)
      await e.seeNo('Next edit')
      assert.equal(await e.eval(AVAILABLE), 0)
    }
    assert.equal(await e.action('runCommand', 'editor.action.triggerNextEdit', { provider: 'other' }), false)
  },
  NEWEST,
)

editorTest(
  'an edit of a file that is not open leads there first',
  async open => {
    const files = { 'b.demo': 'one\ntwo\n' }
    const items = [{ ...edit('2', 1, 0, 1, 3), file: 'b.demo', age: 1 }]
    const e = await offering(open, items, { files, vimrc: `${vimrc}\nset nohidden autowriteall` })
    await e.type('i1')
    await e.see('Next edit: b.demo:2')
    await e.burst('<C-f><C-f>!')
    await e.expectLines('one', '2!')
    assert.equal(e.read('a.demo'), '1\nlet é = count\nend\n')
  },
  NEWEST,
)

editorTest(
  'a macro leaves accepting out',
  async open => {
    const e = await offering(open, [amount])
    await e.type('qqi1')
    await e.until(AVAILABLE)
    await e.burst('<C-f><C-f>;<Esc>qG0@q')
    await e.expectLines('1', 'let é = amount;', '1;end')
  },
  NEWEST,
)

editorTest(
  "a server's copilotInlineEdit gives next edits, which wait behind an inline completion",
  async open => {
    const command = { title: '', command: 'demo.accepted', arguments: ['id'] }
    const textDocument = { uri: '$ROOT/a.demo', version: 2 }
    const e = await open({
      text: '=old\n',
      vimrc: `${vimrc}\nset updatetime=60000`,
      settings: { 'suggest.autoTrigger': 'none' },
      server: {
        capabilities: { inlineCompletionProvider: true },
        replies: {
          'textDocument/inlineCompletion': [{ insertText: 'ghost' }],
          [METHOD]: { edits: [{ textDocument, range: edit('', 0, 2, 0, 5).range, text: 'new', command }] },
        },
      },
    })
    await e.type('i1')
    await e.see('ghost')
    assert.equal(await e.action('runCommand', 'editor.action.triggerNextEdit'), true)
    assert.equal(await e.eval(AVAILABLE), 0)
    assert.equal(e.lastParams(METHOD).textDocument.version, 2)
    await e.type('<C-e>')
    await e.see('1=oldnew')
    await e.type('<C-f>')
    await e.expectLines('1=new')
    await e.expect(() => e.received('workspace/executeCommand')[0]?.params.arguments, ['id'])
    assert.deepEqual(e.lastParams('textDocument/didShowInlineEdit'), { item: { command } })
  },
  NEWEST,
)

editorTest(
  'a server without the method stops being a provider',
  async open => {
    const errors = { [METHOD]: { code: -32601, message: 'Unknown' } }
    const e = await open({ server: { capabilities: { inlineCompletionProvider: true }, errors } })
    await e.until("CocHasProvider('nextEdit')")
    await e.type('i1')
    await e.until("!CocHasProvider('nextEdit')")
    await e.serverRequests('client/registerCapability', { registrations: [{ id: 'a', method: METHOD }] })
    await e.until("CocHasProvider('nextEdit')")
  },
  ['nvim'],
)
