" Public functions. See :help coc-functions

function! coc#client#is_running(name) abort
  return a:name ==# 'coc' && coc#rpc#ready()
endfunction

function! coc#client#restart_all() abort
  call coc#rpc#restart()
endfunction
