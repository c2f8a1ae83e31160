" The window of the list that is open. Its buffer holds only the rows near those on screen.

" The "winid" and "bufnr" of the list, the "origin" window, what to restore when it closes, and whether its prompt is
" on the command line.
let s:list = {}
" The prompt is the window's bar where there is one: the command line may be hidden, or drawn by a plugin.
let s:has_bar = exists('+winbar')

function! cocoon#ui#list#origin() abort
  let winid = win_getid() == get(s:list, 'winid') && win_id2tabwin(s:list.origin)[0] ? s:list.origin : win_getid()
  let [tab, number] = win_id2tabwin(winid)
  return {'winid': winid, 'bufnr': winbufnr(winid), 'cwd': getcwd(number, tab)}
endfunction

function! s:define_looks(window) abort
  let colours = {'Black': [0, '#1c1c1c'], 'Red': [1, '#d75f5f'], 'Green': [2, '#5faf5f'], 'Yellow': [3, '#d7af5f'],
        \ 'Blue': [4, '#5f87d7'], 'Magenta': [5, '#af5faf'], 'Cyan': [6, '#5fafaf'], 'White': [7, '#d0d0d0'], 'Grey': [8, '#808080']}
  for [name, colour] in items(colours)
    execute 'highlight default CocListFg' . name 'ctermfg=' . colour[0] 'guifg=' . colour[1]
    execute 'highlight default CocListBg' . name 'ctermbg=' . colour[0] 'guibg=' . colour[1]
  endfor
  let mark = {'text': strdisplaywidth(a:window.mark) =~# '^[12]$' ? a:window.mark : '*', 'texthl': 'CocSelectedText'}
  call sign_define('CocListCurrent', {'text': '>', 'texthl': 'CocListSearch', 'linehl': 'CocListLine'})
  call sign_define('CocListSelected', extend({'linehl': 'CocSelectedLine'}, mark))
  call sign_define('CocListBoth', extend({'linehl': 'CocListLine'}, mark))
endfunction

function! cocoon#ui#list#open(window) abort
  if !empty(getcmdwintype())
    throw 'A list cannot open from the command-line window'
  endif
  call cocoon#ui#list#close()
  call s:define_looks(a:window)
  if mode() =~# '^[iR]'
    stopinsert
  endif
  let list = {'origin': win_getid(), 'sizes': winrestcmd(), 'count': winnr('$'), 'view': winsaveview(),
        \ 'signOffset': a:window.signOffset, 'prompted': 0}
  let height = max([min([a:window.height, &lines - &cmdheight - 5 - s:has_bar]), 1]) + s:has_bar
  let place = {'tab': 'tab', 'top': 'topleft ' . height, 'bottom': 'botright ' . height}[a:window.position]
  execute 'silent keepalt keepjumps' place 'split' fnameescape('list:///' . a:window.name)
  let s:list = extend(list, {'winid': win_getid(), 'bufnr': bufnr()})
  call cocoon#base#scratch#make_plain()
  setlocal bufhidden=wipe winfixheight nocursorline signcolumn=yes scrolloff=0 tabstop=1
  if s:has_bar
    let &l:winbar = '%#Normal#'
  endif
  let &l:number = a:window.numbered ? 1 : 0
  if !empty(a:window.statusLine)
    let &l:statusline = a:window.statusLine
  endif
  augroup cocoon_list
    autocmd!
    autocmd BufWipeout <buffer> call timer_start(0, function('s:wiped', [s:list]))
    autocmd WinEnter,CmdlineLeave <buffer> call timer_start(0, {-> s:entered()})
    autocmd User CocoonReset call cocoon#ui#list#close()
  augroup END
  setlocal filetype=list
  call cocoon#ui#keys#capture()
  return extend({'winid': win_getid(), 'bufnr': bufnr()}, s:size())
endfunction

function! s:size() abort
  let window = getwininfo(s:list.winid)[0]
  return {'height': window.height, 'columns': s:has_bar ? window.width : v:echospace}
endfunction

" With the prompt's row, as :resize counts it.
function! cocoon#ui#list#height() abort
  let window = get(getwininfo(get(s:list, 'winid', -1)), 0, {'height': 0, 'winbar': 0})
  return window.height + window.winbar
endfunction

function! s:entered() abort
  if win_getid() == get(s:list, 'winid') && mode() ==# 'n'
    call cocoon#rpc#channel#send('listEntered', line('.'))
  endif
endfunction

function! s:wiped(list, _) abort
  if a:list is s:list
    call cocoon#ui#list#close()
    call cocoon#rpc#channel#send('listClosed')
  endif
endfunction

function! cocoon#ui#list#close() abort
  if empty(s:list)
    return
  endif
  let [list, s:list] = [s:list, {}]
  let was_current = win_getid() == list.winid
  call cocoon#ui#preview#close()
  if was_current
    call win_gotoid(list.origin)
  endif
  execute 'silent! bwipeout!' list.bufnr
  if win_getid() == list.origin && winnr('$') == list.count
    execute list.sizes
    if line('.') == list.view.lnum
      call winrestview({'topline': list.view.topline})
    endif
  endif
  call s:redraw(list, [])
endfunction

" Draws the screen and the prompt, or takes an earlier prompt away. Only straight after a redraw does an echo start
" on the first line of the command line, rather than under what is there.
function! s:redraw(list, prompt) abort
  if mode() =~# '^[cr]'
    return
  endif
  redraw
  if a:list.prompted || !empty(a:prompt)
    echo ''
  endif
  for [text, group] in a:prompt
    execute 'echohl' group
    echon text
  endfor
  echohl None
  let a:list.prompted = !empty(a:prompt)
endfunction

function! cocoon#ui#list#draw(frame) abort
  if empty(s:list) || winbufnr(s:list.winid) != s:list.bufnr
    return v:null
  endif
  let bufnr = s:list.bufnr
  if has_key(a:frame, 'lines')
    call cocoon#base#scratch#write(bufnr, 1, a:frame.lines)
    silent! call setbufvar(bufnr, '&vartabstop', join(a:frame.tabStops, ','))
  endif
  call cocoon#rpc#task#run('decor.set', bufnr, 'list', {'highlights': a:frame.highlights})
  call sign_unplace('cocoon-list', {'buffer': bufnr})
  for [lnum, name] in a:frame.signs
    call sign_place(s:list.signOffset + lnum, 'cocoon-list', name, bufnr, {'lnum': lnum})
  endfor
  call setbufvar(bufnr, 'list_status', extend(a:frame.status, {'cwd': fnamemodify(a:frame.status.cwd, ':~:s?.\zs/$??')}))
  noautocmd call win_execute(s:list.winid, printf("call winrestview({'topline': %d, 'lnum': %d})", a:frame.top, a:frame.cursor))
  call win_execute(s:list.winid, 'let &l:statusline = &l:statusline')
  if s:has_bar
    let parts = map(copy(a:frame.prompt), {_, part -> '%#' . (part[1] ==# 'None' ? 'Normal' : part[1]) . '#' . substitute(part[0], '%', '%%', 'g')})
    call win_execute(s:list.winid, "noautocmd let &l:winbar = join(parts, '') . '%#Normal#'")
  endif
  call s:redraw(s:list, s:has_bar ? [] : a:frame.prompt)
  return s:size()
endfunction

function! cocoon#ui#list#window() abort
  return get(s:list, 'winid')
endfunction

function! cocoon#ui#list#go_to(winid) abort
  call win_gotoid(a:winid)
  call s:redraw(empty(s:list) ? {'prompted': 0} : s:list, [])
endfunction

" Keys come as in a string of Vim script, such as "\<C-f>".
function! s:keys(notation) abort
  return substitute(a:notation, '\\<[^<>"]\+>', '\=eval(''"'' . submatch(0) . ''"'')', 'g')
endfunction

function! cocoon#ui#list#feed(keys) abort
  call feedkeys(s:keys(a:keys), 'in')
endfunction

function! cocoon#ui#list#start_command(text) abort
  call feedkeys(':' . substitute(a:text, '[[:cntrl:]]', ' ', 'g'), 'in')
endfunction

function! cocoon#ui#list#run(kind, text) abort
  if a:kind ==# 'command'
    execute a:text
  else
    execute a:kind s:keys(a:text)
  endif
  return win_getid() == cocoon#ui#list#window() ? line('.') : 0
endfunction

function! cocoon#ui#list#evaluate(expression) abort
  return eval(a:expression)
endfunction

function! cocoon#ui#list#jump_locations() abort
  return get(g:, 'coc_jump_locations', [])
endfunction
