" Finds and closes windows of any kind.

" The first window of this tab page whose variable {name} is {value}, or -1.
function! cocoon#ui#window#find(name, value) abort
  for number in range(1, winnr('$'))
    if getwinvar(number, a:name, v:null) is# a:value
      return win_getid(number)
    endif
  endfor
  return -1
endfunction

" Closes a window, a float or a popup, if it exists.
function! cocoon#ui#window#close(winid) abort
  if a:winid <= 0 || winbufnr(a:winid) < 0
    return
  elseif has('nvim')
    call nvim_win_close(a:winid, v:true)
  elseif win_gettype(a:winid) ==# 'popup'
    call popup_close(a:winid)
  elseif a:winid == win_getid()
    close!
  elseif win_id2win(a:winid)
    execute win_id2win(a:winid) . 'close!'
  else
    call win_execute(a:winid, 'close!')
  endif
endfunction
