import assert from 'node:assert/strict'
import { providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const METHOD = 'textDocument/inlineCompletion'
const server = (...items: object[]) => providing('inlineCompletionProvider', METHOD, { items })
const vimrc = `inoremap <expr> <C-f> coc#inline#accept('word')
  inoremap <expr> <C-b> coc#inline#accept('line')
  inoremap <expr> <C-t> coc#inline#trigger()`

editorTest('shows ghost text, follows typing, and accepts by word, by line and whole', async open => {
  const e = await open({
    vimrc,
    settings: { 'suggest.autoTrigger': 'none' },
    server: server(
      { insertText: 'let total = sum(é) {\n  second line\n  third\n}', range: range(0, 0, 0, 1) },
      { insertText: 'let other', range: range(0, 0, 0, 1) },
      { insertText: 'unrelated', range: range(0, 0, 0, 1) },
    ),
  })
  await e.type('il')
  await e.see(/let total = sum\(é\) \{ \(1\/2\)\n {2}second line/)
  await e.type('<C-n>')
  await e.see('let other (2/2)')
  await e.burst('<C-p>et t')
  await e.see(/let total = sum\(é\) \{\n/)
  await e.expectLines('let t')
  await e.burst('<C-f><C-f>')
  await e.expectLines('let total =')
  await e.burst('<C-b><C-b>')
  await e.expectLines('let total = sum(é) {', '  second line')
  await e.until('coc#inline#visible()')
  await e.burst('<C-y>;<Esc>')
  await e.expectLines('let total = sum(é) {', '  second line', '  third', '};')
  await e.type('u')
  await e.expectLines('')
  await e.seeNo('total')
})

editorTest(
  'expands a snippet item, runs its command, and stays away when told to',
  async open => {
    const command = { title: '', command: 'demo.took' }
    const script = server({
      insertText: { kind: 'snippet', value: '(${1:one}, ${2:two})' },
      range: range(0, 1, 0, 3),
      command,
    })
    const e = await open({
      text: 'f()\n',
      vimrc,
      settings: { 'inlineSuggest.autoTrigger': false },
      server: {
        ...script,
        capabilities: { ...script.capabilities, executeCommandProvider: { commands: ['demo.took'] } },
      },
    })
    await e.command('let b:coc_inline_disable = 1')
    await e.burst('0lix<BS><C-t><C-r>=execute("let g:typed = 1")<CR>')
    await e.until("exists('g:typed')")
    await e.action('runCommand', 'document.checkInlineCompletion')
    await e.see('b:coc_inline_disable is set')
    await e.command('unlet b:coc_inline_disable')
    await e.burst('<C-t>')
    await e.see('(one, two)')
    assert.deepEqual(
      e.received(METHOD).map(({ params }) => params.context),
      [{ triggerKind: 1 }],
    )
    await e.burst('<C-e>')
    await e.seeNo('one')
    await e.burst('<C-t>')
    await e.until('coc#inline#visible()')
    await e.burst('<C-y>1<C-j>2')
    await e.expectLines('f(1, 2)')
    await e.until(() => e.received('workspace/executeCommand').length)
  },
  NEWEST,
)

editorTest(
  'a macro replays what was accepted, and other keys keep their meaning',
  async open => {
    const e = await open({
      vimrc: `set noautoindent
        inoremap <expr> <Tab> coc#inline#visible() ? coc#inline#accept() : "\\<Tab>"`,
      settings: { 'suggest.autoTrigger': 'none' },
      server: server({ insertText: 'f(é)' }),
    })
    const offered = async (keys: string, then: string) => {
      await e.type(keys)
      await e.until('coc#inline#visible()')
      await e.burst(then)
    }
    await offered('qqo.', '<Tab><Esc>q@q')
    await e.expectLines('', '.f(é)', '.f(é)')
    await e.rescript(server({ insertText: '{\n  x\n}' }))
    await offered(':%d<CR>qqo .', '<Tab><Esc>q@q')
    await e.expectLines('', ' .{', '  x', '}', ' .{', '  x', '}')
    await offered(':%d<CR>o.', '<C-e><Tab><Esc>')
    await offered('A.', '<Up>!<Esc>')
    await e.expectLines('!', '.\t.')
  },
  NEWEST,
)

editorTest(
  'a suggestion that was cancelled is not asked for again before the next key',
  async open => {
    const e = await open({ settings: { 'suggest.autoTrigger': 'none' }, server: server({ insertText: 'ghost' }) })
    await e.type('ig')
    await e.until('coc#inline#visible()')
    await e.command('let g:held = 0 | autocmd CursorHoldI * let g:held = 1')
    await e.type('<C-e>')
    await e.until('g:held && !coc#inline#visible()')
    const asked = e.received(METHOD).length
    await e.type(' ')
    await e.until(() => e.lastParams(METHOD).position.character === 2)
    assert.equal(e.received(METHOD).length, asked + 1)
  },
  ['nvim'],
)
