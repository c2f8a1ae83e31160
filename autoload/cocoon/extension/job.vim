" The tasks of extensions that want a pseudo-terminal. Each has its "handle", and the "rest" of its last line.

let s:jobs = {}

function! s:printed(id, job, pieces) abort
  let lines = [a:job.rest . a:pieces[0]] + a:pieces[1:]
  let a:job.rest = remove(lines, -1)
  if !empty(lines) && get(s:jobs, a:id) is a:job
    call cocoon#rpc#channel#send('jobPrinted', a:id, lines)
  endif
endfunction

" Vim reports the end of a job and the end of its output in either order.
function! s:ended(id, job, news) abort
  call extend(a:job, a:news)
  if has_key(a:job, 'code') && has_key(a:job, 'closed') && get(s:jobs, a:id) is a:job
    call s:printed(a:id, a:job, empty(a:job.rest) ? [''] : ['', ''])
    call remove(s:jobs, a:id)
    call cocoon#rpc#channel#send('jobEnded', a:id, a:job.code)
  endif
endfunction

function! cocoon#extension#job#start(id, launch) abort
  if !isdirectory(a:launch.cwd)
    throw a:launch.cwd . ' is no folder'
  endif
  let program = substitute(a:launch.command[0], '^\ze\.\.\=/', {-> a:launch.cwd . '/'}, '')
  if !executable(program)
    throw printf('"%s" is not executable', program)
  endif
  let [job, command] = [{'rest': ''}, [program] + a:launch.command[1:]]
  let options = extend({'pty': 1, 'cwd': a:launch.cwd}, empty(a:launch.env) ? {} : {'env': a:launch.env})
  if has('nvim')
    let job.handle = jobstart(command, extend(options, {
          \ 'on_stdout': {_, pieces -> s:printed(a:id, job, pieces)},
          \ 'on_exit': {_, code -> s:ended(a:id, job, {'code': code, 'closed': 1})}}))
  else
    let job.handle = job_start(command, extend(options, {'mode': 'raw', 'stoponexit': 'kill',
          \ 'callback': {_, text -> s:printed(a:id, job, split(text, "\n", 1))},
          \ 'close_cb': {-> s:ended(a:id, job, {'closed': 1})},
          \ 'exit_cb': {_, code -> s:ended(a:id, job, {'code': code})}}))
  endif
  let s:jobs[a:id] = job
endfunction

function! cocoon#extension#job#stop(id) abort
  if !has_key(s:jobs, a:id)
    return
  elseif has('nvim')
    call jobstop(s:jobs[a:id].handle)
  else
    " A child that has left its group could keep the terminal open for ever.
    let job = s:jobs[a:id]
    call job_stop(job.handle, 'kill')
    call s:ended(a:id, job, {'closed': 1})
  endif
endfunction

function! s:reset() abort
  call map(keys(s:jobs), {_, id -> cocoon#extension#job#stop(id)})
  let s:jobs = {}
endfunction

augroup cocoon_job
  autocmd!
  autocmd User CocoonReset call s:reset()
augroup END
