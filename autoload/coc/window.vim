" Public functions. See :help coc-functions

function! coc#window#find(name, value) abort
  return cocoon#ui#window#find(a:name, a:value)
endfunction

function! coc#window#close(winid) abort
  return cocoon#ui#window#close(a:winid)
endfunction
