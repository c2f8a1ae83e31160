" Notices a core that has stopped answering, as one does whose extension is in a loop. Only an event on its way to the
" core starts the timer, and the answer ends it, so nothing runs while the user does nothing.
" An extension that is to blame is stopped by a thread in the core, which shares three files with this script.

let s:watching = 0
let s:timer = 0
" Seconds are counted as the timer's calls: time in which the editor itself was busy or suspended is not the core's.
let s:seconds = 0
let s:timeout_seconds = 5
" When the user was last told; 0 while the core answers.
let s:told_at = 0
let s:reminder = 30
let s:running_file = ''

function! cocoon#rpc#watchdog#start() abort
  let s:watching = 1
endfunction

function! cocoon#rpc#watchdog#stop() abort
  call timer_stop(s:timer)
  let [s:watching, s:timer, s:told_at, s:running_file] = [0, 0, 0, '']
endfunction

function! cocoon#rpc#watchdog#running_file() abort
  let s:running_file = tempname()
  return s:running_file
endfunction

function! s:read(suffix) abort
  let file = s:running_file . a:suffix
  return !empty(s:running_file) && filereadable(file) ? trim(join(readfile(file))) : ''
endfunction

" The extension whose callback the core is in, or '' if that is not known.
function! cocoon#rpc#watchdog#running() abort
  return s:read('')
endfunction

" The extension for which the core was killed, or '' if it ended otherwise.
function! cocoon#rpc#watchdog#culprit() abort
  return s:read('.stopped')
endfunction

function! cocoon#rpc#watchdog#is_stuck() abort
  return s:told_at != 0
endfunction

function! cocoon#rpc#watchdog#sent() abort
  if !s:timer && s:watching && (!s:told_at || localtime() - s:told_at > s:reminder)
    let s:seconds = 0
    let s:timer = timer_start(1000, function('s:count'), {'repeat': -1})
  endif
endfunction

function! s:count(timer) abort
  let s:seconds += 1
  if s:seconds == 1
    call cocoon#rpc#channel#send('ping')
  elseif s:seconds == 2 && !empty(s:running_file)
    silent! call writefile([''], s:running_file . '.alarm', 'S')
  elseif s:seconds > s:timeout_seconds
    call s:conclude(localtime())
    let running = cocoon#rpc#watchdog#running()
    call cocoon#rpc#message#echo('The core does not answer; :CocRestart recovers. '
          \ . (empty(running) ? 'An extension may be stuck.' : 'It is in the extension ' . running . '.'), 'error')
  endif
endfunction

function! cocoon#rpc#watchdog#pong() abort
  let was_stuck = cocoon#rpc#watchdog#is_stuck()
  call s:conclude(0)
  if was_stuck
    call cocoon#rpc#message#echo('The core answers again', 'info')
  endif
endfunction

function! s:conclude(told_at) abort
  call timer_stop(s:timer)
  let [s:timer, s:told_at] = [0, a:told_at]
endfunction
