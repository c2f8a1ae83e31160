" What the keys do to the menu. Each takes effect before the next key is read, and words go in as typed text, so
" that dot, undo and a block insert treat them like any other.

let s:queue = []
" Whether an operation has found a menu to act on, since the last were settled.
let s:acted = 0

" How long accepting a snippet waits for the core. After that, the plain word stays.
let s:timeout_ms = 2000

" Typing this does the next operation, and inserts nothing. Unlike <Cmd>, a private-use character passes unharmed
" through CTRL-R = and Lua's replace_keycodes.
let s:signal = nr2char(0xf8fe, 1)

" Nothing can change while an <expr> mapping is evaluated, so this gives a key that does the operation, in its place
" among whatever else the mapping gives. It also feeds keys, for a caller that throws its result away.
function! cocoon#completion#choose#later(operation, ...) abort
  if mode() !~# '^[ic]'
    return ''
  endif
  call add(s:queue, [a:operation, a:000])
  call cocoon#completion#macro#begin(a:operation ==# 'commit')
  call cocoon#base#typeahead#feed("\<Cmd>call cocoon#completion#choose#settle()\<CR>")
  return exists('#cocoon_events#InsertCharPre') && empty(&eventignore) && !&paste && mode() ==# 'i' && &encoding ==# 'utf-8'
        \ ? s:signal : ''
endfunction

function! cocoon#completion#choose#step() abort
  if empty(s:queue)
    return
  endif
  let [operation, args] = remove(s:queue, 0)
  if operation ==# 'start'
    return cocoon#completion#menu#start({})
  endif
  let menu = cocoon#completion#menu#current()
  if !empty(menu) && mode() ==# 'i'
    let s:acted = 1
    call call('s:' . operation, [menu] + args)
  endif
endfunction

" The last of the keys that an operation causes.
function! cocoon#completion#choose#settle() abort
  if !empty(s:queue)
    call feedkeys("\<Cmd>call cocoon#completion#choose#settle()\<CR>", 'in')
    call cocoon#completion#choose#step()
  elseif s:acted
    let s:acted = 0
    if !empty(reg_recording())
      call cocoon#completion#macro#menu_used()
    endif
  endif
endfunction

function! cocoon#completion#choose#forget() abort
  let s:queue = []
endfunction

function! s:commits(row) abort
  return index(get(a:row, 'commit', []), v:char) >= 0
endfunction

" From InsertCharPre; true if it has taken the character. A commit character goes in after the word that it accepts.
function! cocoon#completion#choose#character() abort
  if v:char ==# s:signal && !empty(s:queue)
    call feedkeys("\<Cmd>call cocoon#completion#choose#step()\<CR>", 'in')
    return 1
  endif
  let menu = cocoon#completion#menu#held()
  " Which row is selected may be a question for the core, so a character that commits none does not ask it.
  if get(menu, 'commits') && !empty(filter(copy(menu.rows), 's:commits(v:val)')) && cocoon#completion#menu#selected() >= 0
        \ && s:commits(cocoon#completion#menu#held().rows[cocoon#completion#menu#selected()])
    call cocoon#completion#choose#later('commit', v:char)
    return 1
  endif
endfunction

" The line up to the cursor, with a row's word in it.
function! s:line_with(menu, row) abort
  return strpart(a:menu.before, 0, cocoon#base#text#bytes(a:menu.before, a:row.start)) . a:row.word
endfunction

function! s:chosen(menu) abort
  return a:menu.selected < 0 ? a:menu.before : s:line_with(a:menu, a:menu.rows[a:menu.selected])
endfunction

function! s:select(menu, index, insert, confirm) abort
  call cocoon#completion#menu#select(a:index)
  if a:confirm
    call s:confirm(a:menu, 0)
  elseif a:insert
    call cocoon#completion#insert#type(s:chosen(a:menu), {'exactly': 1}, function('s:previewed', [a:menu]))
  else
    call cocoon#completion#menu#draw()
  endif
endfunction

function! s:previewed(menu) abort
  call extend(a:menu, {'tick': b:changedtick, 'inserted': a:menu.selected >= 0})
  call cocoon#completion#menu#draw()
endfunction

" Between the last row and the first lies the input as it was typed.
function! s:move(menu, step, insert) abort
  let places = a:menu.size + 1
  call s:select(a:menu, (a:menu.selected + 1 + a:step + places) % places - 1, a:insert, 0)
endfunction

function! s:scroll(menu, step) abort
  let index = max([a:menu.selected, 0]) + a:step * a:menu.box.rows
  call s:select(a:menu, max([min([index, a:menu.size - 1]), 0]), 0, 0)
endfunction

" Keys that came just before must not open it again.
function! s:stop(menu) abort
  call cocoon#completion#menu#dismiss()
  call cocoon#completion#typing#report_own('')
endfunction

function! s:cancel(menu) abort
  call cocoon#completion#menu#dismiss()
  call cocoon#completion#insert#type(a:menu.before, {'exactly': 1}, {-> 0})
endfunction

function! s:insert(menu) abort
  call cocoon#completion#menu#dismiss()
  call cocoon#completion#insert#type(s:chosen(a:menu), {}, {-> 0})
endfunction

function! s:one_more(menu) abort
  let row = a:menu.rows[max([a:menu.selected, 0])]
  let typed = strpart(cocoon#base#text#before_cursor(), cocoon#base#text#bytes(a:menu.before, row.start))
  if strpart(row.word, 0, len(typed)) ==? typed
    call feedkeys(cocoon#completion#insert#literally(matchstr(row.word, '.', len(typed))), 'in')
  endif
endfunction

function! s:commit(menu, character) abort
  call s:accept(a:menu, a:character)
endfunction

function! s:confirm(menu, or_first) abort
  let a:menu.selected = a:or_first && a:menu.selected < 0 ? get(a:menu, 'first') : a:menu.selected
  if a:menu.selected < 0
    call s:stop(a:menu)
  else
    call s:accept(a:menu, '')
  endif
endfunction

function! s:accept(menu, character) abort
  let row = a:menu.rows[a:menu.selected]
  " A commit character goes after the bare word.
  let edit = empty(a:character) ? get(row, 'resolved', row) : row
  let typed = {'word': edit.word, 'start': edit.start, 'after': get(edit, 'after'), 'expands': get(edit, 'expands') && empty(a:character),
        \ 'brackets': get(edit, 'brackets') && empty(a:character)}
  let behind = strpart(getline('.'), col('.') - 1)
  let options = {
        \ 'delete': cocoon#sync#block#is_active() ? 0 : strchars(strpart(behind, 0, cocoon#base#text#bytes(behind, typed.after)), 1),
        \ 'exactly': typed.expands, 'retype': a:menu.inserted && !typed.expands, 'then': a:character}
  call cocoon#completion#menu#dismiss()
  let accepted = {'id': a:menu.id, 'index': a:menu.selected, 'typed': typed, 'committed': !empty(a:character), 'inBlock': cocoon#sync#block#is_active()}
  call cocoon#completion#insert#type(s:line_with(a:menu, edit), options, function('s:on_typed', [accepted]))
endfunction

function! s:on_typed(accepted) abort
  let a:accepted.end = cocoon#base#text#cursor()
  if a:accepted.typed.brackets
    call cocoon#completion#insert#brackets(function('s:report', [a:accepted]))
  else
    call s:report(a:accepted)
  endif
endfunction

" Tells the core of an AcceptedRow (src/editor/tasks/menu.ts), whose word has been typed.
function! s:report(accepted) abort
  let args = [a:accepted]
  if !a:accepted.typed.expands
    return cocoon#sync#action#start('menuAccept', args)
  elseif !cocoon#completion#snippet#jumpable()
    call cocoon#completion#insert#retype_later()
  endif
  let rest = cocoon#sync#action#attempt('menuAccept', args, s:timeout_ms)
  if type(rest) == v:t_dict && !empty(reg_recording())
    call cocoon#completion#macro#expanded('menuReplay', [cocoon#base#text#units(a:accepted.typed.word), rest.body, rest.literal])
  endif
endfunction
