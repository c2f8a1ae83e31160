" Messages that never ask for a key.

let s:groups = {'info': 'MoreMsg', 'warning': 'WarningMsg', 'error': 'ErrorMsg'}
let s:waiting = []

" Neovim hands over text with a NUL in it as a Blob.
function! cocoon#message#text(text) abort
  return type(a:text) == v:t_string ? a:text : luaeval('(_A:gsub("%z", " "))', a:text)
endfunction

function! s:show(text, level) abort
  let room = max([v:echospace + (&cmdheight - 1) * &columns - 1, 20])
  " More than a screenful would stop at the "more" prompt.
  let text = strcharpart('[cocoon] ' . substitute(cocoon#message#text(a:text), '\_s*[[:cntrl:]]\_s*', ' ', 'g'), 0, &columns * &lines / 4)
  execute 'echohl' s:groups[a:level]
  " A command that waits for the core can still hold the first row of the command line. Only :mode frees that.
  if &cmdheight > 1 && cocoon#channel#is_waiting() && strdisplaywidth(text) >= v:echospace
    mode
  endif
  redraw
  echomsg text
  if strdisplaywidth(text) > room
    " The history has it whole. Redrawing takes back the hit-enter prompt.
    redraw
    echo matchstr(text, '^.*\%<' . room . 'v') . '…'
  endif
  echohl None
endfunction

function! s:show_waiting() abort
  for [text, level] in remove(s:waiting, 0, -1)
    call cocoon#message#echo(text, level)
  endfor
endfunction

" While the command line is in use, the message waits.
function! cocoon#message#echo(text, level) abort
  if mode() !~# '^[cr]'
    return s:show(a:text, a:level)
  endif
  if empty(s:waiting)
    call timer_start(200, {-> s:show_waiting()})
  endif
  call add(s:waiting, [a:text, a:level])
endfunction
