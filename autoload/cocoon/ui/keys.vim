" Reads keys for the core's dialogs and lists.
"
" A key goes to the core, and the next is read only when the core has dealt with it. So keys that were typed ahead
" reach the dialog up to the one that closes it, and the editor from there on.

" After this long, a core that is still busy with one key is sent the next.
let s:timeout_ms = 2000
let s:poll_ms = 5
" Ends a getchar() when the core wants no more keys. Nobody can type it.
let s:wake = "\<Plug>"
let s:hides_cursor = has('nvim-0.11') || has('patch-9.1.1070')

let s:wanted = 0
let s:unannounced = 0
let s:serving = 0
let s:reading = 0
let s:pasting = 0
let s:timer = 0
let s:awaits_capture = 0
" The number of the last key, and whether the core is still busy with it.
let s:sent = 0
let s:pending = 0

let s:names = {}
for s:name in split('Up Down Left Right Home End PageUp PageDown Insert Del BS S-Tab S-Up S-Down S-Left S-Right C-Left
      \ C-Right C-Home C-End kEnter Nul LeftMouse RightMouse ScrollWheelUp ScrollWheelDown PasteStart PasteEnd Cmd')
      \ + map(range(1, 12), '"F" . v:val')
  let s:names[eval('"\<' . s:name . '>"')] = s:name
endfor

" A character as it is, any other key in <> notation, and nothing for what is no key of ours.
function! s:name_of(typed) abort
  let [key, modifiers] = [a:typed, '']
  if type(key) == v:t_string && strpart(key, 0, 2) ==# "\x80\xfc" && !has_key(s:names, key)
    let mask = char2nr(key[2])
    let modifiers = (and(mask, 0x60) ? '2-' : '') . (and(mask, 0x18) ? 'A-' : '') . (and(mask, 4) ? 'C-' : '') . (and(mask, 2) ? 'S-' : '')
    let key = key[3] ==# "\x80" ? strpart(key, 3) : char2nr(strpart(key, 3))
  endif
  let name = type(key) == v:t_string ? get(s:names, key, '') : key < 32 ? 'C-' . nr2char(key + 64) : key == 127 ? 'BS' : nr2char(key)
  return empty(name) || (empty(modifiers) && strchars(name) == 1) ? name : '<' . modifiers . name . '>'
endfunction

function! s:send(key) abort
  if a:key =~# '^<Paste'
    let s:pasting = a:key ==# '<PasteStart>'
  elseif a:key ==# '<Cmd>'
    " A command that a script has fed is not text.
    let [command, char] = ['', getcharstr(0)]
    while char !=# "\r" && !empty(char)
      let [command, char] = [command . char, getcharstr(0)]
    endwhile
    silent! execute command
  elseif !empty(a:key)
    let [s:sent, s:pending] = [s:sent + 1, 1]
    let mouse = a:key =~# 'Mouse\|Wheel' ? [getmousepos()] : []
    call call('cocoon#rpc#channel#send', ['key', s:sent, s:pasting && a:key =~# '^<.' ? ' ' : a:key] + mouse)
  endif
endfunction

function! s:read() abort
  let s:reading = 1
  try
    return s:name_of(s:hides_cursor && !get(g:, 'coc_disable_transparent_cursor') ? getchar(-1, {'cursor': 'hide'}) : getchar())
  finally
    let s:reading = 0
  endtry
endfunction

" Both editors run timers and serve channels while they are in getchar().
function! cocoon#ui#keys#serve() abort
  if s:serving
    return
  endif
  let s:serving = 1
  try
    while s:wanted || s:pending
      try
        call s:serve_keys()
      catch /^Vim:Interrupt$/
        call s:send('<C-c>')
      endtry
    endwhile
  finally
    let s:serving = 0
  endtry
endfunction

function! s:serve_keys() abort
  call s:announce()
  while s:wanted || s:pending
    if s:pending
      let sent = s:sent
      call cocoon#rpc#channel#wait({-> !s:pending}, s:timeout_ms)
      let s:pending = s:pending && s:sent != sent
    else
      call s:send(s:read())
    endif
  endwhile
endfunction

" A dialog shows only after this, when CTRL-C can no longer go to the editor.
function! s:announce() abort
  if s:unannounced
    let s:unannounced = 0
    call cocoon#rpc#channel#send('keysCaptured')
  endif
endfunction

" CTRL-C has broken off a task or a wait, rather than getchar(). Under a call of the core, it ends that call.
function! s:interrupted() abort
  if s:wanted && s:serving
    call s:send('<C-c>')
  endif
endfunction

" Under a call that waits for the core, a loop would keep that call from returning. There we poll.
function! cocoon#ui#keys#attend() abort
  if !s:wanted
    return
  elseif s:awaits_capture || (mode() =~# '^r' && !s:serving)
    " A wait is about to end, or the next key answers the editor's own question.
    return s:attend_in(s:poll_ms)
  elseif !cocoon#rpc#channel#is_waiting()
    return cocoon#ui#keys#serve()
  endif
  call s:announce()
  call s:attend_in(s:poll_ms)
  try
    while !s:pending && getchar(1) isnot 0 && s:wanted
      let key = getchar(0)
      call s:send(key is 0 ? '' : s:name_of(key))
    endwhile
  catch /^Vim:Interrupt$/
    call s:send('<C-c>')
  endtry
endfunction

" Always from a timer: in a channel's callback, Vim's getchar() does not see the keys that are waiting.
function! s:attend_in(ms) abort
  call timer_stop(s:timer)
  let s:timer = timer_start(a:ms, {-> cocoon#ui#keys#attend()})
endfunction

function! cocoon#ui#keys#capture() abort
  let [s:wanted, s:pending, s:unannounced] = [1, 0, 1]
  if s:serving
    call s:announce()
  endif
  call s:divert_paste(v:true)
  call s:attend_in(0)
  " A key that is typed before the timer has run must not go to the buffer.
  if !s:serving && !cocoon#rpc#channel#is_waiting()
    call cocoon#base#typeahead#feed("\<Cmd>call cocoon#ui#keys#attend()\<CR>", {-> s:wanted && !s:serving})
  endif
endfunction

" Waits until {Done} gives true or the core wants keys. None are read meanwhile, so a list shows only after the wait.
" Otherwise a CTRL-C just as the wait ends would go to the editor.
function! cocoon#ui#keys#await_capture(Done, timeout) abort
  let s:awaits_capture = !s:wanted
  try
    call cocoon#rpc#channel#wait({-> a:Done() || (s:awaits_capture && s:wanted)}, a:timeout)
  finally
    let s:awaits_capture = 0
  endtry
endfunction

function! cocoon#ui#keys#done(number) abort
  let s:pending = s:pending && a:number != s:sent
endfunction

function! cocoon#ui#keys#release() abort
  if s:wanted && s:reading
    call feedkeys(s:wake, 'in')
  endif
  let [s:wanted, s:pasting] = [0, 0]
  call s:divert_paste(v:false)
endfunction

" For a wait during which a prompt has opened: what was typed ahead is for the prompt.
function! s:take_typeahead() abort
  if s:wanted && !s:serving
    call cocoon#base#typeahead#feed("\<Cmd>call cocoon#ui#keys#serve()\<CR>", {-> s:wanted && !s:serving})
  endif
endfunction

" Neovim puts pasted text straight into the buffer, past getchar().
function! s:divert_paste(on) abort
  if has('nvim')
    call luaeval("require('cocoon.ui.paste').divert(_A)", a:on)
  endif
endfunction

augroup cocoon_keys
  autocmd!
  autocmd User CocoonWaitEnded call s:take_typeahead()
  autocmd User CocoonInterrupted call s:interrupted()
  autocmd User CocoonReset let s:pending = 0 | call cocoon#ui#keys#release()
augroup END
