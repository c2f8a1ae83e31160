" Public functions. See :help coc-inlineCompletion

function! coc#inline#trigger(...) abort
  return cocoon#rpc#start('inlineTrigger', [a:0 ? a:1 : {}])
endfunction

function! coc#inline#visible() abort
  return cocoon#inline#visible()
endfunction

function! coc#inline#cancel() abort
  return cocoon#inline#cancel()
endfunction

function! coc#inline#accept(...) abort
  return cocoon#inline#accept_soon(a:0 ? a:1 : 'all')
endfunction

function! coc#inline#next() abort
  return cocoon#inline#move(1)
endfunction

function! coc#inline#prev() abort
  return cocoon#inline#move(-1)
endfunction
