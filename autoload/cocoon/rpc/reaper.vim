" Ends the core and its servers when nobody else can: the core was killed, or it is stuck and the editor was killed.
" A shell holds their ids and sleeps on a pipe from the editor, which the system closes however the editor ends.

let s:job = v:null
let s:ids = []

" It lets go of the pipes that Vim hands down from its other jobs. Unless it is told "now", the core, whose id comes
" first, gets a moment to shut its servers down.
let s:script = 'trap "" HUP INT TERM; exec 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-;'
      \ . ' while read -r line && [ "$line" != now ]; do ids=$line; done;'
      \ . ' [ "$line" = now ] || { kill "${ids%% *}" && sleep 1; };'
      \ . ' for id in $ids; do kill -9 "-$id" "$id"; done'

function! s:tell(line) abort
  silent! call call(has('nvim') ? 'chansend' : 'ch_sendraw', [s:job, a:line . "\n"])
endfunction

function! cocoon#rpc#reaper#adopt(ids) abort
  let s:ids = a:ids
  if has('win32')
    return
  endif
  if s:job is v:null
    let command = ['/bin/sh', '-c', s:script, 'cocoon-reaper']
    " Vim at once closes the input of a job that it has no output to read from, so that stays a pipe. And it
    " polls a job ten times a second unless a callback waits on that pipe.
    let s:job = has('nvim') ? jobstart(command, {'detach': v:true})
          \ : job_start(command, {'stoponexit': '', 'err_io': 'null', 'out_cb': {-> 0}})
  endif
  call s:tell(join(a:ids + cocoon#rpc#channel#leaders()))
endfunction

function! s:reap() abort
  if s:job isnot v:null
    call s:tell('now')
  elseif !empty(s:ids)
    call system($SystemRoot . '\System32\taskkill.exe /T /F' . join(map(copy(s:ids), '" /PID " . v:val'), ''))
  endif
  let [s:job, s:ids] = [v:null, []]
endfunction

augroup cocoon_reaper
  autocmd!
  autocmd User CocoonReset call s:reap()
augroup END
