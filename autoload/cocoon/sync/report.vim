" Tells the core what is due. Most events only note that, and one timer reports it all: by then the user's own
" autocommands have set the buffer up, and a script that visits many buffers has finished.

let s:timer = 0
let s:paused = 0

function! cocoon#sync#report#set_paused(paused) abort
  let s:paused = a:paused
  let g:coc_enabled = !a:paused
endfunction

" Whether :CocDisable is in force.
function! cocoon#sync#report#paused() abort
  return s:paused
endfunction

function! cocoon#sync#report#buffer(bufnr) abort
  call cocoon#sync#buffers#suspect(a:bufnr)
  if !s:timer
    call cocoon#sync#report#schedule()
  endif
endfunction

function! cocoon#sync#report#schedule() abort
  let s:timer = s:timer ? s:timer : timer_start(0, {-> cocoon#sync#report#now()})
endfunction

" A macro moves the cursor with each of its commands, and only the last place matters.
function! cocoon#sync#report#move() abort
  if empty(reg_executing())
    call cocoon#sync#windows#report_move()
  elseif !s:timer
    call cocoon#sync#report#schedule()
  endif
endfunction

function! cocoon#sync#report#now() abort
  let s:timer = 0
  if cocoon#sync#buffers#is_watching()
    call cocoon#sync#buffers#flush_noticed()
    call cocoon#sync#windows#report_move()
    call cocoon#sync#windows#report_views()
  endif
endfunction

" Reports what is due without waiting for the timer. The timer still runs, because the script that is under way may
" yet go back to another window.
function! cocoon#sync#report#flush() abort
  call cocoon#sync#buffers#flush()
  if s:timer && cocoon#sync#buffers#is_watching() && win_gettype() !=# 'autocmd'
    call cocoon#sync#windows#report_move()
    call cocoon#sync#windows#report_views()
  endif
endfunction

function! cocoon#sync#report#survey() abort
  call cocoon#sync#buffers#flush()
  call cocoon#sync#windows#report_views()
  return get(g:, 'coc_highlight_maximum_count', 500)
endfunction
