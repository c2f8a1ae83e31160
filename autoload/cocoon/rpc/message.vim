" Messages that never ask for a key.

let s:groups = {'info': 'MoreMsg', 'warning': 'WarningMsg', 'error': 'ErrorMsg'}
let s:waiting = []

" Neovim hands over text with a NUL in it as a Blob.
function! cocoon#rpc#message#text(text) abort
  return type(a:text) == v:t_string ? a:text : luaeval('(_A:gsub("%z", " "))', a:text)
endfunction

" {text}, cut to what can be echoed without a hit-enter prompt.
function! cocoon#rpc#message#shorten(text) abort
  let room = max([v:echospace + max([&cmdheight - 1, 0]) * &columns - 1, 20])
  return strdisplaywidth(a:text) > room ? matchstr(a:text, '^.*\%<' . room . 'v') . '…' : a:text
endfunction

" Whether a plugin such as noice.nvim has drawn what was just echoed. Neovim itself would have scrolled the screen.
function! s:plugin_has_drawn(text) abort
  return has('nvim-0.10') && (!&cmdheight || strdisplaywidth(a:text) > &cmdheight * &columns) && empty(state('s'))
endfunction

" With 'cmdheight' at 0, the prompt after a long message comes at once, too soon for a redraw to take it back. This
" calls {Echo}, which echoes {text}, without that prompt. It says whether the text has stayed on screen.
function! cocoon#rpc#message#echo_whole(text, Echo) abort
  let [option, value] = exists('+messagesopt')
        \ ? ['&messagesopt', substitute(&messagesopt, 'hit-enter\|wait:\d\+', 'wait:0', 'g')] : ['&cmdheight', 1]
  let before = eval(option)
  noautocmd call setwinvar(0, option, value)
  try
    call a:Echo()
    return s:plugin_has_drawn(a:text)
  finally
    redraw
    noautocmd call setwinvar(0, option, before)
  endtry
endfunction

" Under a command that waits for the core, a message starts on the row where that command or the mode's name left off.
" Only :mode gives it the first row again.
function! s:make_room(text) abort
  if &cmdheight <= 1 || !cocoon#rpc#channel#is_waiting() || strdisplaywidth(a:text) < v:echospace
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
  " More than a screenful would stop at the "more" prompt.
  let text = strcharpart('[cocoon] ' . substitute(cocoon#rpc#message#text(a:text), '\_s*[[:cntrl:]]\_s*', ' ', 'g'), 0, &columns * &lines / 4)
  if !&cmdheight
    call luaeval("require('cocoon.rpc.message').hide()")
  endif
  execute 'echohl' s:groups[a:level]
  call s:make_room(text)
  let short = cocoon#rpc#message#shorten(text)
  if short ==# text
    echomsg text
  elseif &cmdheight
    " The history has it whole. Redrawing takes back the hit-enter prompt.
    echomsg text
    if !s:plugin_has_drawn(text)
      call s:make_room(text)
      echo short
    endif
  elseif !cocoon#rpc#message#echo_whole(text, {-> nvim_echo([[text, s:groups[a:level]]], v:true, {})})
    call cocoon#base#lock#retry({-> luaeval("require('cocoon.rpc.message').show(unpack(_A))", [text, s:groups[a:level]])})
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
