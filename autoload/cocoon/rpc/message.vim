" Messages that never ask for a key.

let s:groups = {'info': 'MoreMsg', 'warning': 'WarningMsg', 'error': 'ErrorMsg'}
let s:waiting = []

" Neovim hands over text with a NUL in it as a Blob.
function! cocoon#rpc#message#text(text) abort
  return type(a:text) == v:t_string ? a:text : luaeval('(_A:gsub("%z", " "))', a:text)
endfunction

" Under a command that waits for the core, a message starts on the row where that command or the mode's name left off.
" Only :mode gives it the first row again.
function! s:make_room(text) abort
  if &cmdheight == 1 || !cocoon#rpc#channel#is_waiting() || strdisplaywidth(a:text) < v:echospace
    redraw
    return
  endif
  let showmode = &showmode
  noautocmd set noshowmode
  mode
  redraw
  noautocmd let &showmode = showmode
endfunction

function! s:show(text, level) abort
  let room = max([v:echospace + (&cmdheight - 1) * &columns - 1, 20])
  " More than a screenful would stop at the "more" prompt.
  let text = strcharpart('[cocoon] ' . substitute(cocoon#rpc#message#text(a:text), '\_s*[[:cntrl:]]\_s*', ' ', 'g'), 0, &columns * &lines / 4)
  execute 'echohl' s:groups[a:level]
  call s:make_room(text)
  echomsg text
  if strdisplaywidth(text) > room
    " The history has it whole. Redrawing takes back the hit-enter prompt.
    call s:make_room(text)
    echo matchstr(text, '^.*\%<' . room . 'v') . '…'
  endif
  echohl None
endfunction

function! s:show_waiting() abort
  for [text, level] in remove(s:waiting, 0, -1)
    call cocoon#rpc#message#echo(text, level)
  endfor
endfunction

" While the command line is in use, the message waits.
function! cocoon#rpc#message#echo(text, level) abort
  if get(g:, 'cocoon_notify') && luaeval('require("cocoon.rpc.notify").show(unpack(_A))', [a:text, a:level])
    return
  endif
  if mode() !~# '^[cr]'
    return s:show(a:text, a:level)
  endif
  if empty(s:waiting)
    call timer_start(200, {-> s:show_waiting()})
  endif
  call add(s:waiting, [a:text, a:level])
endfunction
