" What follows <CR> in Insert mode. Brackets are opened here, not in the core, so that it is done before the next key.

let s:closers = {'(': ')', '[': ']', '{': '}', '<': '>', '>': '</'}

function! s:indentation(width) abort
  return &expandtab ? repeat(' ', a:width) : repeat("\t", a:width / &tabstop) . repeat(' ', a:width % &tabstop)
endfunction

" Whether the cursor is in the code of another language, as after ":lua << EOF". Syntax groups cannot tell: they may be
" off, and an older Vim has them only for the languages that it was built with.
function! s:in_heredoc() abort
  let start = search('\v\C^\s*%(lua|py\w*|ruby|perl)\s*\<\<', 'bnW')
  let marker = matchstr(getline(start), '<<\s*\%(trim\>\)\=\s*\zs\S*')
  return start && !search('\V\C\^\s\*' . escape(empty(marker) ? '.' : marker, '\') . '\$', 'bnW', start)
endfunction

" Whether a line break in an expression needs a backslash here. It does not in Vim9 script or in embedded languages.
function! s:in_legacy_script() abort
  if &filetype !=# 'vim' || s:in_heredoc()
    return 0
  endif
  let head = getline(search('\v\C^\s*%(%(export\s+)=%(def|fu%[nction])!=\s+\S+\(|%(enddef|endf%[unction])>)', 'bnW'))
  if head =~# '^\s*end' || empty(head)
    return !search('\C^\s*vim9s\%[cript]\>', 'bnW')
  endif
  return head !~# '^\s*\%(export\s\+\)\=def'
endfunction

" What the inner and the closing line start with, in Vim script, under the line {above}.
function! s:continuations(above) abort
  let lead = matchstr(a:above, '^\s*\\\s*')
  if !empty(lead)
    return [lead . repeat(' ', shiftwidth()), lead]
  endif
  let width = get(get(g:, 'vim_indent', {}), 'line_continuation', get(g:, 'vim_indent_cont', 3 * shiftwidth()))
  return repeat([s:indentation(indent(line('.') - 1) + width) . '\ '], 2)
endfunction

function! s:open_brackets() abort
  let lnum = line('.')
  let [above, before] = [getline(lnum - 1), cocoon#base#text#before_cursor()]
  let rest = trim(strpart(getline(lnum), len(before)), " \t", 1)
  let closer = get(s:closers, matchstr(above, '\S\ze\s*$'), '')
  if empty(closer) || stridx(rest, closer) != 0
    return
  endif
  let continues = closer =~# '[])}]' && s:in_legacy_script()
  " 'comments' may have repeated the backslash.
  if before !~# (continues ? '^\s*\\\=\s*$' : '^\s*$')
    return
  endif
  let [inner, outer] = continues ? s:continuations(above) : [s:indentation(indent(lnum - 1) + shiftwidth()), matchstr(above, '^\s*')]
  silent! undojoin
  call cocoon#sync#edit#set_lines(bufnr(), lnum, [inner])
  call append(lnum, outer . rest)
  call cursor(lnum, len(inner) + 1)
endfunction

function! cocoon#feature#enter#pressed() abort
  if exists('g:coc_service_initialized') && mode() ==# 'i' && !cocoon#sync#report#paused()
    if get(b:, 'cocoon_open_brackets', 1)
      " An <expr> mapping may not change text.
      silent! call s:open_brackets()
    endif
    call cocoon#rpc#channel#send('enterPressed', cocoon#sync#windows#focus())
  endif
  return ''
endfunction
