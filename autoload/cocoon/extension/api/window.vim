" Windows, popups among them, and tab pages.

let s:api = {}
let s:last_tabpage = 0

function! cocoon#extension#api#window#functions() abort
  return s:api
endfunction

" The id of the window with that handle, in which 0 is the current one.
function! cocoon#extension#api#window#id(handle) abort
  if !s:api.win_is_valid(a:handle)
    throw 'Invalid window id: ' . string(a:handle)
  endif
  return a:handle ? a:handle : win_getid()
endfunction

" The number of the tab page with that handle, in which 0 is the current one.
function! cocoon#extension#api#window#tabnr(handle) abort
  let tabnr = a:handle ? index(s:api.list_tabpages(), a:handle) + 1 : tabpagenr()
  if !tabnr
    throw 'Invalid tabpage id: ' . string(a:handle)
  endif
  return tabnr
endfunction

let s:id = function('cocoon#extension#api#window#id')
let s:tabnr = function('cocoon#extension#api#window#tabnr')

" Vim's tab pages have no lasting id, so each gets one when it is first asked about.
function! s:tabpage_handle(tabnr) abort
  if !gettabvar(a:tabnr, 'cocoon_handle', 0)
    let s:last_tabpage += 1
    call settabvar(a:tabnr, 'cocoon_handle', s:last_tabpage)
  endif
  return gettabvar(a:tabnr, 'cocoon_handle')
endfunction

function! s:is_popup(winid) abort
  return win_gettype(a:winid) ==# 'popup'
endfunction

function! s:api.get_current_win() abort
  return win_getid()
endfunction

function! s:api.set_current_win(handle) abort
  call win_gotoid(s:id(a:handle))
endfunction

function! s:api.list_wins() abort
  return flatten(map(gettabinfo(), 'v:val.windows'))
endfunction

" Vim would take a small id for a window's number.
function! s:api.win_is_valid(handle) abort
  return a:handle is 0 || (a:handle >= 1000 && winbufnr(a:handle) > 0) ? v:true : v:false
endfunction

function! s:api.win_get_buf(handle) abort
  return winbufnr(s:id(a:handle))
endfunction

function! s:api.win_set_buf(handle, buffer) abort
  call win_execute(s:id(a:handle), 'buffer ' . cocoon#extension#api#buffer#number(a:buffer))
endfunction

function! s:api.win_get_number(handle) abort
  return win_id2tabwin(s:id(a:handle))[1]
endfunction

function! s:api.win_get_tabpage(handle) abort
  let tabnr = win_id2tabwin(s:id(a:handle))[0]
  return s:tabpage_handle(tabnr ? tabnr : tabpagenr())
endfunction

function! s:api.win_get_cursor(handle) abort
  let position = getcurpos(s:id(a:handle))
  return [position[1], position[2] - 1]
endfunction

function! s:api.win_set_cursor(handle, position) abort
  let winid = s:id(a:handle)
  if a:position[0] < 1 || a:position[0] > line('$', winid)
    throw 'Cursor position outside buffer'
  elseif winid == win_getid()
    call cursor(a:position[0], a:position[1] + 1)
  else
    " winline() scrolls the cursor into view.
    call win_execute(winid, printf('call cursor(%d, %d) | call winline()', a:position[0], a:position[1] + 1))
  endif
endfunction

function! s:api.win_get_position(handle) abort
  let winid = s:id(a:handle)
  if s:is_popup(winid)
    return [popup_getpos(winid).line - 1, popup_getpos(winid).col - 1]
  endif
  let info = getwininfo(winid)[0]
  return [info.winrow - 1, info.wincol - 1]
endfunction

function! s:size(dimension, handle) abort
  let winid = s:id(a:handle)
  return s:is_popup(winid) ? popup_getpos(winid)['core_' . a:dimension] : getwininfo(winid)[0][a:dimension]
endfunction

function! s:resize(dimension, handle, size) abort
  let winid = s:id(a:handle)
  if s:is_popup(winid)
    call popup_move(winid, {'min' . a:dimension: a:size, 'max' . a:dimension: a:size})
  else
    call win_execute(winid, printf('%s resize %d', a:dimension ==# 'width' ? 'vertical' : '', a:size))
  endif
endfunction

for s:dimension in ['height', 'width']
  let s:api['win_get_' . s:dimension] = function('s:size', [s:dimension])
  let s:api['win_set_' . s:dimension] = function('s:resize', [s:dimension])
endfor

function! s:api.win_close(handle, force) abort
  let winid = s:id(a:handle)
  let command = a:force ? 'close!' : 'close'
  if s:is_popup(winid)
    call popup_close(winid)
  elseif win_id2win(winid)
    execute win_id2win(winid) . command
  elseif tabpagewinnr(win_id2tabwin(winid)[0], '$') == 1
    execute win_id2tabwin(winid)[0] . 'tab' . command
  else
    call win_execute(winid, command)
  endif
endfunction

function! s:api.get_current_tabpage() abort
  return s:tabpage_handle(tabpagenr())
endfunction

function! s:api.set_current_tabpage(handle) abort
  execute 'tabnext' s:tabnr(a:handle)
endfunction

function! s:api.list_tabpages() abort
  return map(range(1, tabpagenr('$')), 's:tabpage_handle(v:val)')
endfunction

function! s:api.tabpage_is_valid(handle) abort
  return !a:handle || index(s:api.list_tabpages(), a:handle) >= 0 ? v:true : v:false
endfunction

let s:api.tabpage_get_number = s:tabnr

function! s:api.tabpage_list_wins(handle) abort
  return gettabinfo(s:tabnr(a:handle))[0].windows
endfunction

function! s:api.tabpage_get_win(handle) abort
  let tabnr = s:tabnr(a:handle)
  return win_getid(tabpagewinnr(tabnr), tabnr)
endfunction
