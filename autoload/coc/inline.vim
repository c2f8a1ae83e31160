" Public functions. See :help coc-inlineCompletion

function! coc#inline#trigger(...) abort
  return cocoon#sync#action#start('inlineTrigger', [a:0 ? a:1 : {}])
endfunction

function! coc#inline#visible() abort
  return cocoon#completion#inline#visible()
endfunction

function! coc#inline#cancel() abort
  return cocoon#completion#inline#cancel()
endfunction

function! coc#inline#accept(...) abort
  return cocoon#completion#inline#accept_soon(a:0 ? a:1 : 'all')
endfunction

function! coc#inline#next() abort
  return cocoon#completion#inline#move(1)
endfunction

function! coc#inline#prev() abort
  return cocoon#completion#inline#move(-1)
endfunction
