" Public functions. See :help coc-snippets

function! coc#snippet#next() abort
  return cocoon#completion#snippet#jump_soon('snippetNext')
endfunction

function! coc#snippet#prev() abort
  return cocoon#completion#snippet#jump_soon('snippetPrev')
endfunction

function! coc#snippet#jump(forward, ...) abort
  return a:forward ? coc#snippet#next() : coc#snippet#prev()
endfunction
