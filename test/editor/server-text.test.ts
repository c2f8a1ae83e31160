import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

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
