" The path of a keystroke: one event with the changed lines, the cursor and the change tick.

let s:Take = cocoon#rpc#task#function('changes.take')
let s:inserting = 0
let s:typed = ''
let s:reported = []
let s:with_syntax = 0

" :normal or a macro may enter Insert mode thousands of times before the editor is idle. Beyond this many, an insert
" is reported only if the core is asked something during it, or if it is the last.
let s:max_eager_inserts = 8
let s:inserts = 0
" Whether the insert that is under way, and whether the latest one, has yet to be reported.
let s:deferred = 0
let s:unreported = 0

function! cocoon#completion#typing#report_syntax(enabled) abort
  let s:with_syntax = a:enabled
endfunction

function! cocoon#completion#typing#syntax() abort
  return cocoon#ui#syntax#at(line('.'), col('.') - 1)
endfunction

" What the core needs in order to complete here, as src/editor/keystroke.ts reads it. Changes that it has not seen go
" with it.
function! cocoon#completion#typing#keystroke(mode, own) abort
  if s:deferred
    " CTRL-C can drop the timer that would start the count again.
    let s:inserts = 0
    call s:report_entry()
  endif
  let keystroke = [a:mode, a:own, win_getid(), bufnr(), line('.') - 1,
        \ cocoon#base#text#units(strpart(getline('.'), 0, col('.') - 1)), b:changedtick, s:typed,
        \ s:with_syntax ? cocoon#completion#typing#syntax() : '', &pumheight ? &pumheight : &lines, &columns,
        \ get(b:, 'coc_suggest_disable'), get(b:, 'coc_disabled_sources'), get(b:, 'coc_suggest_blacklist'),
        \ get(b:, 'coc_additional_keywords'), s:Take(bufnr(), v:false)]
  let s:typed = ''
  let s:reported = [b:changedtick, getpos('.')]
  return keystroke
endfunction

function! cocoon#completion#typing#entered() abort
  call cocoon#sync#block#insert_entered()
  let s:typed = ''
  let s:inserts += 1
  if s:inserts > s:max_eager_inserts
    let [s:deferred, s:unreported] = [1, 1]
    return
  elseif s:inserts == 1
    call timer_start(0, function('s:on_idle'))
  endif
  call s:report_entry()
endfunction

function! s:report_entry() abort
  let [s:inserting, s:deferred, s:unreported] = [1, 0, 0]
  let [typed, s:typed] = [s:typed, '']
  call cocoon#completion#bindings#enter()
  call cocoon#sync#buffers#suspect(bufnr())
  call cocoon#sync#buffers#flush_noticed()
  call cocoon#rpc#channel#send('insertEntered', cocoon#completion#typing#keystroke(v:insertmode ==# 'i' ? 'i' : 'R', 0))
  let s:typed = typed
endfunction

" Reports the insert that is under way, if that has been put off.
function! cocoon#completion#typing#catch_up() abort
  if s:deferred
    call s:report_entry()
  endif
endfunction

function! s:on_idle(_) abort
  let s:inserts = 0
  call cocoon#completion#typing#catch_up()
  if s:unreported && !cocoon#sync#report#paused()
    call s:report_entry()
    call cocoon#completion#typing#left()
  endif
  let s:unreported = 0
endfunction

function! cocoon#completion#typing#character() abort
  " A deferred insert has no menu, and the key that asks for one is not ASCII.
  if s:deferred && len(v:char) == 1
    let s:typed = v:char
    return
  elseif cocoon#completion#insert#busy()
    return
  elseif cocoon#completion#choose#character()
    let v:char = ''
  else
    let s:typed = v:char
  endif
endfunction

function! cocoon#completion#typing#changed() abort
  if s:reported != [b:changedtick, getpos('.')]
    let [s:inserting, typed] = [1, s:typed]
    call cocoon#rpc#channel#send('keystroke', cocoon#completion#typing#keystroke(mode(1), 0))
    call cocoon#completion#menu#follow(typed)
    if cocoon#completion#insert#busy()
      call cocoon#completion#insert#abandon()
    endif
  endif
endfunction

" Reports what the menu has just typed, which starts no completion unless the user's own {character} followed it.
function! cocoon#completion#typing#report_own(character) abort
  let s:typed = a:character
  call cocoon#rpc#channel#send('keystroke', cocoon#completion#typing#keystroke(mode(1), empty(a:character)))
endfunction

function! cocoon#completion#typing#left() abort
  let s:deferred = 0
  if !s:inserting
    return
  endif
  let s:inserting = 0
  call cocoon#completion#menu#hide()
  call cocoon#completion#choose#forget()
  call cocoon#completion#insert#abandon()
  call cocoon#completion#bindings#leave()
  call cocoon#rpc#channel#send('insertLeft', extend(cocoon#sync#windows#focus(), {'mode': 'n'}))
endfunction
