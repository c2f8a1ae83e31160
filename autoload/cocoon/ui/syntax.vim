" The syntax of code: by treesitter where Neovim has a parser, and else by the editor's syntax files.

let s:has_treesitter = has('nvim-0.10')

" Names of languages in markdown that are not Vim's names for them.
let s:filetypes = {'js': 'javascript', 'ts': 'typescript', 'jsx': 'javascriptreact', 'tsx': 'typescriptreact',
      \ 'py': 'python', 'rs': 'rust', 'rb': 'ruby', 'c++': 'cpp', 'csharp': 'cs', 'bash': 'sh', 'shell': 'sh',
      \ 'yml': 'yaml', 'viml': 'vim', 'golang': 'go'}

function! s:treesitter(name, ...) abort
  return luaeval("require('cocoon.ui.treesitter')[_A[1]](unpack(_A[2]))", [a:name, a:000])
endfunction

" The syntax group and treesitter's captures at a place in the current buffer, with spaces between them.
function! cocoon#ui#syntax#at(lnum, col) abort
  let group = synIDattr(synID(a:lnum, a:col, 1), 'name')
  return a:col > 0 && s:has_treesitter && exists('b:ts_highlight')
        \ ? trim(group . ' ' . s:treesitter('captures_at', a:lnum - 1, a:col - 1)) : group
endfunction

" Highlights the CodeBlocks of a window.
function! cocoon#ui#syntax#highlight(winid, blocks) abort
  let disabled = get(g:, 'coc_markdown_disabled_languages', [])
  let blocks = map(copy(a:blocks), {_, block -> extend({'filetype': get(s:filetypes, tolower(block.filetype), tolower(block.filetype))}, block, 'keep')})
  call filter(blocks, {_, block -> block.filetype =~# '^\w\+$' && index(disabled, block.filetype) < 0})
  if s:has_treesitter
    let blocks = s:treesitter('highlight', winbufnr(a:winid), blocks)
  endif
  if exists('g:syntax_on')
    call s:include_syntaxes(a:winid, blocks)
  endif
endfunction

" A float's buffer outlives its window, so each language's syntax is loaded into it once.
function! s:include_syntaxes(winid, blocks) abort
  let loaded = getbufvar(winbufnr(a:winid), 'cocoon_syntaxes', {})
  let commands = ['syntax clear CocoonCode']
  for block in a:blocks
    let syntax = block.filetype
    if !has_key(loaded, syntax)
      let loaded[syntax] = 1
      let commands += ['unlet! b:current_syntax', printf('syntax include @Cocoon_%s syntax/%s.vim', syntax, syntax)]
    endif
    call add(commands, printf('syntax region CocoonCode start=/\%%%dl^/ end=/\%%%dl$/ keepend contains=@Cocoon_%s',
          \ block.first + 1, block.end, syntax))
  endfor
  if !empty(loaded)
    call setbufvar(winbufnr(a:winid), 'cocoon_syntaxes', loaded)
    noautocmd call win_execute(a:winid, map(commands + ['syntax sync fromstart'], '"silent! " . v:val'))
  endif
endfunction

" Highlights all of the current buffer. A filetype's plugins are slow and meant for editing, so they load only
" {with_plugins}.
function! cocoon#ui#syntax#start(filetype, with_plugins) abort
  if s:has_treesitter
    call s:treesitter('stop')
  endif
  if a:with_plugins
    execute 'silent! setlocal filetype=' . a:filetype
  endif
  if !(s:has_treesitter && s:treesitter('start', a:filetype)) && !a:with_plugins
    execute 'silent! setlocal syntax=' . a:filetype
  endif
endfunction
