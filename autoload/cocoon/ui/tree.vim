" The buffers and windows of tree views. tree/keys.vim reads their keys, and tree/float.vim makes their floats.

" For each id: its options, its "bufnr" and "winid", and the "origin" window that it came from.
let s:trees = {}

function! s:new_buffer(tree) abort
  let bufnr = bufadd('CocTree' . a:tree.id)
  for [name, value] in items({'&buftype': 'nofile', '&swapfile': 0, '&undolevels': -1, '&modeline': 0, 'cocoon_tree': a:tree.id})
    noautocmd call setbufvar(bufnr, name, value)
  endfor
  noautocmd silent call bufload(bufnr)
  augroup cocoon_tree
    for [event, handler] in items({'CursorMoved,WinEnter': 'moved', 'WinLeave': 'left', 'BufWinEnter': 'shown', 'BufWinLeave': 'hidden', 'BufUnload': 'gone'})
      execute printf('autocmd %s <buffer=%d> call s:on(%d, function("s:%s"))', event, bufnr, a:tree.id, handler)
    endfor
  augroup END
  return bufnr
endfunction

function! s:on(id, Handler) abort
  if has_key(s:trees, a:id)
    call a:Handler(s:trees[a:id])
  endif
endfunction

function! s:moved(tree) abort
  call cocoon#rpc#channel#send('treeMoved', a:tree.id, line('.') - 1)
endfunction

function! s:left(tree) abort
  call cocoon#rpc#channel#send('treeMoved', a:tree.id, -1)
  if has_key(a:tree, 'float')
    call timer_start(0, {-> win_getid() == a:tree.winid ? 0 : cocoon#ui#tree#close(a:tree.id)})
  endif
endfunction

function! s:shown(tree) abort
  let [a:tree.winid, w:cocViewId] = [win_getid(), a:tree.viewId]
  call cocoon#rpc#channel#send('treeShown', a:tree.id, a:tree.winid)
endfunction

function! s:hidden(tree) abort
  if winbufnr(a:tree.winid) > 0
    call win_execute(a:tree.winid, 'unlet! w:cocViewId')
  endif
  call cocoon#rpc#channel#send('treeShown', a:tree.id, 0)
endfunction

function! s:gone(tree) abort
  unlet s:trees[a:tree.id]
  call cocoon#rpc#channel#send('treeGone', a:tree.id)
endfunction

" Runs in the tree's window. The filetype comes last, so that the user's autocommands have the last word.
function! s:set_up(tree) abort
  let [w:cocViewId, &l:winfixwidth] = [a:tree.viewId, a:tree.winfixwidth ? 1 : 0]
  call cocoon#base#scratch#make_plain()
  let &l:bufhidden = a:tree.bufhidden
  call cocoon#ui#tree#keys#map(a:tree)
  setlocal filetype=coctree
endfunction

function! cocoon#ui#tree#open(id, options) abort
  let previous = win_getid()
  call cocoon#ui#tree#leave()
  let tree = extend({'id': a:id, 'origin': win_getid(), 'winid': 0, 'filtering': 0}, a:options)
  for other in values(s:trees)
    if other.id == a:id || other.viewId ==# tree.viewId && bufwinid(other.bufnr) > 0
      call cocoon#ui#tree#close(other.id)
    endif
  endfor
  let tree.bufnr = s:new_buffer(tree)
  try
    if has_key(tree, 'float')
      let tree.winid = cocoon#ui#tree#float#open(tree)
    else
      execute 'silent keepalt keepjumps' tree.command fnameescape(bufname(tree.bufnr))
      let tree.winid = bufwinid(tree.bufnr)
    endif
    if tree.winid <= 0
      throw printf('The command "%s" opened no window for the tree', tree.command)
    endif
  catch
    execute 'silent! bwipeout!' tree.bufnr
    throw substitute(v:exception, '^Vim\%((\a*)\)\=:', '', '')
  endtry
  let s:trees[a:id] = tree
  call win_execute(tree.winid, 'call s:set_up(tree)')
  if !tree.focus && !has_key(tree, 'float') && !win_gotoid(previous)
    call win_gotoid(tree.origin)
  endif
  return tree.winid
endfunction

" Scrolls no more than it must, and leaves no room unused.
function! s:show_line(lnum) abort
  call cursor(a:lnum, 1)
  let top = min([max([line('w0'), a:lnum - winheight(0) + 1]), a:lnum, max([line('$') - winheight(0) + 1, 1])])
  call winrestview({'topline': top})
endfunction

function! cocoon#ui#tree#draw(id, patch) abort
  call cocoon#base#lock#retry(function('s:draw', [a:id, a:patch]))
endfunction

function! s:draw(id, patch) abort
  if !has_key(s:trees, a:id)
    return
  endif
  let [tree, first] = [s:trees[a:id], a:patch.first]
  if a:patch.count
    call cocoon#rpc#task#run('decor.set', tree.bufnr, 'tree', {'lines': [first, first + a:patch.count]})
  endif
  call cocoon#base#scratch#write(tree.bufnr, first + 1, a:patch.lines, a:patch.count)
  if !empty(a:patch.lines)
    call cocoon#rpc#task#run('decor.set', tree.bufnr, 'tree', {'lines': [first, first + len(a:patch.lines)], 'highlights': a:patch.highlights})
  endif
  if winbufnr(tree.winid) != tree.bufnr
    return
  endif
  let width = min([get(a:patch, 'width'), get(g:, 'coc_max_treeview_width', 40)])
  if has_key(tree, 'float')
    call cocoon#ui#tree#float#fit(tree)
  elseif width > winwidth(tree.winid)
    call win_execute(tree.winid, 'vertical resize ' . width)
  endif
  if has_key(a:patch, 'cursor')
    call win_execute(tree.winid, 'call s:show_line(a:patch.cursor + 1)')
    if win_getid() == tree.winid || has_key(tree, 'float')
      call cocoon#rpc#channel#send('treeMoved', a:id, a:patch.cursor)
    endif
  endif
  if mode() !~# '^[cr]' || tree.filtering
    redraw
  endif
endfunction

function! cocoon#ui#tree#focus(id) abort
  if has_key(s:trees, a:id) && (has('nvim') || !has_key(s:trees[a:id], 'float'))
    call win_gotoid(s:trees[a:id].winid)
  endif
endfunction

function! s:holds_text(winid) abort
  return winbufnr(a:winid) > 0 && empty(win_gettype(a:winid)) && !getbufvar(winbufnr(a:winid), 'cocoon_tree', 0)
endfunction

function! cocoon#ui#tree#leave(...) abort
  let tree = get(s:trees, a:0 ? a:1 : get(b:, 'cocoon_tree'), {})
  if empty(tree)
    return
  elseif bufnr() == tree.bufnr
    let candidates = [tree.origin, win_getid(winnr('#'))] + map(range(1, winnr('$')), 'win_getid(v:val)')
    if !win_gotoid(get(filter(candidates, 's:holds_text(v:val)'), 0))
      let width = winwidth(0)
      topleft vertical new
      setlocal bufhidden=wipe
      call win_execute(tree.winid, 'vertical resize ' . min([width / 2, get(g:, 'coc_max_treeview_width', 40)]))
    endif
  endif
  if has_key(tree, 'float')
    call cocoon#ui#tree#close(tree.id)
  endif
endfunction

function! cocoon#ui#tree#close(id) abort
  let tree = get(s:trees, a:id, {})
  if empty(tree)
    return
  endif
  call s:gone(tree)
  if bufnr() == tree.bufnr
    call win_gotoid(tree.origin)
  endif
  if has_key(tree, 'float')
    call cocoon#ui#window#close(tree.winid)
  endif
  execute 'silent! bwipeout!' tree.bufnr
  " The last window cannot close, and now shows another buffer.
  if winbufnr(tree.winid) > 0
    call win_execute(tree.winid, 'unlet! w:cocViewId')
  endif
endfunction

function! cocoon#ui#tree#find(view_id) abort
  return max([cocoon#ui#window#find('cocViewId', a:view_id), 0])
endfunction

" The tree of that id, or nothing if it is gone.
function! cocoon#ui#tree#get(id) abort
  return get(s:trees, a:id, {})
endfunction

function! cocoon#ui#tree#geometry(id) abort
  let tree = get(s:trees, a:id, {'winid': -1, 'bufnr': 0})
  if winbufnr(tree.winid) != tree.bufnr
    return v:null
  endif
  let [row, col] = win_screenpos(tree.winid)
  let box = has_key(tree, 'float') ? copy(tree.box)
        \ : {'row': row - 1, 'col': col - 1, 'width': winwidth(tree.winid), 'height': winheight(tree.winid)}
  return extend(box, {
        \ 'cursorRow': box.row + line('.', tree.winid) - line('w0', tree.winid),
        \ 'screen': [&lines - &cmdheight, &columns],
        \ 'filetype': getbufvar(winbufnr(tree.origin), '&filetype')})
endfunction

function! cocoon#ui#tree#served(serial) abort
  call cocoon#ui#tree#keys#served(a:serial)
endfunction

augroup cocoon_tree
  autocmd!
  autocmd User CocoonReset call map(keys(s:trees), 'cocoon#ui#tree#close(v:val)')
augroup END
