" Public functions for the completion menu. See :help coc-pum

function! coc#pum#visible() abort
  return exists('g:coc_service_initialized') && cocoon#completion#menu#visible()
endfunction

function! coc#pum#has_item_selected() abort
  return cocoon#completion#menu#visible() && cocoon#completion#menu#selected() >= 0
endfunction

function! coc#pum#info() abort
  return cocoon#completion#menu#info()
endfunction

function! coc#pum#next(insert) abort
  return cocoon#completion#choose#later('move', 1, a:insert)
endfunction

function! coc#pum#prev(insert) abort
  return cocoon#completion#choose#later('move', -1, a:insert)
endfunction

function! coc#pum#scroll(forward) abort
  return cocoon#completion#choose#later('scroll', a:forward ? 1 : -1)
endfunction

function! coc#pum#stop() abort
  return cocoon#completion#choose#later('stop')
endfunction

function! coc#pum#close(...) abort
  let how = a:0 ? a:1 : ''
  return how is# 'cancel' ? coc#pum#cancel() : how is# 'confirm' ? coc#pum#confirm() : coc#pum#stop()
endfunction

function! coc#pum#_navigate(forward, insert) abort
  return a:forward ? coc#pum#next(a:insert) : coc#pum#prev(a:insert)
endfunction

function! coc#pum#cancel() abort
  return cocoon#completion#choose#later('cancel')
endfunction

function! coc#pum#insert() abort
  return cocoon#completion#choose#later('insert')
endfunction

function! coc#pum#confirm() abort
  return cocoon#completion#choose#later('confirm', 0)
endfunction

function! coc#pum#select_confirm() abort
  return cocoon#completion#choose#later('confirm', 1)
endfunction

function! coc#pum#one_more() abort
  return cocoon#completion#choose#later('one_more')
endfunction

function! coc#pum#select(index, insert, confirm) abort
  if !cocoon#completion#menu#visible()
    return ''
  elseif a:index < -1 || a:index >= cocoon#completion#menu#info().size
    throw printf('Cocoon: index %d is out of the range of the menu', a:index)
  endif
  call call('cocoon#completion#choose#later', a:index == -1 ? ['cancel'] : ['select', a:index, a:insert, a:confirm])
  return ''
endfunction
