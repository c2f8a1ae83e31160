" Floats at the cursor. They are closed from here, so that none lingers while the core is busy.

" For each open popup: its "winid", the "place" of the user when it opened, whether it hides when they move,
" and whether it is "minor".
let s:popups = {}

function! s:place() abort
  return {'window': [win_getid(), bufnr()], 'cursor': [getpos('.'), line('w0'), mode() =~# '^[iR]']}
endfunction

function! s:covers(a, b) abort
  return a:a.row < a:b.row + a:b.height && a:b.row < a:a.row + a:a.height
        \ && a:a.col < a:b.col + a:b.width && a:b.col < a:a.col + a:a.width
endfunction

function! s:boxes(names) abort
  let windows = filter(cocoon#ui#float#windows(), {name -> index(a:names, name) >= 0})
  return map(values(windows), {_, winid -> cocoon#rpc#task#run('frame.box', winid)})
endfunction

function! cocoon#ui#popup#survey(name) abort
  let others = filter(keys(s:popups), 'v:val !=# a:name')
  return {
        \ 'focus': cocoon#sync#windows#focus(),
        \ 'cursor': cocoon#rpc#task#run('surface.cursor'),
        \ 'size': [&lines - &cmdheight, &columns],
        \ 'border': cocoon#ui#border#shapes().float,
        \ 'obstacles': s:boxes(['menu', 'menu-docs'] + filter(copy(others), '!s:popups[v:val].minor')),
        \ 'minor': s:boxes(filter(others, 's:popups[v:val].minor')),
        \ }
endfunction

function! cocoon#ui#popup#show(name, float, conduct) abort
  let focus = a:conduct.focus
  let moved = a:conduct.autoHide && [focus.cursor, focus.mode] !=# [cocoon#base#text#cursor(), mode()]
  if moved || [focus.winid, focus.bufnr] != [win_getid(), bufnr()] || !empty(getcmdwintype())
    call cocoon#ui#popup#hide(a:name)
    return 0
  endif
  let winid = cocoon#ui#float#show(a:name, a:float)
  call cocoon#rpc#task#run('frame.dress', winid, len(a:float.lines) > a:float.height, a:conduct)
  let s:popups[a:name] = {'winid': winid, 'place': s:place(), 'auto_hide': a:conduct.autoHide, 'minor': a:conduct.minor}
  augroup cocoon_popup_open
    autocmd!
    autocmd CursorMoved,CursorMovedI,WinScrolled,BufEnter,WinEnter,InsertLeave * call s:review()
    autocmd InsertEnter * call s:dismiss({popup -> popup.auto_hide})
    autocmd VimResized,TabLeave * call s:dismiss({-> 1})
    autocmd User CocOpenFloat call s:give_way() | call s:report_covered()
    autocmd User CocoonReset call s:dismiss({-> 1})
    if has('nvim')
      autocmd WinClosed * call timer_start(0, {-> cocoon#ui#popup#sweep()})
      autocmd WinScrolled * lua require('cocoon.ui.frame').draw_edge(vim.api.nvim_get_current_win())
    endif
  augroup END
  call s:give_way()
  return has_key(s:popups, a:name) ? winid : 0
endfunction

function! cocoon#ui#popup#hide(name) abort
  if has_key(s:popups, a:name)
    unlet s:popups[a:name]
    call cocoon#ui#float#hide(a:name)
    if empty(s:popups)
      autocmd! cocoon_popup_open
    endif
  endif
endfunction

" Gives the keys to a popup, or takes them back. False if the popup has closed or does not take keys.
function! cocoon#ui#popup#toggle_focus(name) abort
  let winid = get(s:popups, a:name, {'winid': -1}).winid
  return winbufnr(winid) > 0 && cocoon#rpc#task#run('frame.toggleFocus', winid) ? v:true : v:false
endfunction

" Tells the core of the popups whose windows someone else has closed.
function! cocoon#ui#popup#sweep() abort
  call s:dismiss({popup -> winbufnr(popup.winid) < 0})
endfunction

function! s:dismiss(Unwanted) abort
  for [name, popup] in items(s:popups)
    if a:Unwanted(popup)
      call cocoon#ui#popup#hide(name)
      call cocoon#rpc#channel#send('popupClosed', name)
    endif
  endfor
endfunction

" Nothing closes while the user is inside a popup.
function! s:review() abort
  let here = s:place()
  if empty(filter(values(s:popups), 'v:val.winid == here.window[0]'))
    call s:dismiss({popup -> winbufnr(popup.winid) < 0 || (popup.auto_hide ? popup.place != here : popup.place.window != here.window)})
  endif
endfunction

function! s:is_covered(winid) abort
  let box = cocoon#rpc#task#run('frame.box', a:winid)
  let others = filter(values(cocoon#ui#float#windows()), 'v:val != a:winid')
  return !empty(filter(others, {_, other -> s:covers(cocoon#rpc#task#run('frame.box', other), box)}))
endfunction

function! s:give_way() abort
  call s:dismiss({popup -> popup.minor && winbufnr(popup.winid) > 0 && s:is_covered(popup.winid)})
endfunction

function! s:report_covered() abort
  let menus = s:boxes(['menu', 'menu-docs'])
  for name in keys(s:popups)
    for box in s:boxes([name])
      if !empty(filter(copy(menus), 's:covers(v:val, box)'))
        call cocoon#rpc#channel#send('popupCovered', name)
      endif
    endfor
  endfor
endfunction
