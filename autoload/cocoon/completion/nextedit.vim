" Shows the suggestion of a next edit, and has the core jump to it or apply it.

let s:deadline_ms = 3000
" The core's NextEditDisplay (src/editor/tasks/next-edit.ts), or empty.
let s:display = {}
" The one whose decorations are in a buffer.
let s:drawn = {}

function! cocoon#completion#nextedit#show(display) abort
  let s:display = a:display
  for text in s:display.decorations.texts
    let text.chunks[0][0] = cocoon#base#text#expand_tabs(text.chunks[0][0])
  endfor
  augroup cocoon_nextedit
    autocmd!
    autocmd User CocoonReset call cocoon#completion#nextedit#hide()
    autocmd User CocoonInline call s:redraw()
    autocmd TextChanged,TextChangedI,TextChangedP,BufEnter * call s:redraw()
    autocmd ModeChanged [iR]*:n call timer_start(0, function('s:dismiss_after_inserting', [s:display]))
  augroup END
  call s:redraw()
endfunction

function! cocoon#completion#nextedit#hide() abort
  let s:display = {}
  silent! autocmd! cocoon_nextedit
  call s:redraw()
endfunction

" Keys can come faster than the core hears of them, so the change tick decides whether the suggestion is stale.
function! cocoon#completion#nextedit#available() abort
  return !empty(s:display) && [s:display.bufnr, s:display.tick] == [bufnr(), b:changedtick]
        \ && empty(reg_executing()) && !cocoon#completion#inline#visible()
endfunction

function! cocoon#completion#nextedit#visible() abort
  return cocoon#completion#nextedit#available() && s:display.isPreview
endfunction

function! s:redraw() abort
  call cocoon#base#lock#retry(function('s:draw'))
endfunction

function! s:draw() abort
  let wanted = cocoon#completion#nextedit#available() ? s:display : {}
  if wanted is s:drawn
    return
  endif
  if !empty(s:drawn)
    call cocoon#rpc#task#run('decor.set', s:drawn.bufnr, 'nextEdit', {'texts': []})
  endif
  if !empty(wanted)
    call cocoon#rpc#task#run('decor.set', wanted.bufnr, 'nextEdit', wanted.decorations)
    if !has('nvim')
      call s:sweep_after_undo(wanted.bufnr)
    endif
    if wanted.isPreview
      call cocoon#rpc#channel#send('nextEditPreviewed')
    endif
  endif
  let s:drawn = wanted
endfunction

" On Vim, undo brings a line back with the text properties that it had.
function! s:sweep_after_undo(bufnr) abort
  execute printf('autocmd! cocoon_nextedit_undo TextChanged <buffer=%d> call s:sweep()', a:bufnr)
endfunction

function! s:sweep() abort
  if !cocoon#completion#nextedit#available()
    for lines in [[max([line("'[") - 2, 0]), line("']") + 1], [line('w0') - 1, line('w$') + 1]]
      call cocoon#rpc#task#run('decor.set', bufnr(), 'nextEdit', {'lines': lines})
    endfor
  endif
endfunction

" CTRL-C has no InsertLeave, and a script's :normal leaves Insert mode only for a moment.
function! s:dismiss_after_inserting(display, _) abort
  if mode(1) !~# '^\%([iR]\|ni\)' && a:display is s:display && cocoon#completion#nextedit#available()
    call s:dismiss()
  endif
endfunction

function! s:dismiss() abort
  call cocoon#completion#nextedit#hide()
  return cocoon#sync#action#start('nextEditCancel', [])
endfunction

function! cocoon#completion#nextedit#cancel() abort
  if cocoon#completion#nextedit#available()
    call cocoon#completion#macro#skip_key()
  endif
  return s:dismiss()
endfunction

function! cocoon#completion#nextedit#clear(bufnr) abort
  return get(s:display, 'bufnr') == a:bufnr ? s:dismiss() : ''
endfunction

function! cocoon#completion#nextedit#move(step) abort
  if !cocoon#completion#nextedit#available()
    return ''
  endif
  call cocoon#completion#macro#skip_key()
  return cocoon#sync#action#start('nextEditMove', [a:step])
endfunction

" For callers that may be in an <expr> mapping, where no text can change.
function! cocoon#completion#nextedit#accept_soon() abort
  if !cocoon#completion#nextedit#available()
    return ''
  endif
  let keys = "\<Cmd>call cocoon#completion#nextedit#accept()\<CR>"
  if mode() =~# '^[iR]'
    call cocoon#completion#macro#begin()
    " What is typed before and after the edit is in other undo steps.
    call cocoon#base#typeahead#feed("\<C-g>u" . keys . "\<C-g>u", {-> mode() =~# '^[iR]'})
  else
    call cocoon#base#typeahead#feed(keys, {-> mode() ==# 'n'})
  endif
  return ''
endfunction

" Waits, so that the next typed key comes after the jump or the edit.
function! cocoon#completion#nextedit#accept() abort
  if mode() !=# 'n'
    call cocoon#completion#menu#dismiss()
    " The edit is for one place in one version of the text, so a macro does not repeat it.
    call cocoon#completion#macro#expanded('nextEditCancel', [])
    call cocoon#completion#macro#menu_used()
  endif
  if cocoon#completion#nextedit#available()
    call cocoon#sync#action#attempt('nextEditAccept', [s:display.isPreview], s:deadline_ms)
  endif
endfunction

augroup cocoon_nextedit_undo
augroup END
