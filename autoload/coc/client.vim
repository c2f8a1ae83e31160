" Public functions. See :help coc-functions

function! coc#client#is_running(name) abort
  return a:name ==# 'coc' && coc#rpc#ready()
endfunction
