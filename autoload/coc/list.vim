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

" The id of this tab page's preview window, or -1.
function! coc#list#get_preview(...) abort
  let number = coc#list#has_preview()
  return get(cocoon#ui#float#windows(), 'preview', number ? win_getid(number) : -1)
endfunction

" The number of this tab page's preview window, or 0.
function! coc#list#has_preview() abort
  return get(filter(range(1, winnr('$')), {_, number -> getwinvar(number, '&previewwindow')}), 0)
endfunction
