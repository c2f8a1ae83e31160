" Buffers that are loaded for an agent, and that the user does not see.

" Loads a file without a swap file, and leaves the buffer list as it is.
function! cocoon#sync#peek#load(name) abort
  let last = bufnr('$')
  let bufnr = bufadd(a:name)
  if !bufloaded(bufnr)
    let listed = buflisted(bufnr)
    noautocmd call setbufvar(bufnr, '&swapfile', 0)
    call cocoon#sync#buffers#load(a:name, listed)
    call setbufvar(bufnr, 'cocoon_peek', bufnr > last ? 'bwipeout' : 'bunload')
    execute printf('autocmd cocoon_peek BufWinEnter <buffer=%d> ++once call s:hand_over()', bufnr)
  endif
  call cocoon#sync#buffers#flush()
  return bufnr
endfunction

function! s:hand_over() abort
  unlet! b:cocoon_peek
  let &l:swapfile = &g:swapfile
endfunction

" A buffer with unsaved changes becomes the user's, who must be able to find it.
function! cocoon#sync#peek#list_modified(bufnrs) abort
  let modified = filter(copy(a:bufnrs), 'getbufvar(v:val, "&modified")')
  for bufnr in modified
    if !empty(getbufvar(bufnr, 'cocoon_peek'))
      call setbufvar(bufnr, 'cocoon_peek', '')
      call setbufvar(bufnr, '&buflisted', 1)
    endif
  endfor
  return modified
endfunction

function! cocoon#sync#peek#release(bufnrs) abort
  call cocoon#sync#peek#list_modified(a:bufnrs)
  for bufnr in a:bufnrs
    let command = getbufvar(bufnr, 'cocoon_peek')
    if !empty(command) && empty(win_findbuf(bufnr))
      call setbufvar(bufnr, 'cocoon_peek', '')
      execute 'silent!' (buflisted(bufnr) ? 'bunload' : command) bufnr
    endif
  endfor
endfunction

" Unlike :edit, :checktime keeps the cursor and the options, and does not list the buffer.
function! cocoon#sync#peek#refresh(bufnrs) abort
  let bufnrs = filter(copy(a:bufnrs),
        \ {_, bufnr -> bufloaded(bufnr) && !getbufvar(bufnr, '&modified') && filereadable(getbufinfo(bufnr)[0].name)})
  let autoread = &g:autoread
  try
    noautocmd setglobal autoread
    for bufnr in bufnrs
      execute 'silent checktime' bufnr
    endfor
  finally
    noautocmd let &g:autoread = autoread
  endtry
  call cocoon#sync#buffers#review()
  call cocoon#sync#buffers#flush()
  return bufnrs
endfunction

augroup cocoon_peek
augroup END
