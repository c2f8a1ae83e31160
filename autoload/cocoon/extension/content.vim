" The buffers whose text comes from a content provider.

function! s:set_text(bufnr, lines) abort
  let readonly = getbufvar(a:bufnr, '&readonly')
  call setbufvar(a:bufnr, '&modifiable', 1)
  call setbufvar(a:bufnr, '&readonly', 0)
  call setbufvar(a:bufnr, '&swapfile', 0)
  silent call deletebufline(a:bufnr, len(a:lines) + 1, '$')
  call cocoon#sync#edit#set_lines(a:bufnr, 1, a:lines)
  call setbufvar(a:bufnr, '&modified', 0)
  call setbufvar(a:bufnr, '&modifiable', 0)
  call setbufvar(a:bufnr, '&readonly', readonly)
  if empty(getbufvar(a:bufnr, '&filetype')) && exists('#filetypedetect#BufRead')
    let detect = 'doautocmd <nomodeline> filetypedetect BufRead'
    if a:bufnr == bufnr()
      execute detect
    else
      call win_execute(get(win_findbuf(a:bufnr), 0), detect)
    endif
  endif
endfunction

function! cocoon#extension#content#fill(bufnr, lines) abort
  try
    if bufloaded(a:bufnr) && a:lines isnot v:null
      call s:set_text(a:bufnr, a:lines)
    endif
  finally
    call cocoon#sync#buffers#set_reading(a:bufnr, 0)
    call cocoon#sync#buffers#flush()
  endtry
endfunction

function! cocoon#extension#content#arrive_late(bufnr, position) abort
  for winid in win_findbuf(a:bufnr)
    call win_execute(winid, 'call cocoon#sync#windows#move_cursor(a:position) | normal! zv')
  endfor
  call cocoon#extension#portable#redraw()
endfunction
