" The path of a keystroke: one event with the changed lines, the cursor and the change tick.

let s:Take = cocoon#task#function('changes.take')
let s:inserting = 0
let s:typed = ''
let s:reported = []
let s:with_syntax = 0
let s:left_block = 0
" Where the block insert that is under way began.
let s:block = {}

function! cocoon#typing#report_syntax(enabled) abort
  let s:with_syntax = a:enabled
endfunction

function! cocoon#typing#syntax() abort
  return synIDattr(synID(line('.'), col('.') - 1, 1), 'name')
endfunction

" What the core needs in order to complete here, as src/editor/keystroke.ts reads it. Changes that it has not seen go
" with it.
function! cocoon#typing#keystroke(mode, own) abort
  let keystroke = [a:mode, a:own, win_getid(), bufnr(), line('.') - 1,
        \ cocoon#text#units(strpart(getline('.'), 0, col('.') - 1)), b:changedtick, s:typed,
        \ s:with_syntax ? cocoon#typing#syntax() : '', &pumheight ? &pumheight : &lines, &columns,
        \ get(b:, 'coc_suggest_disable'), get(b:, 'coc_disabled_sources'), get(b:, 'coc_suggest_blacklist'),
        \ get(b:, 'coc_additional_keywords'), s:Take(bufnr(), v:false)]
  let s:typed = ''
  let s:reported = [b:changedtick, getpos('.')]
  return keystroke
endfunction

" Visual block mode has ended. An insert that begins before Vim is idle again is a block insert.
function! cocoon#typing#block_ended() abort
  let [s:left_block, s:block] = [1, mode() ==# 'i' ? cocoon#text#cursor() : {}]
  call timer_start(0, {-> execute('let s:left_block = 0')})
endfunction

" Vim repeats a block insert by comparing the first line with what it was, so nothing may be deleted from that.
function! cocoon#typing#in_block() abort
  return !empty(s:block)
endfunction

" Whether {edits} reach beyond what a block insert has typed. Vim would then repeat the wrong bytes, or nothing.
function! cocoon#typing#spoil_block(edits) abort
  if empty(s:block) || mode() !=# 'i' || line('.') - 1 != s:block.line
    return 0
  endif
  let [start, end] = [a:edits[0].range.start, a:edits[-1].range.end]
  return start.line != s:block.line || end.line != s:block.line
        \ || start.character < s:block.character || end.character > cocoon#text#cursor().character
endfunction

function! cocoon#typing#entered() abort
  let [s:block, s:left_block] = [s:left_block ? cocoon#text#cursor() : {}, 0]
  let s:inserting = 1
  let s:typed = ''
  call cocoon#bindings#enter()
  call cocoon#buffers#suspect(bufnr())
  call cocoon#buffers#flush()
  call cocoon#channel#send('insertEntered', cocoon#typing#keystroke(v:insertmode ==# 'i' ? 'i' : 'R', 0))
endfunction

function! cocoon#typing#character() abort
  if cocoon#insert#busy()
    return
  elseif cocoon#choose#character()
    let v:char = ''
  else
    let s:typed = v:char
  endif
endfunction

function! cocoon#typing#changed() abort
  if s:reported != [b:changedtick, getpos('.')]
    let [s:inserting, typed] = [1, s:typed]
    call cocoon#channel#send('keystroke', cocoon#typing#keystroke(mode(1), 0))
    call cocoon#menu#follow(typed)
    if cocoon#insert#busy()
      call cocoon#insert#abandon()
    endif
  endif
endfunction

" Reports what the menu has just typed, which starts no completion unless the user's own {character} followed it.
function! cocoon#typing#report_own(character) abort
  let s:typed = a:character
  call cocoon#channel#send('keystroke', cocoon#typing#keystroke(mode(1), empty(a:character)))
endfunction

function! cocoon#typing#left() abort
  if s:inserting
    let s:inserting = 0
    call cocoon#menu#hide()
    call cocoon#choose#forget()
    call cocoon#insert#abandon()
    call cocoon#bindings#leave()
    call cocoon#channel#send('insertLeft', extend(cocoon#windows#focus(), {'mode': 'n'}))
  endif
endfunction
