" Shows several places: in the quickfix list, or in the way of the user.

function! cocoon#ui#locations#show_quickfix(items, title) abort
  call setqflist([], ' ', {'title': a:title, 'items': a:items})
  execute get(g:, 'coc_quickfix_open_command', 'copen')
  redraw
endfunction

function! cocoon#ui#locations#offer(items) abort
  let g:coc_jump_locations = a:items
  if !empty(get(g:, 'coc_enable_locationlist', 1))
    return v:true
  endif
  call cocoon#rpc#core#fire('CocLocationsChange')
  return v:false
endfunction
