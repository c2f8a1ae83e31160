import assert from 'node:assert/strict'
import { edit, providing, range } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'

const FORMAT = 'textDocument/formatting'
const formatting = edits => providing('documentFormattingProvider', FORMAT, edits)
const lastParams = (e, method) => e.received(method).at(-1).params
const editing = (...edits) => ({ changes: { '$ROOT/a.demo': edits } })
const PATIENT = { 'coc.preferences.formatOnSaveTimeout': 5000, 'coc.preferences.willSaveHandlerTimeout': 5000 }

editorTest('formatting keeps marks, and a late answer is carried over typing or refused', async open => {
  const e = await open({ text: 'a\nb\nc\nd\n', server: formatting([edit('a\n  b\nc\nd\n', 0, 0, 4, 0)]) })
  await e.command('setlocal shiftwidth=0 tabstop=3 expandtab | let b:coc_trim_final_newlines = 1')
  await e.command('normal! 4Gmk3G')
  assert.equal(await e.action('format'), true)
  await e.expect(`[getline(2), line("'k"), line('.')]`, ['  b', 4, 3])
  assert.deepEqual(lastParams(e, FORMAT).options, {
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
    assert.deepEqual(lastParams(e, RANGE).range, wanted)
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

editorTest('a write waits for actions, will-save edits and the formatter, in that order', async open => {
  const e = await open({
    text: 'x\n',
    settings: {
      ...PATIENT,
      '[demo]': { 'coc.preferences.formatOnSave': true },
      'editor.codeActionsOnSave': { source: 'always', 'source.fixAll': 'never' },
    },
    server: {
      capabilities: {
        textDocumentSync: { openClose: true, change: 2, willSave: true, willSaveWaitUntil: true },
        documentFormattingProvider: true,
        codeActionProvider: true,
      },
      replies: {
        [FORMAT]: [edit('F', 0, 0)],
        'textDocument/willSaveWaitUntil': [edit('W', 0, 0)],
        'textDocument/codeAction': [
          { title: 'Fix', kind: 'source.fixAll', edit: editing(edit('?', 0, 0)) },
          { title: 'Sort', kind: 'source.organizeImports', edit: editing(edit('A', 0, 0)) },
        ],
      },
    },
  })
  await e.type(':w<CR>')
  await e.expect(() => e.read('a.demo'), 'FWAx\n')
  assert.deepEqual([await e.eval('&modified'), e.received('textDocument/willSave').length], [0, 1])
  await e.type(':w copy.txt<CR>:let b:coc_disable_autoformat = 1 | w<CR>')
  await e.expect(() => e.read('a.demo'), 'WAFWAx\n')
  assert.equal(e.read('copy.txt'), 'FWAx\n')
})

editorTest('neither a silent server nor a stuck core stops a write, and nothing edits after it', async open => {
  const EXECUTE = 'workspace/executeCommand'
  const e = await open({
    settings: { 'coc.preferences.formatOnSave': true, 'editor.codeActionsOnSave': { 'source.fixAll': true } },
    server: {
      capabilities: {
        documentFormattingProvider: true,
        codeActionProvider: true,
        executeCommandProvider: { commands: ['fix'] },
      },
      replies: {
        [FORMAT]: [edit('late', 0, 0)],
        'textDocument/codeAction': [{ title: 'Fix', kind: 'source.fixAll', command: { title: 'Fix', command: 'fix' } }],
      },
      held: [FORMAT, EXECUTE],
    },
  })
  await e.action('codeActions')
  await e.type('i1<Esc>:w<CR>')
  await e.see('took more than 500 ms')
  await e.expect(() => e.read('a.demo'), '1\n')
  assert.equal((await e.serverRequests('workspace/applyEdit', { edit: editing(edit('late', 0, 0)) })).applied, false)
  await e.release(FORMAT)
  await e.release(EXECUTE)

  const core = await e.eval('g:coc_process_pid')
  process.kill(core, 'SIGSTOP')
  try {
    await e.type('A2<Esc>:w<CR>')
    await e.expect(() => e.read('a.demo'), '12\n')
  } finally {
    process.kill(core, 'SIGCONT')
  }
  await e.see('has been written')
  await e.expect('[getline(1), &modified]', ['12', 0])
})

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

editorTest(
  'code actions are listed, chosen, resolved and run',
  async open => {
    const ASK = 'textDocument/codeAction'
    const problem = line => ({ range: range(line, 0, line, 1), message: `on ${line}`, data: line })
    const e = await open({
      text: 'a\nb\n',
      vimrc: 'map ga <Plug>(coc-codeaction-selected)\nmap gr <Plug>(coc-codeaction-refactor)',
      server: {
        diagnostics: [problem(0), problem(1)],
        capabilities: { codeActionProvider: { resolveProvider: true }, executeCommandProvider: { commands: ['go'] } },
        replies: {
          [ASK]: [
            { title: 'Inline', kind: 'refactor.inline', disabled: { reason: 'too long' } },
            { title: 'Command', command: 'go', arguments: [7] },
            { title: 'Extract', kind: 'refactor.extract', data: 'ticket' },
            { title: 'Mend', kind: 'quickfix', isPreferred: true, edit: editing(edit('M', 0, 0)) },
            { title: 'Sort', kind: 'source.organizeImports', edit: editing(edit('S', 0, 0)) },
          ],
          'codeAction/resolve': { title: 'Extract', edit: editing(edit('E', 0, 0)) },
        },
      },
    })
    await e.until("get(b:, 'coc_diagnostic_info', {}) != {}")
    const titles = async (...args) => (await e.action(...args)).map(({ title }) => title)
    assert.deepEqual(await titles('codeActions'), ['Mend', 'Command', 'Extract', 'Sort'])
    assert.deepEqual(await titles('codeActions', '', 'Sort'), ['Sort'])
    assert.deepEqual(await titles('quickfixes'), ['Mend'])
    await e.action('doQuickfix')
    assert.deepEqual(lastParams(e, ASK).context, { diagnostics: [problem(0)], only: ['quickfix'], triggerKind: 1 })
    await e.eval("CocAction('doCodeAction', CocAction('codeActions', 'cursor', ['refactor'])[0])")
    assert.equal(lastParams(e, 'codeAction/resolve').data, 'ticket')
    assert.deepEqual([await e.action('organizeImport'), await e.action('fixAll')], [true, false])
    await e.action('codeActionRange', 1, 2, 'quickfix')
    await e.expectLines('MSEMa', 'b')

    await e.type('gaj')
    await e.see('Extract')
    await e.type('2')
    await e.expect(() => e.received('workspace/executeCommand')[0]?.params, { command: 'go', arguments: [7] })
    await e.type('gr')
    await e.see('Inline')
    await e.type('<CR>')
    await e.expectLines('EMSEMa', 'b')

    await e.command("call coc#config('coc.preferences', {'floatActions': 0, 'autoApplySingleQuickfix': 0})")
    await e.type(":call CocActionAsync('codeAction', 'cursor', ['quickfix'])<CR>")
    await e.see('Type number')
    await e.type('1<CR>')
    await e.expectLines('MEMSEMa', 'b')
    const undeclared = { title: 'Other', command: { title: 'Other', command: 'other' }, edit: {} }
    await e.action('doCodeAction', { ...undeclared, providerId: 'languageserver.demo' })
    assert.deepEqual(lastParams(e, 'workspace/executeCommand'), { command: 'other' })
    await assert.rejects(e.action('codeAction', 'sideways'), /The mode must be/)
  },
  NEWEST,
)

editorTest(
  'rename asks for the name, and says why when it cannot',
  async open => {
    const [PREPARE, RENAME] = ['textDocument/prepareRename', 'textDocument/rename']
    const e = await open({
      text: 'old x\n',
      vimrc: 'nmap R <Plug>(coc-rename)',
      server: {
        capabilities: { renameProvider: { prepareProvider: true } },
        replies: { [PREPARE]: range(0, 0, 0, 3), [RENAME]: editing(edit('older', 0, 0, 0, 3)) },
      },
    })
    await e.type('R')
    await e.see('New name')
    await e.type('er<CR>')
    await e.expectLines('older x')
    assert.equal(lastParams(e, RENAME).newName, 'older')
    await e.action('runCommand', 'editor.action.rename', '$ROOT/a.demo', { line: 0, character: 1 }, 'given')
    assert.deepEqual([lastParams(e, RENAME).newName, lastParams(e, RENAME).position.character], ['given', 1])

    await e.rescript({
      replies: { [PREPARE]: { defaultBehavior: true }, [RENAME]: editing(edit('olderer', 0, 0, 0, 7)) },
    })
    assert.equal(await e.action('rename', 'default'), true)

    await e.rescript({ errors: { [PREPARE]: { code: 1, message: 'That is a keyword' } } })
    await assert.rejects(e.action('rename'), /That is a keyword/)
    await e.command('normal! $')
    assert.deepEqual(Object.values((await e.action('getWordEdit')).changes), [[edit('x', 0, 8, 0, 9)]])
  },
  NEWEST,
)

editorTest(
  'formatting keeps folds, and reaches the disk from :wall, :wq and an autocommand of the user',
  async open => {
    const e = await open({
      text: 'a\nb\nc\nd\n',
      files: { 'b.demo': 'b\n' },
      settings: { ...PATIENT, 'coc.preferences.formatOnSave': true },
      server: formatting([edit('top\na\n  b\n  c\nd\n', 0, 0, 4, 0)]),
    })
    await e.command('normal! 2Gzfj')
    await e.action('format')
    await e.expect('[foldclosed(3), foldclosedend(3)]', [3, 4])

    await e.rescript(formatting([edit('F', 0, 0)]))
    await e.type(':edit b.demo<CR>x:wall<CR>')
    await e.expect(() => [e.read('a.demo').slice(0, 5), e.read('b.demo')], ['Ftop\n', 'F\n'])
    await e.command("let b:coc_disable_autoformat = 1 | autocmd BufWritePre <buffer> ++once call CocAction('format')")
    await e.type(':w<CR>')
    await e.expect(() => e.read('b.demo'), 'FF\n')
    await e.type(':unlet b:coc_disable_autoformat<CR>:wq<CR>')
    await e.expect(() => e.read('b.demo'), 'FFF\n')
  },
)

editorTest(
  "a server's words stay text in messages, menus, lists, trees and the status line",
  async open => {
    const words = '%{execute("let g:ran=1")} <CR>:let g:ran=1<CR> | let g:ran=1 \'"\\ \x1b:let g:ran=1\r'
    const symbol = { name: words, kind: 12, range: range(0, 0, 0, 1), selectionRange: range(0, 0, 0, 1) }
    const e = await open({
      text: 'x\n',
      columns: 200,
      vimrc: "syntax on\nset laststatus=2 statusline=%{coc#status()}%{get(b:,'coc_current_function','')}",
      settings: { 'diagnostic.virtualText': true, 'codeLens.enable': true },
      server: {
        diagnostics: [{ range: range(0, 0, 0, 1), message: words, source: words }],
        capabilities: {
          hoverProvider: true,
          documentSymbolProvider: true,
          codeActionProvider: true,
          codeLensProvider: {},
        },
        replies: {
          'textDocument/hover': { contents: [{ language: 'c | let g:ran=1', value: words }] },
          'textDocument/documentSymbol': [symbol],
          'textDocument/codeAction': [{ title: words }, { title: 'Other' }],
          'textDocument/codeLens': [{ range: range(0, 0), command: { title: words, command: words } }],
        },
      },
    })
    await e.until("exists('b:coc_diagnostic_info')")
    for (const target of ['float', 'echo', 'preview']) assert.equal(await e.action('doHover', target), true)
    await e.action('getCurrentFunctionSymbol')
    await e.action('codeLensAction')
    await e.command("pclose | call CocActionAsync('codeAction', 'cursor')")
    await e.see(/1\. %\{execute[^]*Other/)
    await e.type('1')
    await e.seeNo('Other')
    await e.action('showOutline', 1)
    await e.command('CocDiagnostics')
    await e.see(/f %\{execute[^]*E 1%\{execute[^]*\[%\{execute/)
    await e.expect("[exists('g:ran'), getbufline(1, 1, '$')]", [0, ['x']])
  },
  NEWEST,
)
