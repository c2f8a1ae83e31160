" Public functions. See :help coc-list

function! coc#list#status(name) abort
  return get(get(b:, 'list_status', {}), a:name, '')
endfunction
