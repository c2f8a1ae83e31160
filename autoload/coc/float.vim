" Public functions. See :help coc-functions

" Oldest first. Ours have the window variable "float".
function! s:floats(all) abort
  return sort(filter(cocoon#task#run('frame.all'), {_, winid -> a:all || getwinvar(winid, 'float', 0)}), 'n')
endfunction

function! s:scrollable() abort
  let menu = get(cocoon#float#windows(), 'menu')
  return filter(s:floats(0), {_, winid -> winid != menu && s:overflows(cocoon#task#run('frame.view', winid))})
endfunction

function! s:overflows(view) abort
  return a:view[2] > a:view[1]
endfunction

function! coc#float#get_float_win_list(...) abort
  return s:floats(a:0 && a:1)
endfunction

function! coc#float#has_float(...) abort
  return !empty(s:floats(a:0 && a:1))
endfunction

function! coc#float#close(winid, ...) abort
  if index(s:floats(1), a:winid) < 0
    return ''
  elseif a:winid == get(cocoon#float#windows(), 'menu')
    call coc#_cancel()
  endif
  try
    if winbufnr(a:winid) > 0
      call cocoon#task#run('frame.close', a:winid)
    endif
  catch /E565:\|E523:/
    " An <expr> mapping cannot close a window.
    call timer_start(0, {-> coc#float#close(a:winid)})
  endtry
  call cocoon#popup#sweep()
  return ''
endfunction

function! coc#float#close_all(...) abort
  for winid in s:floats(a:0 && a:1)
    call coc#float#close(winid)
  endfor
  return ''
endfunction

function! coc#float#has_scroll() abort
  return !empty(s:scrollable())
endfunction

function! coc#float#scroll(forward, ...) abort
  if !empty(s:scrollable())
    call cocoon#macro#skip_key()
  endif
  for winid in s:scrollable()
    let [top, height, total] = cocoon#task#run('frame.view', winid)
    let amount = a:0 && a:1 > 0 ? a:1 : max([height - 1, 1])
    let top += a:forward is 1 || a:forward is v:true ? amount : -amount
    call cocoon#task#run('frame.scrollTo', winid, max([min([top, total - height + 1]), 1]))
  endfor
  " Nothing else redraws after an <expr> mapping that gives no keys.
  call timer_start(0, {-> execute('redraw', '')})
  return ''
endfunction

function! coc#float#jump() abort
  if has('nvim')
    call win_gotoid(get(filter(s:floats(0), {_, winid -> nvim_win_get_config(winid).focusable}), 0))
  endif
endfunction
