" An editor that is too old, or acts as Vi. The vimrc that it shares with another must not fail, so the functions that
" mappings and autocommands call exist, and do nothing.

function! cocoon#unsupported#stand_in(lacking) abort
  let s:lacking = a:lacking
  for name in ['Action', 'ActionAsync', 'HasProvider', 'Request', 'RequestAsync', 'Notify', 'RegisterNotification',
        \ 'RegistNotification', 'Locations', 'LocationsAsync']
    execute 'function! Coc' . name . "(...) abort\nreturn ''\nendfunction"
  endfor
  if !get(g:, 'coc_disable_startup_warning')
    " Before the first screen, a message would wait for a key.
    call call(has('timers') ? 'timer_start' : 's:explain', [0, function('s:explain')])
  endif
endfunction

function! s:explain(...) abort
  redraw
  echohl WarningMsg
  echomsg 'Cocoon needs ' . s:lacking . '.'
  echohl None
endfunction
