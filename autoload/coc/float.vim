" Public functions. See :help coc-functions

" Oldest first. Ours have the window variable "float".
function! s:floats(all) abort
  return sort(filter(cocoon#rpc#task#run('frame.all'), {_, winid -> a:all || getwinvar(winid, 'float', 0)}), 'n')
endfunction

function! s:scrollable() abort
  let menu = get(cocoon#ui#float#windows(), 'menu')
  return filter(s:floats(0), {_, winid -> winid != menu && coc#float#scrollable(winid)})
endfunction

function! coc#float#valid(winid) abort
  return index(s:floats(1), a:winid) >= 0
endfunction

function! coc#float#scrollable(winid) abort
  if !coc#float#valid(a:winid)
    return 0
  endif
  let [_, height, total] = cocoon#rpc#task#run('frame.view', a:winid)
  return total > height
endfunction

" The float whose window variable "kind" is {kind}, or 0.
function! coc#float#get_float_by_kind(kind) abort
  return get(filter(s:floats(0), {_, winid -> getwinvar(winid, 'kind') is# a:kind}), 0)
endfunction

" The name of the float that an earlier coc#float#create_float_win() gave as {winid}, or else one that is not in use.
function! s:name_for(winid) abort
  let windows = filter(cocoon#ui#float#windows(), {name -> name =~# '^plugin-'})
  let names = keys(filter(copy(windows), {_, winid -> winid == a:winid}))
  return (names + filter(map(range(len(windows) + 1), '"plugin-" . v:val'), '!has_key(windows, v:val)'))[0]
endfunction

" Shows the "lines" of {config}, or else those of {bufnr}, in the float {winid} or a new one. Gives [winid, bufnr].
function! coc#float#create_float_win(winid, bufnr, config) abort
  let config = filter(copy(a:config), 'v:val isnot v:null')
  let lines = has_key(config, 'lines') ? config.lines : a:bufnr > 0 ? getbufline(a:bufnr, 1, '$') : []
  let lines = empty(lines) ? [''] : lines
  let origin = get(config, 'relative') is# 'cursor' ? coc#cursor#screen_pos() : [0, 0]
  let style = filter(copy(config), {key -> key =~# '^\%(rounded\|title\|highlight\|borderhighlight\|winblend\)$'})
  let style.border = max(flatten([get(config, 'border', [])])) > 0 ? v:true : v:false
  let winid = cocoon#ui#float#show(s:name_for(a:winid), {
        \ 'lines': map(copy(lines), {_, text -> {'text': text, 'spans': []}}),
        \ 'row': max([origin[0] + get(config, 'row'), 0]),
        \ 'col': max([origin[1] + get(config, 'col'), 0]),
        \ 'width': max([get(config, 'width', max(map(copy(lines), 'strdisplaywidth(v:val)'))), 1]),
        \ 'height': max([get(config, 'height', len(lines)), 1]),
        \ 'style': style,
        \ })
  return [winid, winbufnr(winid)]
endfunction

function! coc#float#get_float_win_list(...) abort
  return s:floats(a:0 && a:1)
endfunction

function! coc#float#has_float(...) abort
  return !empty(s:floats(a:0 && a:1))
endfunction

function! coc#float#close(winid, ...) abort
  if !coc#float#valid(a:winid)
    return ''
  elseif a:winid == get(cocoon#ui#float#windows(), 'menu')
    call coc#_cancel()
  endif
  call cocoon#base#lock#retry({-> [winbufnr(a:winid) > 0 ? cocoon#rpc#task#run('frame.close', a:winid) : 0, cocoon#ui#popup#sweep()]})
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
    call cocoon#completion#macro#skip_key()
  endif
  for winid in s:scrollable()
    call cocoon#ui#float#scroll(winid, a:forward is 1 || a:forward is v:true, a:0 ? a:1 : 0)
  endfor
  " Nothing else redraws after an <expr> mapping that gives no keys.
  call timer_start(0, {-> execute('redraw', '')})
  return ''
endfunction

function! coc#float#nvim_scroll(forward, ...) abort
  return call('coc#float#scroll', [a:forward] + a:000)
endfunction

function! coc#float#jump() abort
  if has('nvim')
    call win_gotoid(get(filter(s:floats(0), {_, winid -> nvim_win_get_config(winid).focusable}), 0))
  endif
endfunction
