" The commands of lists, and the window of the one that is open. Its buffer holds only the rows near those on screen.

" The "winid" and "bufnr" of the list, the "origin" window, and what to "restore" when it closes.
let s:list = {}
let s:added_commands = {}
" How long a command waits for its list to open, and completion for its names.
let s:deadline_ms = 5000

" It waits for the list, so that the keys typed after the command reach it.
function! cocoon#list#command(action, ...) abort
  let answered = []
  call cocoon#rpc#start(a:action, a:000 + [{error, _ -> add(answered, error)}])
  call cocoon#channel#wait({-> !empty(answered)}, s:deadline_ms)
  if get(answered, 0, v:null) isnot v:null
    call cocoon#message#echo(answered[0], 'error')
  endif
  call cocoon#keys#take_typeahead()
endfunction

function! s:ask(action) abort
  try
    return cocoon#rpc#call(a:action, [], s:deadline_ms)
  catch /^Cocoon/
    return []
  endtry
endfunction

function! cocoon#list#complete(lead, line, _) abort
  return join(s:ask(a:lead =~# '^-' && a:line !~# 'CocListR\|Coc[PNF]\|CocLa' ? 'listOptions' : 'listNames'), "\n")
endfunction

function! cocoon#list#complete_command(...) abort
  return join(sort(map(s:ask('commands'), 'v:val.id')), "\n")
endfunction

function! cocoon#list#add_command(id, command, title) abort
  let s:added_commands[a:id] = [a:command, a:title]
  if get(g:, 'coc_service_initialized')
    call cocoon#channel#send('commandAdded', a:id, a:title)
  endif
  augroup cocoon_added_commands
    autocmd!
    autocmd User CocNvimInit call map(copy(s:added_commands), {id, added -> cocoon#channel#send('commandAdded', id, added[1])})
  augroup END
endfunction

function! cocoon#list#run_added(id) abort
  execute s:added_commands[a:id][0]
endfunction

function! cocoon#list#origin() abort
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

function! cocoon#list#open(window) abort
  if !empty(getcmdwintype())
    throw 'A list cannot open from the command-line window'
  endif
  call cocoon#list#close()
  call s:define_looks(a:window)
  if mode() =~# '^[iR]'
    stopinsert
  endif
  let list = {'origin': win_getid(), 'sizes': winrestcmd(), 'count': winnr('$'), 'view': winsaveview(),
        \ 'cmdheight': &cmdheight, 'signOffset': a:window.signOffset}
  let &cmdheight = max([&cmdheight, 1])
  let height = max([min([a:window.height, &lines - &cmdheight - 5]), 1])
  let place = {'tab': 'tab', 'top': 'topleft ' . height, 'bottom': 'botright ' . height}[a:window.position]
  execute 'silent keepalt keepjumps' place 'split' fnameescape('list:///' . a:window.name)
  let s:list = extend(list, {'winid': win_getid(), 'bufnr': bufnr()})
  call cocoon#list#make_plain()
  setlocal nonumber signcolumn=yes scrolloff=0 tabstop=1 nomodifiable
  let &l:number = a:window.numbered ? 1 : 0
  if !empty(a:window.statusLine)
    let &l:statusline = a:window.statusLine
  endif
  augroup cocoon_list
    autocmd!
    autocmd BufWipeout <buffer> call timer_start(0, function('s:wiped', [s:list]))
    autocmd WinEnter,CmdlineLeave <buffer> call timer_start(0, {-> s:entered()})
    autocmd User CocoonReset call cocoon#list#close()
  augroup END
  setlocal filetype=list
  return {'winid': win_getid(), 'bufnr': bufnr(), 'height': winheight(0), 'columns': v:echospace}
endfunction

" For the current window, which is that of a list or of a preview.
function! cocoon#list#make_plain() abort
  setlocal buftype=nofile bufhidden=wipe noswapfile nobuflisted undolevels=-1 nomodeline
  setlocal nowrap nospell nolist nofoldenable foldcolumn=0 norelativenumber nocursorline nocursorcolumn colorcolumn=
  setlocal winfixheight noscrollbind nocursorbind nodiff
  let &l:fillchars = join(filter(split(&fillchars, ','), 'v:val !~# "^eob"') + ['eob: '], ',')
endfunction

function! s:entered() abort
  if win_getid() == get(s:list, 'winid') && mode() ==# 'n'
    call cocoon#channel#send('listEntered', line('.'))
  endif
endfunction

function! s:wiped(list, _) abort
  if a:list is s:list
    call cocoon#list#close()
    call cocoon#channel#send('listClosed')
  endif
endfunction

function! cocoon#list#close() abort
  if empty(s:list)
    return
  endif
  let [list, s:list] = [s:list, {}]
  let was_current = win_getid() == list.winid
  call cocoon#preview#close()
  if was_current
    call win_gotoid(list.origin)
  endif
  execute 'silent! bwipeout!' list.bufnr
  echo ''
  let &cmdheight = list.cmdheight
  if win_getid() == list.origin && winnr('$') == list.count
    execute list.sizes
    if line('.') == list.view.lnum
      call winrestview({'topline': list.view.topline})
    endif
  endif
  redraw
endfunction

function! s:echo_prompt(chunks) abort
  echo ''
  for [text, group] in a:chunks
    execute 'echohl' group
    echon text
  endfor
  echohl None
endfunction

function! cocoon#list#draw(frame) abort
  if empty(s:list) || winbufnr(s:list.winid) != s:list.bufnr
    return v:null
  endif
  let bufnr = s:list.bufnr
  if has_key(a:frame, 'lines')
    call cocoon#list#fill(bufnr, a:frame.lines)
    silent! call setbufvar(bufnr, '&vartabstop', join(a:frame.tabStops, ','))
  endif
  call cocoon#task#run('decor.set', bufnr, 'list', {'highlights': a:frame.highlights})
  call sign_unplace('cocoon-list', {'buffer': bufnr})
  for [lnum, name] in a:frame.signs
    call sign_place(s:list.signOffset + lnum, 'cocoon-list', name, bufnr, {'lnum': lnum})
  endfor
  call setbufvar(bufnr, 'list_status', extend(a:frame.status, {'cwd': fnamemodify(a:frame.status.cwd, ':~:s?.\zs/$??')}))
  noautocmd call win_execute(s:list.winid, printf("call winrestview({'topline': %d, 'lnum': %d})", a:frame.top, a:frame.cursor))
  if mode() !~# '^[cr]'
    call win_execute(s:list.winid, 'let &l:statusline = &l:statusline')
    redraw
    if !empty(a:frame.prompt)
      call s:echo_prompt(a:frame.prompt)
    endif
  endif
  return {'height': winheight(s:list.winid), 'columns': v:echospace}
endfunction

function! cocoon#list#fill(bufnr, lines) abort
  call setbufvar(a:bufnr, '&modifiable', 1)
  call setbufline(a:bufnr, 1, a:lines)
  silent! call deletebufline(a:bufnr, len(a:lines) + 1, '$')
  call setbufvar(a:bufnr, '&modifiable', 0)
endfunction

function! cocoon#list#window() abort
  return get(s:list, 'winid')
endfunction

function! cocoon#list#go_to(winid) abort
  call win_gotoid(a:winid)
  redraw
  echo ''
endfunction

" Keys come as in a string of Vim script, such as "\<C-f>".
function! s:keys(notation) abort
  return substitute(a:notation, '\\<[^<>"]\+>', '\=eval(''"'' . submatch(0) . ''"'')', 'g')
endfunction

function! cocoon#list#feed(keys) abort
  call feedkeys(s:keys(a:keys), 'in')
endfunction

function! cocoon#list#start_command(text) abort
  call feedkeys(':' . substitute(a:text, '[[:cntrl:]]', ' ', 'g'), 'in')
endfunction

function! cocoon#list#run(kind, text) abort
  if a:kind ==# 'command'
    execute a:text
  else
    execute a:kind s:keys(a:text)
  endif
  return win_getid() == cocoon#list#window() ? line('.') : 0
endfunction

function! cocoon#list#evaluate(expression) abort
  return eval(a:expression)
endfunction

function! cocoon#list#jump_locations() abort
  return get(g:, 'coc_jump_locations', [])
endfunction
