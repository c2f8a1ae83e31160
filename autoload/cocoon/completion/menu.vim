" The state of the completion menu. The backend "pum" draws it, and choose.vim acts on it.

" The core's Menu (src/editor/tasks/menu.ts), or empty. We add: "lnum"; "before", the line up to the cursor as the
" user typed it; "inserted", whether a row's word stands there instead; "moved", whether the user has chosen a row;
" "box", where it is; "top", its first row on screen; "ms", how long it took to draw; and, once keys have outrun it,
" the "first" row that matches them, and the core's last "match".
let s:menu = {}
let s:has_ghost = 0
let s:timer = 0
" The documentation that was drawn last.
let s:page = {}

" How long a key waits for the core: for more rows, or to hear which still match.
let s:timeout_ms = 500
" The core hears of the selection this much later, so that documentation is never in the way of the menu. While the
" user types rather than chooses, it waits for a pause.
let s:choosing_delay_ms = 25
let s:typing_delay_ms = 80
" Documentation that would be narrower than this goes over or under the menu.
let s:narrowest_documentation = 24

function! cocoon#completion#menu#start(options) abort
  if mode() ==# 'i'
    let options = {'source': get(a:options, 'source', '')}
    if has_key(a:options, 'col')
      let options.start = cocoon#base#text#position(line('.'), min([a:options.col, col('.')])).character
    endif
    call cocoon#sync#buffers#suspect(bufnr())
    call cocoon#sync#buffers#flush()
    call cocoon#rpc#channel#send('completionWanted', cocoon#completion#typing#keystroke(mode(1), 0), options)
  endif
  return ''
endfunction

function! cocoon#completion#menu#refresh() abort
  return cocoon#completion#choose#later('start')
endfunction

" Whether a new menu for that text and cursor may be drawn. A slow source does not get to move the rows under a user
" who is choosing, and a macro meets no menu.
function! cocoon#completion#menu#can_show(bufnr, tick, cursor) abort
  return a:bufnr == bufnr() && a:tick == b:changedtick && mode(1) ==# 'i' && a:cursor == cocoon#base#text#cursor()
        \ && !(get(s:menu, 'moved') && s:menu.tick == a:tick) && empty(reg_executing())
endfunction

function! cocoon#completion#menu#is_choosing() abort
  return get(s:menu, 'moved') && s:menu.tick == b:changedtick
endfunction

function! cocoon#completion#menu#awaits_key() abort
  return mode(1) ==# 'i' && empty(reg_executing()) && !&paste && !(exists('*state') && !empty(state('m')))
endfunction

function! cocoon#completion#menu#rehearse(menu) abort
  call cocoon#base#lock#retry(function('s:rehearse', [a:menu]))
endfunction

" The window closes before the screen is next updated.
function! s:rehearse(menu) abort
  if cocoon#completion#menu#awaits_key() && !has_key(cocoon#ui#float#windows(), 'menu')
    call cocoon#rpc#task#run('surface.close', cocoon#rpc#task#run('pum.draw', a:menu).winid)
  endif
endfunction

" A new menu is on screen.
function! cocoon#completion#menu#shown(menu, drawn) abort
  let was_open = !empty(s:menu)
  let s:menu = extend(a:menu, {'lnum': line('.'), 'before': cocoon#base#text#before_cursor(), 'inserted': 0, 'moved': 0})
  call s:follow_drawing(a:drawn)
  if !was_open
    call s:update_keymap(a:menu.bufnr)
  endif
endfunction

" Without a preset, the menu need not load keymap.vim.
function! s:update_keymap(bufnr) abort
  if exists('*cocoon#completion#keymap#update')
    call cocoon#completion#keymap#update(a:bufnr)
  endif
endfunction

" Tries again to show a menu that could not be drawn, unless another comes or it is hidden first.
function! cocoon#completion#menu#postpone(menu) abort
  call timer_stop(s:timer)
  let s:timer = timer_start(s:choosing_delay_ms, {-> cocoon#rpc#task#obey('pum.show', [a:menu])})
endfunction

function! cocoon#completion#menu#hide() abort
  call timer_stop(s:timer)
  if !empty(s:menu)
    let bufnr = s:menu.bufnr
    let s:menu = {}
    call s:update_keymap(bufnr)
    call cocoon#ui#float#hide('menu')
    call cocoon#ui#float#hide('menu-docs')
    call s:clear_ghost()
  endif
endfunction

" Hides the menu and ends the completion.
function! cocoon#completion#menu#dismiss() abort
  call cocoon#rpc#channel#send('menuDismissed')
  call cocoon#completion#menu#hide()
  return ''
endfunction

" Closes at once a menu that a keystroke has left behind. Any other stays until the core sends the next.
function! cocoon#completion#menu#follow(typed) abort
  if !empty(s:menu) && (s:menu.tick == b:changedtick || s:menu.lnum != line('.') || mode(1) !=# 'i' || a:typed =~# '\k\@!.')
    call cocoon#completion#menu#hide()
  endif
  call s:clear_ghost()
endfunction

" The selected row if it matches the line up to the cursor, or else the first that does, or -1. Only the core knows how
" to match, but it need not be asked about a row that starts with the input.
function! s:matching_row(menu) abort
  let [before, index] = [cocoon#base#text#before_cursor(), max([a:menu.selected, 0])]
  let row = a:menu.rows[index]
  let input = strpart(before, cocoon#base#text#bytes(a:menu.before, max([row.start, a:menu.start])))
  if !empty(input) && stridx(get(row, 'filter', row.word), input) == 0
    return index
  elseif get(a:menu, 'match', {'before': v:null}).before isnot# before
    let a:menu.match = {'before': before, 'index': -1}
    try
      let a:menu.match.index = cocoon#sync#action#call('menuMatch', [a:menu.id, before, index, len(a:menu.rows)], s:timeout_ms)
    catch /^Cocoon/
      " A core that is stuck must not hold up each further key as well.
      let a:menu.lnum = 0
    endtry
  endif
  return a:menu.match.index
endfunction

" The selected index; -1 for none, and -2 for no menu. Keys can come faster than the core answers them, and then a
" row counts only if it matches what they typed.
function! cocoon#completion#menu#selected() abort
  let menu = s:menu
  if empty(menu) || menu.bufnr != bufnr()
    return -2
  elseif menu.tick == b:changedtick
    return menu.before ==# cocoon#base#text#before_cursor() || menu.inserted ? menu.selected : -2
  elseif menu.lnum != line('.')
    return -2
  endif
  let menu.first = s:matching_row(menu)
  " Another menu may have come while the core was asked.
  return menu isnot s:menu ? cocoon#completion#menu#selected() : menu.first < 0 ? -2 : menu.selected < 0 ? -1 : menu.first
endfunction

function! cocoon#completion#menu#visible() abort
  return cocoon#completion#menu#selected() > -2
endfunction

" The menu as it is, however old; empty if there is none.
function! cocoon#completion#menu#held() abort
  return s:menu
endfunction

" The menu, brought up to date with the keys typed since it came; empty if there is none.
function! cocoon#completion#menu#current() abort
  let selected = cocoon#completion#menu#selected()
  if selected == -2
    call cocoon#completion#menu#hide()
  elseif s:menu.tick != b:changedtick
    call extend(s:menu, {'selected': selected, 'tick': b:changedtick, 'before': cocoon#base#text#before_cursor(), 'inserted': 0, 'moved': 0})
  endif
  return s:menu
endfunction

function! cocoon#completion#menu#resolved(id, index, edit) abort
  if get(s:menu, 'id') == a:id && a:index < len(s:menu.rows)
    let s:menu.rows[a:index].resolved = a:edit
  endif
endfunction

" Selects a row, fetching the rest of the list if it lies beyond those that we hold.
function! cocoon#completion#menu#select(index) abort
  let menu = s:menu
  let menu.moved = 1
  if a:index >= len(menu.rows)
    try
      call extend(menu, cocoon#sync#action#call('menuRows', [menu.id], s:timeout_ms))
    catch /^Cocoon/
      let menu.size = len(menu.rows)
    endtry
  endif
  let menu.selected = min([a:index, len(menu.rows) - 1])
endfunction

function! cocoon#completion#menu#info() abort
  if empty(s:menu)
    return {'index': -1, 'size': 0}
  endif
  let [box, index] = [s:menu.box, max([cocoon#completion#menu#selected(), -1])]
  return {
        \ 'index': index, 'word': index < 0 ? '' : s:menu.rows[index].word, 'size': s:menu.size,
        \ 'row': box.row, 'col': box.col, 'width': box.width, 'height': box.height, 'border': box.edge,
        \ 'scrollbar': box.rows < s:menu.size, 'startcol': cocoon#base#text#bytes(s:menu.before, s:menu.start),
        \ 'inserted': s:menu.inserted ? v:true : v:false, 'reversed': box.above && s:menu.reverse ? v:true : v:false,
        \ }
endfunction

function! cocoon#completion#menu#draw() abort
  if !empty(s:menu)
    call s:follow_drawing(cocoon#rpc#task#run('pum.draw', s:menu))
  endif
endfunction

function! s:follow_drawing(drawn) abort
  let menu = extend(s:menu, a:drawn)
  call timer_stop(s:timer)
  let s:timer = timer_start(menu.moved ? s:choosing_delay_ms : s:typing_delay_ms, s:Report)
  if menu.ghost
    call s:draw_ghost(menu)
  endif
  call cocoon#ui#float#note('menu', menu.winid, 1)
endfunction

function! s:report_selection(_) abort
  let box = s:menu.box
  let side = max([box.col, &columns - box.col - box.width])
  call cocoon#rpc#channel#send('menuSelected', s:menu.id, s:menu.selected, side < s:narrowest_documentation ? &columns : side,
        \ box.above, s:menu.ms)
endfunction

let s:Report = function('s:report_selection')

function! s:draw_ghost(menu) abort
  call s:clear_ghost()
  if a:menu.selected < 0
    return
  endif
  let row = a:menu.rows[a:menu.selected]
  let typed = strpart(cocoon#base#text#before_cursor(), cocoon#base#text#bytes(a:menu.before, row.start))
  if len(row.word) > len(typed) && strpart(row.word, 0, len(typed)) ==? typed
    let s:has_ghost = bufnr()
    let text = {'position': cocoon#base#text#cursor(), 'place': 'inline', 'chunks': [[strpart(row.word, len(typed)), 'CocPumVirtualText']]}
    call cocoon#rpc#task#run('decor.set', s:has_ghost, 'menu', {'texts': [text]})
  endif
endfunction

function! s:clear_ghost() abort
  if s:has_ghost
    call cocoon#rpc#task#run('decor.set', s:has_ghost, 'menu', {})
    let s:has_ghost = 0
  endif
endfunction

function! cocoon#completion#menu#document(...) abort
  call cocoon#base#lock#retry(function('s:document', a:000))
endfunction

function! s:document(id, index, ...) abort
  if empty(s:menu) || [s:menu.id, s:menu.selected] != [a:id, a:index]
    return
  elseif !a:0
    return cocoon#ui#float#hide('menu-docs')
  endif
  let [page, box] = [a:1, s:menu.box]
  let edge = get(page.style, 'border') ? 1 : 0
  let width = page.width + 2 + 2 * edge
  " It stays on the menu's side of the cursor's line: between the rows {top} and {bottom}.
  let [top, bottom] = box.above ? [0, box.row + box.height] : [box.row, &lines - &cmdheight]
  let column = box.col + box.width + width <= &columns ? box.col + box.width : box.col - width
  if column < 0
    let [top, bottom] = box.above ? [0, box.row] : [box.row + box.height, bottom]
    let column = max([min([box.col, &columns - width]), 0])
  endif
  let height = min([len(page.lines), bottom - top - 2 * edge])
  if height < 1
    return cocoon#ui#float#hide('menu-docs')
  endif
  call extend(page, {'height': height, 'col': column, 'padded': v:true, 'layer': 149,
        \ 'row': box.above ? bottom - height - 2 * edge : top})
  if page !=# s:page || !has_key(cocoon#ui#float#windows(), 'menu-docs')
    let winid = cocoon#ui#float#show('menu-docs', page)
    call cocoon#rpc#task#run('frame.dress', winid, len(page.lines) > height, {'close': v:false, 'cursorline': v:false})
    let s:page = page
  endif
endfunction

augroup cocoon_menu
  autocmd!
  autocmd User CocoonReset call cocoon#completion#menu#hide()
  autocmd VimResized,WinLeave,CompleteChanged * if !empty(s:menu) | call cocoon#completion#menu#dismiss() | endif
  autocmd ModeChanged i:i[xc] if !empty(s:menu) | call cocoon#completion#menu#dismiss() | endif
augroup END
