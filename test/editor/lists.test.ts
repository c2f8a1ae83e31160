import assert from 'node:assert/strict'
import fs from 'node:fs'
import { editorTest, NEWEST, type Session } from '../support/session'

const WORDS = ['apple', 'banana', 'cherry', '日本語 date', 'elder']
const text = `${WORDS.join('\n')}\n`
const vimrc = `let g:coc_jump_locations = map(${JSON.stringify(WORDS)},
  \\ {index, text -> {'filename': 'a.demo', 'lnum': index + 1, 'col': 1, 'text': text}})`
const range = (line: number) => ({ start: { line, character: 0 }, end: { line, character: 3 } })

const ROWS = "map(getline(1, '$'), {_, line -> matchstr(line, '[^\\t]*$')})"

async function closedAt(e: Session, line: number) {
  await e.expect("[winnr('$'), &filetype, line('.')]", [1, 'demo', line])
  await e.seeNo(/^(FUZZY|STRICT|REGEX|INTERACTIVE) /m)
}

editorTest('a list takes keys typed ahead in order, resumes, and steps', async open => {
  const e = await open({ text, vimrc })
  await e.burst(':CocList location<CR>chr<CR>x')
  await e.expectLines('apple', 'banana', 'herry', '日本語 date', 'elder')

  await e.type(':CocListResume<CR>')
  await e.see('FUZZY > chr')
  await e.type('<C-u>本')
  await e.expect(ROWS, ['日本語 date'])
  await e.type('<BS><C-p>')
  await e.see('FUZZY > chr')
  await e.type('<C-n><C-j><CR>')
  await closedAt(e, 2)

  for (const [command, line] of Object.entries({ CocNext: 3, CocLast: 5, CocPrev: 4, CocFirst: 1 })) {
    await e.command(command)
    await closedAt(e, line)
  }
  await e.type(':CocPrev<CR>')
  await e.see('No more items')

  await e.type(':CocList location<CR>')
  await e.see('FUZZY >')
  e.process.write('\x1b[200~eld\rer\x1b[201~')
  await e.see('FUZZY > eld er')
  await e.type('<C-c>')
  await closedAt(e, 1)
  await e.expectLines('apple', 'banana', 'herry', '日本語 date', 'elder')
})

editorTest('locations are previewed, selected and collected, and the call that shows them returns', async open => {
  const references = [
    { uri: '$ROOT/a.demo', range: range(1) },
    ...[0, 40].map(line => ({ uri: '$ROOT/b c.c', range: range(line) })),
  ]
  const e = await open({
    text,
    files: { 'b c.c': `int first;\n${'\n'.repeat(38)}// near\nint last;\n` },
    server: { capabilities: { referencesProvider: true }, replies: { 'textDocument/references': references } },
  })
  await e.action('jumpReferences')
  await e.see(/3 cherry[^]*> a.demo \|2 col 1\| banana/)
  await e.type('G')
  await e.see('40 // near')
  assert.deepEqual(
    await e.eval(
      "[getwinvar(2, '&syntax') ==# 'c' || getbufvar(winbufnr(2), 'ts_highlight', 0), winheight(0), len(getbufinfo({'buflisted': 1}))]",
    ),
    [1, 10, 1],
  )
  await e.type('p')
  await e.expect("winnr('$')", 2)
  await e.type('gg j ')
  await e.see(/\* a.demo.*\n {2}b c.c.*\n\* b c.c/)
  await e.type('<Tab>')
  await e.see('[q] quickfix')
  await e.type('q')
  await e.expect("map(getqflist(), 'v:val.lnum')", [2, 41])
})

editorTest('a key that comes as the window of a list opens is for the list', async open => {
  const pause = "call writefile([], 'opening') | while !filereadable('typed') | endwhile"
  const e = await open({ text, vimrc: `${vimrc}\nautocmd FileType list ${pause}` })
  await e.eval("CocActionAsync('openList', 'location')")
  await e.until(() => fs.existsSync(`${e.root}/opening`))
  await e.burst('<Down>')
  fs.writeFileSync(`${e.root}/typed`, '')
  await e.see(/^> .*banana/m)
  await e.burst('<CR>')
  await closedAt(e, 2)

  await e.type('A')
  await e.expect('mode()', 'i')
  await e.eval("CocActionAsync('openList', 'location')")
  await e.see('FUZZY >')
  await e.burst('chr<CR>x')
  await e.expectLines('apple', 'banana', 'herry', '日本語 date', 'elder')
})

editorTest(
  'options shape the list',
  async open => {
    const e = await open({
      text,
      vimrc,
      settings: { 'list.source.location.defaultOptions': ['--first', '--input=eld'] },
    })
    await e.command('CocList location')
    await closedAt(e, 5)

    await e.type(':CocList -N location<CR>2')
    await closedAt(e, 2)

    await e.eval("[CocActionAsync('openList', 'lists'), CocActionAsync('openList', '--input=ban', 'location')]")
    await e.see('FUZZY > ban')
    await e.burst('<CR>k')
    await closedAt(e, 1)

    await e.type(':CocList --top --reverse --height=7 location<CR>')
    await e.expect(`[winnr(), winheight(0), line('.'), ${ROWS}]`, [1, 7, 7, ['', '', ...WORDS.toReversed()]])
    await e.type('<Up><Up><CR>')
    await closedAt(e, 3)

    await e.type(':CocList --tab -S --input=an. location<CR>')
    await e.expect(`[tabpagenr(), ${ROWS}]`, [2, ['No matches']])
    await e.type('<C-s>')
    await e.expect(ROWS, ['banana'])
    await e.type('<Esc>')
    await e.expect("tabpagenr('$')", 1)

    await e.type(':CocList --no-quit --normal location<CR>3j<CR>')
    await e.expect("[winnr('$'), winnr(), line('.')]", [2, 1, 4])
    await e.type('<C-w>j')
    await e.see('? help')
    await e.type('k<CR>')
    await e.expect("[winnr(), line('.')]", [1, 3])
    await e.command('CocListCancel')
    await closedAt(e, 3)

    await e.type(':CocList --normal location<CR>?')
    await e.see('open (default)')
    await e.type('<Esc>:q<CR>')
    await closedAt(e, 3)
    await e.type('j')
    await closedAt(e, 4)

    for (const [words, error] of Object.entries({ nope: 'no list "nope"', '-I location': 'cannot be interactive' })) {
      await e.type(`:CocList ${words}<CR>`)
      await e.see(error)
    }
  },
  NEWEST,
)

editorTest(
  'mappings and settings of lists take effect',
  async open => {
    const list = {
      insertMappings: { '<C-t>': 'eval:"an"', '<C-x>': 'call:Note', '<C-g>': 'do:nothing', '<C-n>': 'normal:2j' },
      normalMappings: { e: 'expr:Pick' },
      limitLines: 4,
      indicator: '>>',
      floatPreview: true,
      alignColumns: true,
    }
    const e = await open({
      text,
      settings: { list },
      vimrc: `${vimrc}
        function! Note(context)
          let g:noted = [a:context.name, a:context.input, a:context.bufnr, len(a:context.targets)]
        endfunction
        function! Pick(context)
          return 'vsplit'
        endfunction`,
    })
    await e.type(':CocList location<CR>')
    await e.expect(ROWS, WORDS.slice(0, 4))
    await e.see('a.demo  |1 col 1|  apple')
    await e.type('<C-t><C-x><C-g>')
    await e.see('FUZZY >> an  Unknown mapping "do:nothing"')
    await e.expect('g:noted', ['location', 'an', 1, 1])
    await e.type('<C-w><C-n><C-o>p')
    await e.see(/╭ a.demo[^]*│ elder/)
    await e.type('e')
    await e.expect("[winlayout()[0], line('.'), coc#float#has_float()]", ['row', 3, 0])
  },
  NEWEST,
)

editorTest(
  'a list and its preview look as their settings say',
  async open => {
    const list = {
      ...{ height: 4, maxPreviewHeight: 5, previewToplineOffset: 1, previewHighlightGroup: 'Found' },
      ...{ selectedSignText: '+', signOffset: 70, statusLineSegments: ['[%l of %L]', 'end'], menuAction: true },
      ...{ nextKeymap: '<C-t>', previousKeymap: '<C-g>', smartCase: true, extendedSearchMode: false },
    }
    const e = await open({
      text: Array.from({ length: 60 }, (_, n) => `row ${n + 1}\n`).join(''),
      settings: { list },
      vimrc: `set notermguicolors
        highlight Found ctermbg=17
        let g:coc_jump_locations = map([20, 30, 40], {_, n -> {'filename': 'a.demo', 'lnum': n, 'text': 'Item ' . n,
          \\ 'range': {'start': {'line': n - 1, 'character': 0}, 'end': {'line': n - 1, 'character': 3}}}})`,
    })
    const preview = "[winheight(2), line('w0', win_getid(2))]"
    await e.burst(':CocList -A location<CR><C-t><C-t><C-g>')
    await e.see(/^\[2 of 3] end/m)
    await e.expect(`[winheight(0), ${preview}]`, [4, [5, 29]])
    await e.see(' 30 row 30')
    const row = () => e.screen().split('\n').indexOf(' 30 row 30')
    await e.until(() => e.cell(row(), 4).getBgColor() === 17)

    await e.eval("coc#config('list', {'previewToplineStyle': 'middle'})")
    await e.burst('<C-o> ')
    await e.see(/^\+ .*Item 30/m)
    await e.expect(preview, [5, 38])
    await e.expect("map(sign_getplaced(bufnr(), {'group': '*'})[0].signs, 'v:val.id')", [72, 73])
    await e.eval("coc#config('list', {'previewSplitRight': v:true})")
    await e.burst('pp')
    await e.expect('[winnr("l") != winnr(), winheight(0)]', [1, 4])

    await e.burst('iiTem')
    await e.expect(ROWS, ['No matches'])
    await e.burst('<C-u>item 4')
    await e.expect(ROWS, ['Item 40'])
    await e.burst('<C-u>item demo')
    await e.expect(ROWS, ['No matches'])
    await e.burst('<C-u><Tab>')
    await e.see(/1\. open.*\n.*2\. tabe/)
    await e.burst('1')
    await closedAt(e, 30)
  },
  NEWEST,
)

editorTest(
  'commands are completed, listed with the latest first, and repeated',
  async open => {
    const e = await open({ vimrc: "let g:runs = 0 | call coc#add_command('count', 'let g:runs += 1', 'Count up')" })
    await e.expect("getcompletion('CocCommand vim.', 'cmdline')", ['vim.count'])
    await e.expect("getcompletion('CocList --no', 'cmdline')", ['--no-quit', '--no-sort', '--normal'])
    await e.type(':CocCommand<CR>')
    await e.see('FUZZY >')
    await e.type('count up<CR>')
    await e.expect('g:runs', 1)
    await e.expect(
      () => fs.existsSync(`${e.home}/data/commands`) && fs.readFileSync(`${e.home}/data/commands`, 'utf8'),
      'vim.count',
    )
    await e.action('repeatCommand')
    await e.expect("[g:runs, CocAction('listLoadItems', 'commands')[0].data.cmd]", [2, 'vim.count'])
    await e.expect("count(CocAction('commandList'), 'vim.count')", 1)
  },
  NEWEST,
)

editorTest(
  'the built-in lists show what a server gives',
  async open => {
    const symbol = (name: string, line: number) => ({
      name,
      kind: 12,
      location: { uri: '$ROOT/a.demo', range: range(line) },
    })
    const hidden = { name: 'hidden', kind: 12, location: { uri: '$ROOT/vendor/b.demo', range: range(0) } }
    const e = await open({
      text,
      files: { 'm.c': '\nint main() {}\n' },
      settings: { 'list.source.symbols.excludes': ['vendor/**'] },
      server: {
        capabilities: { documentSymbolProvider: true, workspaceSymbolProvider: true, documentLinkProvider: {} },
        diagnostics: [{ range: range(4), message: 'Too old', severity: 1, source: 'lint', code: 7 }],
        replies: {
          'textDocument/documentSymbol': [symbol('ban', 1)],
          'textDocument/documentLink': [{ range: range(3), target: '$ROOT/m.c' }],
          'workspace/symbol': [hidden, symbol('ban', 1), symbol('che', 2)],
        },
      },
    })
    await e.until("!empty(CocAction('diagnosticList'))")
    const choose = async (name: string, shown: string | RegExp, keys = '<CR>') => {
      await e.type(`:CocList ${name}<CR>`)
      await e.see(shown)
      await e.type(keys)
    }
    await choose('diagnostics', 'a.demo:5:1 Error Too old [lint 7]')
    await closedAt(e, 5)
    await e.eval("coc#config('list.source.diagnostics', {'includeCode': v:false, 'pathFormat': 'hidden'})")
    await choose('diagnostics', '> 5:1 Error Too old [lint]')
    await closedAt(e, 5)
    await choose('outline', 'ban [Function] 2')
    await closedAt(e, 2)
    await choose('symbols', /> ban \[Function] a.demo\n {2}che.*\n\n/, 'ch<CR>')
    await closedAt(e, 3)
    assert.equal(e.received('workspace/symbol').at(-1).params.query, 'ch')
    await choose('sources', /\* around/, 'around<CR>')
    await e.see('- around')
    await e.type('<Esc>')
    await choose('links', 'm.c 4')
    await e.expect('bufname()', 'm.c')
    await choose('services', '* languageserver.demo [running] demo')
    await e.see('- languageserver.demo [stopped]')
    await e.type('<Esc>')
    await choose('folders', `> ${e.root}`, '<CR><C-u>~nowhere<CR>')
    await e.see('is no folder')
    await e.type('<Tab>d')
    await e.see('No results')
  },
  NEWEST,
)

editorTest(
  'a list borrows a command line where there is none',
  async open => {
    const e = await open({ text, vimrc: `${vimrc}\nset cmdheight=0` })
    await e.type(':CocList location<CR>chr')
    await e.see('FUZZY > chr')
    await e.type('<CR>')
    await e.expect("[&cmdheight, mode(), line('.')]", [0, 'n', 3])
    await e.seeNo(/FUZZY|Press ENTER/)
  },
  ['nvim'],
)
