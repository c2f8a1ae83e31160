" Replaces keys in a macro while it is being recorded.
"
" Vim shows nothing of a recording until it ends. So a mark is written after each key that is to be replaced, and the
" register is rewritten afterwards. A mark is recorded but never executed.

" Nobody can type this key, and it does nothing.
let s:mark = "\x80\xfc\x06\x80\xfda"
" Vim records these, which are <Ignore> and <Nop>, when a mapping has timed out.
let s:fillers = ["\x80\xfd5", "\x80\xfda"]

let s:register = ''
" For each mark: its "keys", and either the "mappings" that may have been typed before it, or whether it "follows" on.
let s:marks = []
" What callbacks have fed while the last mark was read.
let s:fed = ''

" Puts {keys} in place of the key, or the mapped sequence, that was typed last.
function! cocoon#completion#recording#replace_key(keys) abort
  call s:add({'keys': a:keys, 'mappings': s:insert_mappings()})
endfunction

function! cocoon#completion#recording#append(keys) abort
  call s:add({'keys': a:keys})
endfunction

" Adds {keys} to the last replacement, unless something has been typed since.
function! cocoon#completion#recording#continue(keys) abort
  call s:add({'keys': a:keys, 'follows': 1})
endfunction

function! s:insert_mappings() abort
  if has('nvim')
    return map(nvim_get_keymap('i') + nvim_buf_get_keymap(0, 'i'), {_, map -> nvim_replace_termcodes(map.lhs, 1, 1, 1)})
  endif
  return map(filter(maplist(), {_, map -> map.mode =~# '[i!]'}), {_, map -> map.lhsraw})
endfunction

function! s:add(mark) abort
  if empty(s:register)
    call s:watch()
  endif
  if exists('*state') && empty(state('m')) ? s:record_mark() : s:record_mark_ahead()
    call add(s:marks, a:mark)
  endif
  call feedkeys(s:fed, 'i')
endfunction

" Vim records a key when it is read as typed.
function! s:record_mark() abort
  call feedkeys(s:mark, 'nt')
  let s:fed = ''
  let key = getcharstr(0)
  while !empty(key) && key !=# s:mark
    let s:fed .= key
    let key = getcharstr(0)
  endwhile
  return key ==# s:mark
endfunction

" The same in front of other keys, such as the rest of a mapping.
function! s:record_mark_ahead() abort
  let arrived = ''
  call inputsave()
  try
    return s:record_mark()
  finally
    " Vim's inputrestore() throws away what has been typed since inputsave().
    while (!has('nvim') && getchar(1) isnot 0) || inputrestore() < 0
      let arrived .= getcharstr(0)
    endwhile
    call feedkeys(arrived, 'm')
  endtry
endfunction

" The macro may be run by the very next key, so the key that ends the recording is borrowed, if it is free.
function! s:watch() abort
  let s:register = tolower(reg_recording())
  let s:timer = timer_start(20, {-> empty(reg_recording()) ? cocoon#completion#recording#finish() : 0}, {'repeat': -1})
  let s:borrowed = empty(maparg('q', 'n'))
  if s:borrowed
    nnoremap q q<Cmd>call cocoon#completion#recording#finish()<CR>
  endif
endfunction

" Key codes are not valid text, so they are taken apart by bytes.
function! s:split(bytes) abort
  let [keys, at, goes_on] = [[], 0, 0]
  while at < len(a:bytes)
    let unit = strpart(a:bytes, at, a:bytes[at] ==# "\x80" ? 3 : 1)
    let at += len(unit)
    " The byte 0x80 of a character is escaped.
    let is_trail = unit ==# "\x80\xfeX" || (len(unit) == 1 && and(char2nr(unit), 0xc0) == 0x80)
    if goes_on || (is_trail && !empty(keys))
      let keys[-1] .= unit
    else
      call add(keys, unit)
    endif
    let goes_on = strpart(unit, 0, 2) ==# "\x80\xfc"
  endwhile
  return keys
endfunction

" A terminal may send CTRL with a letter as one byte, or as a modifier and the letter.
function! s:simplified(keys) abort
  return map(copy(a:keys), {_, key -> len(key) == 4 && key[:2] ==# "\x80\xfc\x04" ? nr2char(and(char2nr(key[3]), 31)) : key})
endfunction

function! s:without_last(keys, mappings) abort
  let keys = filter(a:keys, {_, key -> index(s:fillers, key) < 0})
  let dropped = 1
  for lhs in map(a:mappings, {_, bytes -> s:simplified(s:split(bytes))})
    if len(lhs) > dropped && len(lhs) <= len(keys) && s:simplified(keys[-len(lhs) :]) ==# lhs
      let dropped = len(lhs)
    endif
  endfor
  return keys[: -dropped - 1]
endfunction

function! cocoon#completion#recording#finish() abort
  call timer_stop(s:timer)
  if s:borrowed
    silent! nunmap q
  endif
  let [rest, macro] = [getreg(s:register), '']
  for mark in s:marks
    let end = stridx(rest, s:mark)
    if end < 0
      break
    endif
    let typed = strpart(rest, 0, end)
    let macro .= has_key(mark, 'mappings') ? join(s:without_last(s:split(typed), mark.mappings), '') : typed
    let macro .= get(mark, 'follows') && !empty(typed) ? '' : mark.keys
    let rest = strpart(rest, end + len(s:mark))
  endfor
  call setreg(s:register, macro . rest, 'c')
  let [s:register, s:marks] = ['', []]
endfunction
