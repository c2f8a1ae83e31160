" What follows <CR> in Insert mode. Brackets are opened here, not in the core, so that it is done before the next key.

let s:closers = {'(': ')', '[': ']', '{': '}', '<': '>', '>': '</'}

function! s:indentation(width) abort
  return &expandtab ? repeat(' ', a:width) : repeat("\t", a:width / &tabstop) . repeat(' ', a:width % &tabstop)
endfunction

function! s:open_brackets() abort
  let lnum = line('.')
  let [above, rest] = [getline(lnum - 1), trim(getline(lnum), " \t", 1)]
  let closer = get(s:closers, matchstr(above, '\S\ze\s*$'), '')
  if empty(closer) || stridx(rest, closer) != 0 || cocoon#text#before_cursor() =~# '\S'
    return
  endif
  let inner = s:indentation(indent(lnum - 1) + shiftwidth())
  silent! undojoin
  call cocoon#edit#set_lines(bufnr(), lnum, [inner])
  call append(lnum, matchstr(above, '^\s*') . rest)
  call cursor(lnum, len(inner) + 1)
endfunction

function! cocoon#enter#pressed() abort
  if exists('g:coc_service_initialized') && mode() ==# 'i' && !cocoon#events#paused()
    if get(b:, 'cocoon_open_brackets', 1)
      " An <expr> mapping may not change text.
      silent! call s:open_brackets()
    endif
    call cocoon#channel#send('lineBroken', cocoon#windows#focus())
  endif
  return ''
endfunction
