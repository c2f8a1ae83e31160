" The core's process, and the connection to it.

let s:job = v:null
let s:waits = 0
let s:interrupts = 0
" A core that is known to be stuck gets only this long to show that it no longer is.
let s:last_chance_ms = 20

" Vim can spin for ever on input that it has queued for a job which then dies. So this shell keeps the pipe open
" until Vim has seen the core's end, and the reaper has ended what is left of its process group.
let s:pipe_holder = ['/bin/sh', '-c', 'exec 3<&0 4>&2 2>/dev/null; (exec "$@" 2>&4 3<&- 4>&-); status=$?;'
      \ . ' exec >&- 4>&-; [ $status = 0 ] || sleep 5 & exit $status', 'cocoon-pipe-holder']

" {handlers} has "stderr", which gets a line, and "exit", which gets the status. A closed channel calls neither.
function! cocoon#rpc#channel#open(command, handlers) abort
  let s:handlers = a:handlers
  if has('nvim')
    let s:job = jobstart(a:command, {'rpc': v:true,
          \ 'on_stderr': {job, lines -> map(filter(lines, 'len(v:val)'), {_, line -> s:report(job, 'stderr', line)})},
          \ 'on_exit': {job, status -> s:report(job, 'exit', status)}})
  else
    " With "noblock", a core that has stopped reading cannot stop the editor.
    let s:job = job_start((has('win32') ? [] : s:pipe_holder) + a:command, {'mode': 'nl', 'noblock': 1,
          \ 'out_cb': {channel, line -> ch_getjob(channel) is s:job ? s:receive(line) : 0},
          \ 'err_cb': {channel, line -> s:report(ch_getjob(channel), 'stderr', line)},
          \ 'exit_cb': function('s:on_vim_exit')})
  endif
endfunction

function! s:end_input(job) abort
  if ch_status(a:job) =~# 'open\|buffered'
    call ch_close_in(a:job)
  endif
endfunction

function! s:on_vim_exit(job, status) abort
  call s:end_input(a:job)
  call s:report(a:job, 'exit', a:status)
endfunction

function! s:report(job, handler, value) abort
  if a:job is s:job
    let s:job = a:handler ==# 'exit' ? v:null : s:job
    call call(s:handlers[a:handler], [a:value])
  endif
endfunction

" The process that leads the core's group, if that is not the core itself.
function! cocoon#rpc#channel#leaders() abort
  return has('nvim') || has('win32') || s:job is v:null ? [] : [job_info(s:job).process]
endfunction

function! cocoon#rpc#channel#is_open() abort
  return s:job isnot v:null
endfunction

" The core ends by itself when its input does. One that is stuck is killed after {grace} milliseconds.
function! cocoon#rpc#channel#close(grace) abort
  if s:job is v:null
    return
  endif
  let [job, s:job] = [s:job, v:null]
  if has('nvim')
    silent! let pid = jobpid(job)
    silent! call chanclose(job, 'rpc')
    if jobwait([job], a:grace)[0] == -1
      call luaeval('(vim.uv or vim.loop).kill(_A, "sigkill")', pid)
    endif
  else
    call s:end_input(job)
    let started = reltime()
    try
      while job_status(job) ==# 'run' && reltimefloat(reltime(started)) * 1000 < a:grace
        " Vim complains of what it has yet to write to a core that is stuck.
        silent! sleep 2m
      endwhile
    finally
      call job_stop(job, 'kill')
      if ch_status(job) =~# 'open\|buffered'
        call ch_close(job)
      endif
    endtry
  endif
endfunction

function! s:write(message) abort
  let line = json_encode(a:message) . "\n"
  if s:job isnot v:null
    silent! call ch_sendraw(s:job, line)
  endif
endfunction

" Sends an event. It never waits, and does nothing if there is no core.
function! cocoon#rpc#channel#send(event, ...) abort
  if !has('nvim')
    call s:write([a:event, a:000])
  elseif s:job isnot v:null
    silent! call call('rpcnotify', [s:job, a:event] + a:000)
  endif
  call cocoon#rpc#watchdog#sent()
endfunction

" Sends an event for each of {arguments}. Vim does that in one write, because each write wakes the core.
function! cocoon#rpc#channel#send_each(event, arguments) abort
  if s:job is v:null
    return
  elseif has('nvim')
    silent! call map(copy(a:arguments), 'rpcnotify(s:job, a:event, v:val)')
  else
    let lines = join(map(copy(a:arguments), 'json_encode([a:event, [v:val]])'), "\n") . "\n"
    silent! call ch_sendraw(s:job, lines)
  endif
  call cocoon#rpc#watchdog#sent()
endfunction

function! s:receive(line) abort
  let [id, task, args] = json_decode(a:line)
  if !id
    return cocoon#rpc#task#obey(task, args)
  endif
  let answer = cocoon#rpc#task#answer(task, args)
  try
    call s:write([id, answer])
  catch
    call cocoon#rpc#channel#note_caught(v:exception)
    call s:write([id, [v:exception, v:null]])
  endtry
endfunction

" Serves the core until {Done} gives true, and says whether it did. CTRL-C or {timeout} milliseconds end the wait;
" -1 is no limit. Neither rpcrequest() nor ch_evalexpr() has such a way out.
function! cocoon#rpc#channel#wait(Done, timeout) abort
  let s:waits += 1
  try
    return s:wait(a:Done, cocoon#rpc#watchdog#is_stuck() ? s:last_chance_ms : a:timeout)
  finally
    let s:waits -= 1
    " A dialog or a list that has opened meanwhile gets the keys that were typed ahead.
    if !s:waits
      call cocoon#rpc#core#fire('CocoonWaitEnded')
    endif
  endtry
endfunction

function! cocoon#rpc#channel#is_waiting() abort
  return s:waits > 0
endfunction

" CTRL-C ends every wait, also when it was caught in a task or in another wait that ran meanwhile.
function! cocoon#rpc#channel#note_caught(exception) abort
  if a:exception ==# 'Vim:Interrupt'
    let s:interrupts += 1
    call cocoon#rpc#core#fire('CocoonInterrupted')
  endif
endfunction

function! s:wait(Done, timeout) abort
  let [started, interrupts] = [reltime(), s:interrupts]
  if has('nvim')
    " -3 says only that something gave an error message meanwhile, and -2 is CTRL-C.
    let status = -3
    while status == -3
      let status = wait(a:timeout < 0 ? -1 : max([a:timeout - float2nr(reltimefloat(reltime(started)) * 1000), 0]),
            \ {-> s:job is v:null || s:interrupts != interrupts || a:Done()}, 50)
    endwhile
    if status == -2
      call cocoon#rpc#channel#note_caught('Vim:Interrupt')
    endif
    return a:Done()
  endif
  try
    while !a:Done() && s:job isnot v:null && s:interrupts == interrupts
          \ && (a:timeout < 0 || reltimefloat(reltime(started)) * 1000 < a:timeout)
      let line = ch_status(s:job, {'part': 'out'}) =~# 'open\|buffered' ? ch_read(s:job, {'timeout': 10}) : ''
      if !empty(line)
        call s:receive(line)
      elseif job_status(s:job) ==# 'run'
        " Lets in CTRL-C, timers, and the rest of a long message that is on its way out.
        sleep 1m
      endif
    endwhile
  catch /^Vim:Interrupt$/
    call cocoon#rpc#channel#note_caught(v:exception)
  endtry
  return a:Done()
endfunction
