" The path of a keystroke: one event with the changed lines, the cursor and the change tick.

let s:Take = cocoon#rpc#task#function('changes.take')
let s:inserting = 0
let s:typed = ''
let s:reported = []
let s:with_syntax = 0

function! cocoon#completion#typing#report_syntax(enabled) abort
  let s:with_syntax = a:enabled
endfunction

function! cocoon#completion#typing#syntax() abort
  return synIDattr(synID(line('.'), col('.') - 1, 1), 'name')
endfunction

" What the core needs in order to complete here, as src/editor/keystroke.ts reads it. Changes that it has not seen go
" with it.
function! cocoon#completion#typing#keystroke(mode, own) abort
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
  let s:inserting = 1
  let s:typed = ''
  call cocoon#completion#bindings#enter()
  call cocoon#sync#buffers#suspect(bufnr())
  call cocoon#sync#buffers#flush()
  call cocoon#rpc#channel#send('insertEntered', cocoon#completion#typing#keystroke(v:insertmode ==# 'i' ? 'i' : 'R', 0))
endfunction

function! cocoon#completion#typing#character() abort
  if cocoon#completion#insert#busy()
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
  if s:inserting
    let s:inserting = 0
    call cocoon#completion#menu#hide()
    call cocoon#completion#choose#forget()
    call cocoon#completion#insert#abandon()
    call cocoon#completion#bindings#leave()
    call cocoon#rpc#channel#send('insertLeft', extend(cocoon#sync#windows#focus(), {'mode': 'n'}))
  endif
endfunction
