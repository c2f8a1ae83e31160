" Tells the core what the user does. Most events only note what is due, and one timer reports it all: by then the
" user's own autocommands have set the buffer up, and a script that visits many buffers has finished.

let s:timer = 0
let s:paused = 0
let s:listening = 0

function! cocoon#events#listen() abort
  let s:listening = 1
  if s:paused
    return
  endif
  augroup cocoon_events
    autocmd!
    autocmd BufReadPost,FileChangedShellPost * call cocoon#buffers#reloaded(+expand('<abuf>')) | call s:look_at(+expand('<abuf>'))
    autocmd BufNewFile,BufEnter,BufWinEnter,BufFilePost,FileType * call s:look_at(+expand('<abuf>'))
    autocmd OptionSet iskeyword,lisp,endofline,buftype call s:look_at(bufnr())
    autocmd OptionSet runtimepath call cocoon#channel#send('runtimePaths', cocoon#core#runtime_paths())
    autocmd BufWritePost * call cocoon#buffers#written(+expand('<abuf>'), expand('<afile>:p'))
    autocmd BufUnload * call cocoon#buffers#close(+expand('<abuf>')) | call s:schedule()
    autocmd WinEnter,WinClosed,WinScrolled,TabEnter,VimResized * call s:schedule()
    autocmd DirChanged * call cocoon#channel#send('directory', getcwd())
    autocmd CursorMoved * call cocoon#typing#left() | call cocoon#windows#report_move()
    autocmd CursorHold,CursorHoldI * call cocoon#channel#send('rested', cocoon#windows#focus())
    autocmd InsertEnter * call cocoon#typing#entered()
    autocmd InsertCharPre * call cocoon#typing#character()
    autocmd CursorMovedI,TextChangedI,TextChangedP * call cocoon#typing#changed()
    " CTRL-C leaves Insert mode without InsertLeave.
    autocmd InsertLeave * call cocoon#typing#left()
    autocmd ModeChanged [iR]*:n call cocoon#typing#left()
    execute "autocmd ModeChanged \<C-v>:* call cocoon#typing#block_ended()"
    " A fold that opens or closes changes what is on screen, and has no event of its own.
    execute 'autocmd' exists('##SafeState') ? 'SafeState' : 'CursorMoved,CursorHold'
          \ "* if mode() ==# 'n' | call cocoon#windows#report_views() | endif"
    if !has('nvim')
      autocmd SafeState * if mode() !=# 'i' | call cocoon#buffers#report_changes() | endif
    endif
  augroup END
  call s:report()
endfunction

function! cocoon#events#stop() abort
  let s:listening = 0
  silent! autocmd! cocoon_events
endfunction

function! cocoon#events#pause() abort
  let [s:paused, g:coc_enabled] = [1, 0]
  silent! autocmd! cocoon_events
  call cocoon#typing#left()
endfunction

function! cocoon#events#resume() abort
  let [s:paused, g:coc_enabled] = [0, 1]
  if s:listening
    call cocoon#buffers#review()
    call cocoon#events#listen()
  endif
endfunction

function! cocoon#events#paused() abort
  return s:paused
endfunction

" Reports what is due without waiting for the timer. The timer still runs, because the script that is under way may
" yet go back to another window.
function! cocoon#events#flush() abort
  call cocoon#buffers#flush()
  if s:timer && s:listening && win_gettype() !=# 'autocmd'
    call cocoon#windows#report_move()
    call cocoon#windows#report_views()
  endif
endfunction

function! s:look_at(bufnr) abort
  call cocoon#buffers#suspect(a:bufnr)
  call s:schedule()
endfunction

function! s:schedule() abort
  let s:timer = s:timer ? s:timer : timer_start(0, {-> s:report()})
endfunction

function! s:report() abort
  let s:timer = 0
  if s:listening
    call cocoon#buffers#flush()
    call cocoon#windows#report_move()
    call cocoon#windows#report_views()
  endif
endfunction
