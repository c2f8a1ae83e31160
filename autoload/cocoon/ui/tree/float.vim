" A tree in a float. Neovim's is a window like any other. Vim's cursor cannot enter a popup, so that has a cursor line
" of its own, and takes the keys while it is open.

let s:motions = {'j': 'j', 'k': 'k', "\<Down>": 'j', "\<Up>": 'k', "\<C-n>": 'j', "\<C-p>": 'k', 'g': 'gg', 'G': 'G',
      \ 'H': 'H', 'L': 'L', "\<Home>": 'gg', "\<End>": 'G', "\<C-d>": "\<C-d>", "\<C-u>": "\<C-u>", "\<C-f>": "\<C-f>",
      \ "\<C-b>": "\<C-b>", "\<PageDown>": "\<C-f>", "\<PageUp>": "\<C-b>"}

" Its top stays where it is as it grows, for as long as there is room.
function! s:box(tree) abort
  let rows = &lines - &cmdheight
  let width = min([a:tree.float.width + 2, &columns])
  let height = min([getbufinfo(a:tree.bufnr)[0].linecount + 2, a:tree.float.height + 2, rows])
  let [row, col] = get(a:tree, 'anchor', [rows / 8, (&columns - width) / 2])
  return {'row': min([row, rows - height]), 'col': min([col, &columns - width]), 'width': width, 'height': height}
endfunction

function! s:placement(tree) abort
  let box = s:box(a:tree)
  let [a:tree.box, width, height] = [box, max([box.width - 2, 1]), max([box.height - 2, 1])]
  return has('nvim') ? {'relative': 'editor', 'row': box.row, 'col': box.col, 'width': width, 'height': height}
        \ : {'line': box.row + 1, 'col': box.col + 1, 'minwidth': width, 'maxwidth': width, 'minheight': height, 'maxheight': height}
endfunction

function! cocoon#ui#tree#float#open(tree) abort
  if get(a:tree.float, 'position', '') ==# 'cursor'
    let [row, col] = cocoon#rpc#task#run('surface.cursor')
    let a:tree.anchor = [row + 1, col]
  endif
  let edges = cocoon#ui#border#characters({})[:7]
  if has('nvim')
    let winid = nvim_open_win(a:tree.bufnr, v:true, extend(s:placement(a:tree),
          \ {'style': 'minimal', 'zindex': 40, 'border': map([4, 0, 5, 1, 6, 2, 7, 3], 'edges[v:val]')}))
    setlocal cursorline winhighlight=Normal:CocFloating,FloatBorder:CocFloatBorder,CursorLine:CocMenuSel
    return winid
  endif
  return popup_create(a:tree.bufnr, extend(s:placement(a:tree), {'fixed': 1, 'wrap': 0, 'scrollbar': 0, 'zindex': 40,
        \ 'border': [], 'borderchars': edges, 'highlight': 'CocFloating', 'borderhighlight': ['CocFloatBorder'],
        \ 'cursorline': 1, 'mapping': 0, 'filtermode': 'n', 'filter': function('s:on_key', [a:tree]),
        \ 'callback': {-> cocoon#ui#tree#close(a:tree.id)}}))
endfunction

function! cocoon#ui#tree#float#fit(tree) abort
  call call(has('nvim') ? 'nvim_win_set_config' : 'popup_move', [a:tree.winid, s:placement(a:tree)])
endfunction

function! s:on_key(tree, winid, key) abort
  let action = cocoon#ui#tree#keys#action(a:tree.keys, a:key)
  if a:key ==# "\<CursorHold>" || a:key ==# ':' && !a:tree.filtering
    return 0
  elseif a:tree.filtering
    call cocoon#ui#tree#keys#filter(a:tree, a:key)
  elseif action ==# 'click'
    call s:click(a:tree, getmousepos())
  elseif !empty(action)
    call cocoon#ui#tree#keys#act(a:tree, action)
  elseif a:key =~# '^\d$'
    let a:tree.count = get(a:tree, 'count') * 10 + a:key
    return 1
  elseif has_key(s:motions, a:key)
    call win_execute(a:winid, 'silent! normal! ' . (get(a:tree, 'count') ? a:tree.count : '') . s:motions[a:key])
    call cocoon#rpc#channel#send('treeMoved', a:tree.id, line('.', a:winid) - 1)
  endif
  let a:tree.count = 0
  return 1
endfunction

function! s:click(tree, mouse) abort
  if a:mouse.winid != a:tree.winid
    call cocoon#ui#tree#close(a:tree.id)
  elseif a:mouse.line > 0
    call win_execute(a:tree.winid, printf('call cursor(%d, %d)', a:mouse.line, a:mouse.column))
    call cocoon#ui#tree#keys#act(a:tree, 'click')
  endif
endfunction
