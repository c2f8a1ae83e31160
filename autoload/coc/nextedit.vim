" Public functions. See :help coc-next-edit

function! coc#nextedit#trigger(...) abort
  return cocoon#sync#action#start('nextEditTrigger', [a:0 ? a:1 : {}])
endfunction

function! coc#nextedit#available() abort
  return cocoon#completion#nextedit#available()
endfunction

function! coc#nextedit#visible() abort
  return cocoon#completion#nextedit#visible()
endfunction

function! coc#nextedit#accept() abort
  return cocoon#completion#nextedit#accept_soon()
endfunction

function! coc#nextedit#cancel() abort
  return cocoon#completion#nextedit#cancel()
endfunction

function! coc#nextedit#next() abort
  return cocoon#completion#nextedit#move(1)
endfunction

function! coc#nextedit#prev() abort
  return cocoon#completion#nextedit#move(-1)
endfunction

function! coc#nextedit#clear(...) abort
  return cocoon#completion#nextedit#clear(a:0 && a:1 ? a:1 : bufnr())
endfunction
