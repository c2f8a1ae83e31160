" Makes a macro replay the text that was accepted, rather than the keys that chose it: no menu is there on replay.
"
" Vim shows nothing of a recording until it ends. So marks, which are empty commands, are fed into it as if typed:
" one when a menu appears, and one after each use of it. Afterwards, the keys before each mark of a use, back to the
" mark before that, are replaced by the keys that make the same change.

let s:patience_ms = 2000

let s:register = ''
" For each mark of a use: its keys.
let s:replacements = {}
" The line at the last mark, and the changes that the use under way has made since.
let s:base = {}
let s:keys = ''
let s:last_id = 0

function! s:here() abort
  return {'lnum': line('.'), 'before': cocoon#text#before_cursor()}
endfunction

function! s:mark(flags) abort
  let s:last_id += 1
  " Vim would take a command for part of the "q" that follows it, and cut it from the recording.
  call feedkeys(printf("\<Cmd>call cocoon#macro#mark(%d)\<CR>%s", s:last_id, mode() ==# 'n' ? "\<Ignore>" : ''), a:flags)
  return s:last_id
endfunction

function! cocoon#macro#mark(id) abort
  let [s:base, s:keys] = [s:here(), '']
endfunction

function! cocoon#macro#menu_shown() abort
  if empty(s:register)
    call s:watch()
  endif
  " A mark in the middle of a mapping's keys would break it.
  if has('nvim') || empty(state('m'))
    call s:mark('nt')
  endif
endfunction

" The menu has typed something, and deleted characters after the cursor.
function! cocoon#macro#typed(deleted) abort
  let here = s:here()
  if get(s:base, 'lnum') == here.lnum
    let [erased, text] = cocoon#insert#difference(s:base.before, here.before)
  elseif !empty(s:base)
    " The line has wrapped, which leaves only the last word to go by.
    let [erased, text] = cocoon#insert#difference(matchstr(s:base.before, '\S*$'), matchstr(here.before, '\S*$'))
  else
    return
  endif
  " Mappings apply to a macro's keys, and those that pair brackets must not.
  let s:keys .= repeat("\<Del>", a:deleted) . repeat("\<BS>", erased) . cocoon#insert#literally(text, '[[:punct:]]')
  let s:base = here
endfunction

" The core has put in what cannot be typed. The {action} does that again.
function! cocoon#macro#expanded(action, args) abort
  let json = substitute(json_encode([a:action, a:args]), '[^ -~]', {found -> s:escaped(char2nr(found[0]))}, 'g')
  let s:keys .= printf("\<Cmd>call cocoon#macro#replay(%s)\<CR>", string(json))
  let s:base.expanded = 1
endfunction

function! cocoon#macro#replay(json) abort
  call call('cocoon#rpc#call', json_decode(a:json) + [s:patience_ms])
endfunction

function! s:escaped(code) abort
  return a:code < 0x10000 ? printf('\u%04x', a:code) : printf('\u%04x\u%04x', 0xd7c0 + a:code / 0x400, 0xdc00 + a:code % 0x400)
endfunction

" A mapping may have had more keys after those for the menu, such as <CR> or <Esc>.
function! s:catch_up() abort
  if mode() !=# 'i'
    let s:keys .= "\<Esc>"
  elseif line('.') > s:base.lnum && stridx(getline(s:base.lnum), s:base.before) == 0
    let s:keys .= "\<CR>"
  else
    call cocoon#macro#typed(0)
  endif
endfunction

function! cocoon#macro#menu_used() abort
  if empty(s:base) || empty(s:register)
    return
  elseif !get(s:base, 'expanded')
    call s:catch_up()
  endif
  let s:replacements[s:mark('nti')] = s:keys
endfunction

" The macro may be run by the very next key, so the key that ends the recording is borrowed, if it is free.
function! s:watch() abort
  let s:register = tolower(reg_recording())
  let s:timer = timer_start(20, {-> empty(reg_recording()) ? cocoon#macro#finish() : 0}, {'repeat': -1})
  let s:borrowed = empty(maparg('q', 'n'))
  if s:borrowed
    nnoremap q q<Cmd>call cocoon#macro#finish()<CR>
  endif
endfunction

function! cocoon#macro#finish() abort
  call timer_stop(s:timer)
  if s:borrowed
    silent! nunmap q
  endif
  " Key codes are not valid text, so the register is taken apart by bytes.
  let [rest, keys, opening] = [getreg(s:register), '', "\<Cmd>call cocoon#macro#mark("]
  let start = stridx(rest, opening)
  while start >= 0
    let id = str2nr(strpart(rest, start + len(opening), 12))
    let keys .= get(s:replacements, id, strpart(rest, 0, start))
    let rest = strpart(rest, stridx(rest, "\<CR>", start) + 1)
    let start = stridx(rest, opening)
  endwhile
  call setreg(s:register, keys . rest, 'c')
  let [s:register, s:replacements, s:base] = ['', {}, {}]
endfunction
