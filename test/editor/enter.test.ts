import { editorTest } from '../support/session'

const vimrc = `filetype plugin indent on | syntax on | set expandtab shiftwidth=2
  inoremap <expr> <CR> "\\<C-g>u\\<CR>\\<C-r>=coc#on_enter()\\<CR>"`

// The cursor is at the bar, and an "x" is typed after Enter.
for (const [title, text, wanted, more = ''] of [
  ['continues the line', ['let a = {|}'], ['let a = {', '      \\ x', '      \\ }']],
  ['follows g:vim_indent_cont', ['call F(|)'], ['call F(', '  \\ x', '  \\ )'], 'let g:vim_indent_cont = 2'],
  [
    'nests in a continuation line',
    ['let a = [', '    \\ [|],', '    \\ ]'],
    ['let a = [', '    \\ [', '    \\   x', '    \\ ],', '    \\ ]'],
  ],
  ['needs no backslash in Vim9 script', ['vim9script', 'var a = {|}'], ['vim9script', 'var a = {', '  x', '}']],
  ['needs no backslash in a :def', ['def F()', '  var a = [|]'], ['def F()', '  var a = [', '    x', '  ]']],
  ['needs no backslash in Lua', ['lua << EOF', 'a = {|}', 'EOF'], ['lua << EOF', 'a = {', '  x', '}', 'EOF']],
  [
    'continues the line after Lua',
    ['lua << EOF', 'EOF', 'call F(|)'],
    ['lua << EOF', 'EOF', 'call F(', '      \\ x', '      \\ )'],
  ],
]) {
  editorTest(`Enter between brackets in a Vim script ${title}`, async open => {
    const e = await open({ file: 'a.vim', text: `${text.join('\n').replace('|', '')}\n`, vimrc: `${vimrc}\n${more}` })
    const line = text.findIndex(one => one.includes('|'))
    await e.type(`${line + 1}G${text[line].indexOf('|')}|a<CR>x`)
    await e.expectLines(...wanted)
  })
}
