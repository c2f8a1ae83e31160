" Public functions. See :help coc-list

function! coc#list#status(name) abort
  return get(get(b:, 'list_status', {}), a:name, '')
endfunction

" Waits for a key, and gives it as text. Published extensions call this.
function! coc#list#getchar() abort
  let key = getcharstr()
  " In a timer, Vim gives CursorHold as if it were a key.
  return key ==# "\<CursorHold>" ? coc#list#getchar() : key
endfunction
