" Makes a macro replay the text that was accepted, rather than the key that chose it: no menu is there on replay.
" This works out the keys that make the same change, and recording.vim puts them in place of that key.

let s:timeout_ms = 2000

" The use of the menu that is under way, if any: the "place" that its "keys" lead to, whether a key began it, and
" whether the core has "expanded" something.
let s:use = {}
" Where the last use ended.
let s:left_at = {}

function! s:place() abort
  return {'lnum': line('.'), 'before': cocoon#base#text#before_cursor(), 'after': strpart(getline('.'), col('.') - 1), 'mode': mode()}
endfunction

function! s:is_callback() abort
  return !empty(expand('<abuf>')) || (exists('*state') && !empty(state('c')))
endfunction

" Something is asked of the menu, or of an inline completion, and nothing has changed yet. The optional argument says
" that the last key asks for it, although this is an autocommand.
function! cocoon#completion#macro#begin(...) abort
  autocmd! cocoon_macro
  let s:use = empty(reg_recording()) ? {} : {'place': s:place(), 'keys': '', 'by_key': (a:0 && a:1) || !s:is_callback()}
endfunction

" The last key only changes what is shown, so the macro leaves it out.
function! cocoon#completion#macro#skip_key() abort
  if mode() ==# 'i' && !empty(reg_recording()) && !s:is_callback()
    call cocoon#completion#macro#begin()
    call cocoon#base#typeahead#feed("\<Cmd>call cocoon#completion#macro#menu_used()\<CR>")
  endif
endfunction

" Mappings and abbreviations apply to a macro's keys, and must not. The optional pattern is for more such characters.
function! s:literally(text, ...) abort
  return cocoon#completion#insert#literally(a:text, join(['[[:punct:] ]'] + a:000, '\|'))
endfunction

function! s:typing(from, to) abort
  " A line that has wrapped leaves only the last word to go by, and one that has moved is indented anew.
  let moved = a:from.lnum == a:to.lnum && a:from.before =~# '\S' && match(a:from.before, '\S') != match(a:to.before, '\S')
  let kept = a:from.lnum != a:to.lnum ? '\S*$' : moved ? '\S.*' : '.*'
  let [erased, text] = cocoon#completion#insert#difference(matchstr(a:from.before, kept), matchstr(a:to.before, kept))
  return repeat("\<BS>", erased) . s:literally(text, cocoon#completion#indent#triggers(strpart(a:to.before, 0, len(a:to.before) - len(text)), text))
        \ . (moved ? "\<Cmd>call cocoon#completion#indent#now()\<CR>" : '')
endfunction

" The menu has typed something, and deleted characters after the cursor.
function! cocoon#completion#macro#typed(deleted) abort
  if !empty(s:use)
    let place = s:place()
    let s:use.keys .= repeat("\<Del>", a:deleted) . s:typing(s:use.place, place)
    let s:use.place = place
  endif
endfunction

" The core has put in what cannot be typed. The {action} does that again.
function! cocoon#completion#macro#expanded(action, args) abort
  if !empty(s:use)
    let json = substitute(json_encode([a:action, a:args]), '[^ -~]', {found -> s:escaped(char2nr(found[0]))}, 'g')
    let s:use.keys .= printf("\<Cmd>call cocoon#completion#macro#replay(%s)\<CR>", string(json))
    let s:use.expanded = 1
  endif
endfunction

function! cocoon#completion#macro#replay(json) abort
  call call('cocoon#sync#action#call', json_decode(a:json) + [s:timeout_ms])
endfunction

function! s:escaped(code) abort
  return a:code < 0x10000 ? printf('\u%04x', a:code) : printf('\u%04x\u%04x', 0xd7c0 + a:code / 0x400, 0xdc00 + a:code % 0x400)
endfunction

" The keys for what a mapping has done since the place {from}, such as <CR>, <Esc> or a closing bracket.
function! s:keys_since(from) abort
  let to = s:place()
  if to.mode !=# 'i'
    return a:from.mode ==# 'i' ? "\<Esc>" : ''
  elseif to.lnum > a:from.lnum && stridx(getline(a:from.lnum), a:from.before) == 0
    return "\<CR>"
  endif
  let closer = strpart(to.after, 0, len(to.after) - len(a:from.after))
  let closer = to.after ==# closer . a:from.after ? closer : ''
  return s:typing(a:from, to) . s:literally(closer) . repeat("\<C-g>U\<Left>", strchars(closer, 1))
endfunction

function! cocoon#completion#macro#menu_used() abort
  let [use, s:use] = [s:use, {}]
  if empty(use)
    return
  endif
  let keys = use.keys . (get(use, 'expanded') ? '' : s:keys_since(use.place))
  call call(use.by_key ? 'cocoon#completion#recording#replace_key' : 'cocoon#completion#recording#append', [keys])
  if !get(use, 'expanded')
    let s:left_at = s:place()
    autocmd! cocoon_macro CursorMovedI,TextChangedI,InsertLeave * call s:finish_mapping()
  endif
endfunction

" A plugin that has wrapped the mapping has keys of its own after ours.
function! s:finish_mapping() abort
  autocmd! cocoon_macro
  let keys = empty(reg_recording()) ? '' : s:keys_since(s:left_at)
  if !empty(keys)
    call cocoon#completion#recording#continue(keys)
  endif
endfunction

augroup cocoon_macro
augroup END
