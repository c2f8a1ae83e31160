import assert from 'node:assert/strict'
import { edit, providing, range } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'

const FORMAT = 'textDocument/formatting'
const formatting = edits => providing('documentFormattingProvider', FORMAT, edits)

editorTest('formatting keeps marks, and a late answer is carried over typing or refused', async open => {
  const e = await open({ text: 'a\nb\nc\nd\n', server: formatting([edit('a\n  b\nc\nd\n', 0, 0, 4, 0)]) })
  await e.command('setlocal shiftwidth=0 tabstop=3 expandtab | let b:coc_trim_final_newlines = 1')
  await e.command('normal! 4Gmk3G')
  assert.equal(await e.action('format'), true)
  await e.expect(`[getline(2), line("'k"), line('.')]`, ['  b', 4, 3])
  assert.deepEqual(e.lastParams(FORMAT).options, {
    tabSize: 3,
    insertSpaces: true,
    insertFinalNewline: true,
    trimTrailingWhitespace: false,
    trimFinalNewlines: true,
  })

  const late = async (edits, keys, typed) => {
    const asked = e.received(FORMAT).length
    await e.rescript({ replies: { [FORMAT]: edits }, held: [FORMAT] })
    await e.command("let g:done = [] | call CocActionAsync('format', {_, result -> add(g:done, result)})")
    await e.until(() => e.received(FORMAT).length > asked)
    await e.type(keys)
    await e.until(`mode() ==# 'n' && ${typed}`)
    await e.release(FORMAT)
    await e.until('len(g:done)')
    return e.eval('g:done[0]')
  }
  assert.equal(await late([edit('D', 3, 0, 3, 1)], 'ggOnew<Esc>', "getline(1) ==# 'new'"), true)
  assert.equal(await late([edit('NEW', 0, 0, 0, 3)], 'gg0lrx', "getline(1) ==# 'nxw'"), false)
  assert.equal(await late([edit('!', 0, 0)], ':w<CR>', '!&modified'), false)
  await e.expect('[getline(1, "$"), &modified]', [['nxw', 'a', '  b', 'c', 'D'], 0])
})

editorTest('an edit never leaves half of a character, in the buffer or in the copies of it', async open => {
  const edits = [edit('', 0, 1, 0, 2), edit('\ud83d', 1, 0, 1, 1), edit('\ude01', 2, 1, 2, 2), edit('x', 3, 1)]
  const e = await open({ text: '😀\n\ufffd\n😀\n😀\n', server: formatting(edits) })
  await e.action('format')
  const lines = ['😀', '\ufffd', '😁', '😀x']
  await e.expect('getline(1, "$")', lines)
  const served = await e.action('sendRequest', 'demo', 'demo/json', { uri: '$ROOT/a.demo' })
  assert.equal(JSON.parse(served), `${lines.join('\n')}\n`)
})

editorTest("ranges are formatted from a selection, a motion and 'formatexpr'", async open => {
  const RANGE = 'textDocument/rangeFormatting'
  const e = await open({
    text: 'é one\ntwo\nthree\n',
    server: providing('documentRangeFormattingProvider', RANGE, [edit('>', 2, 0)]),
    vimrc: `map Q <Plug>(coc-format-selected)
      set formatexpr=CocAction('formatSelected')`,
  })
  let marks = ''
  for (const [keys, wanted] of [
    ['wvlQ', range(0, 2, 0, 4)],
    ['ggQj', range(0, 0, 2, 0)],
    ['2Ggqj', range(1, 0, 3, 0)],
    [':CocCommand editor.action.formatDocument<CR>', range(0, 0, 3, 0)],
  ]) {
    await e.type(keys)
    await e.expectLines('é one', 'two', `${(marks += '>')}three`)
    assert.deepEqual(e.lastParams(RANGE).range, wanted)
  }
  await e.type(':set textwidth=8<CR>ggAs and more<Esc>')
  await e.expect('getline(1, 2)', ['é ones', 'and more'])
})

editorTest(
  'formatterPriority and formatterExtension choose the formatter',
  async open => {
    const e = await open({
      prepare: ({ home, serverEntry }) => {
        const entry = (name, formatterPriority) => ({
          ...serverEntry(name, formatting([edit(name, 0, 0)])),
          formatterPriority,
        })
        const languageserver = { high: entry('high', 5), low: entry('low', 1) }
        writeFiles(home, { 'config/coc-settings.json': JSON.stringify({ languageserver }) })
      },
    })
    await e.until(() => ['high', 'low'].every(name => e.received('textDocument/didOpen', name).length))
    await e.action('format')
    await e.command("call coc#config('coc.preferences.formatterExtension', 'low')")
    await e.action('format')
    await e.expectLines('lowhigh')
  },
  ['nvim'],
)

editorTest(
  'a late edit does not join the empty undo step of a change that was broken off',
  async open => {
    const ON_TYPE = 'textDocument/onTypeFormatting'
    const server = providing('documentOnTypeFormattingProvider', ON_TYPE, [edit('  ', 0, 0)], {
      firstTriggerCharacter: ';',
    })
    const e = await open({
      text: 'a\nb\n',
      settings: { 'coc.preferences.formatOnType': true },
      server: { ...server, held: [ON_TYPE] },
      // This event comes as a change begins, so it stands for a CTRL-C in that moment.
      vimrc: 'autocmd FileChangedRO * set noreadonly | call interrupt()',
    })
    await e.type('A;')
    await e.until(() => e.received(ON_TYPE).length)
    await e.type('<Esc>:set nomodified readonly<CR>rx')
    await e.expect('changenr()', 2)
    await e.release(ON_TYPE)
    await e.expectLines('  a;', 'b')
    await e.expect('[changenr(), v:errmsg]', [3, ''])
  },
  ['nvim', 'vim', 'nvim-old'],
)

editorTest('typing formats, and Enter opens brackets before the next key', async open => {
  const ON_TYPE = 'textDocument/onTypeFormatting'
  const triggers = { firstTriggerCharacter: ';', moreTriggerCharacter: ['\n'] }
  const e = await open({
    settings: { 'coc.preferences.formatOnType': true },
    server: providing('documentOnTypeFormattingProvider', ON_TYPE, [edit('  ', 0, 0)], triggers),
    vimrc: `set shiftwidth=2 expandtab autoindent
      inoremap <silent><expr> <CR> "\\<C-g>u\\<CR>\\<C-r>=coc#on_enter()\\<CR>"`,
  })
  await e.type('ia;')
  await e.expectLines('  a;')
  await e.rescript({ replies: { [ON_TYPE]: [] } })
  await e.type('{}<Left><CR>')
  await e.expect(
    () => e.received(ON_TYPE).map(({ params }) => [params.ch, params.position.line]),
    [
      [';', 0],
      ['\n', 1],
    ],
  )
  await e.burst('b()<Left><CR>c<Esc>')
  await e.expectLines('  a;{', '    b(', '      c', '    )', '  }')
  await e.type('uu')
  await e.expectLines('  a;{', '    b()', '  }')
  await e.command("call coc#config('coc.preferences.bracketEnterImprove', v:false)")
  await e.action('ensureDocument')
  await e.type('2G$i<CR>d<Esc>')
  await e.expectLines('  a;{', '    b(', '    d)', '  }')
})

for (const [rangesSupport, method, wanted] of [
  [true, 'textDocument/rangesFormatting', { ranges: [range(0, 1, 0, 3), range(1, 1, 1, 3)] }],
  [false, 'textDocument/rangeFormatting', { range: range(0, 1, 1, 3) }],
] as const) {
  editorTest(
    `a Visual block is formatted with ${method}`,
    async open => {
      const e = await open({
        text: 'abcd\nefgh\n',
        server: providing('documentRangeFormattingProvider', method, [edit('>', 0, 1)], { rangesSupport }),
        vimrc: 'xmap Q <Plug>(coc-format-selected)',
      })
      assert.equal(e.lastParams('initialize').capabilities.textDocument.rangeFormatting.rangesSupport, true)
      await e.type('l<C-v>jlQ')
      await e.expectLines('a>bcd', 'efgh')
      const { textDocument, options, ...asked } = e.lastParams(method)
      assert.deepEqual(asked, wanted)
    },
    NEWEST,
  )
}
