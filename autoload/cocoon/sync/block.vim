" Notices an insert in Visual block mode, which Vim repeats on the other lines when it ends.

let s:left_block = 0
let s:timer = 0
" Where the block insert that is under way began.
let s:block = {}

" Visual block mode has ended. An insert that begins before Vim is idle again is a block insert.
function! cocoon#sync#block#visual_ended() abort
  let [s:left_block, s:block] = [1, mode() ==# 'i' ? cocoon#base#text#cursor() : {}]
  call timer_stop(s:timer)
  let s:timer = timer_start(0, {-> execute('let s:left_block = 0')})
endfunction

function! cocoon#sync#block#insert_entered() abort
  let [s:block, s:left_block] = [s:left_block ? cocoon#base#text#cursor() : {}, 0]
endfunction

" Vim repeats a block insert by comparing the first line with what it was, so nothing may be deleted from that.
function! cocoon#sync#block#is_active() abort
  return !empty(s:block)
endfunction

" Whether {edits} reach beyond what a block insert has typed. Vim would then repeat the wrong bytes, or nothing.
function! cocoon#sync#block#is_broken_by(edits) abort
  if empty(s:block) || mode() !=# 'i' || line('.') - 1 != s:block.line
    return 0
  endif
  let [start, end] = [a:edits[0].range.start, a:edits[-1].range.end]
  return start.line != s:block.line || end.line != s:block.line
        \ || start.character < s:block.character || end.character > cocoon#base#text#cursor().character
endfunction
