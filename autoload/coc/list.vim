" Public functions. See :help coc-list

function! coc#list#status(name) abort
  return get(get(b:, 'list_status', {}), a:name, '')
endfunction

" Waits for a key, and gives it as text. Published extensions call this.
function! coc#list#getchar() abort
  return getcharstr()
endfunction
