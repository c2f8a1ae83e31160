" Builds a checkout that is unbuilt, or newer than its build, in the background. scripts/self-build.mjs does the work.

let s:root = expand('<sfile>:p:h:h:h:h')
let s:script = s:root . '/scripts/self-build.mjs'
let s:is_running = 0
let s:failure = ''

" The npm package is ready built, and has no script.
function! cocoon#rpc#build#is_allowed() abort
  return get(g:, 'cocoon_auto_build', 1) && filereadable(s:script)
endfunction

function! cocoon#rpc#build#is_running() abort
  return s:is_running
endfunction

" Why the last build failed, and what to do about it.
function! cocoon#rpc#build#failure() abort
  return s:failure
endfunction

" By the times of the files alone; the script then compares their content. scripts/inputs.mjs describes the record.
function! cocoon#rpc#build#is_stale() abort
  let record = s:root . '/build/inputs.txt'
  if !filereadable(record)
    return filereadable(s:script)
  endif
  let times = map(readfile(record)[1:], 'getftime(s:root . "/" . v:val)')
  return max(times) > getftime(record) || min(times) < 0
endfunction

" {Done} is called when the script has ended, well or not.
function! cocoon#rpc#build#start(node, Done) abort
  if s:is_running
    return
  endif
  let s:is_running = 1
  let s:failure = ''
  let run = {'Done': a:Done, 'errors': [], 'has_spoken': 0, 'ends': has('nvim') ? 1 : 2}
  let command = [a:node, '--no-warnings', s:script]
  if has('nvim')
    call jobstart(command, {'stderr_buffered': v:true,
          \ 'on_stdout': {_, lines -> map(filter(lines, 'len(v:val)'), {_, line -> s:on_step(run, line)})},
          \ 'on_stderr': {_, lines -> extend(run.errors, filter(lines, 'len(v:val)'))},
          \ 'on_exit': {_, status -> s:on_end(extend(run, {'status': status}))}})
  else
    " Vim reports the exit and the end of the output in either order.
    let s:job = job_start(command, {'in_io': 'null',
          \ 'out_cb': {_, line -> s:on_step(run, line)},
          \ 'err_cb': {_, line -> add(run.errors, line)},
          \ 'close_cb': {_ -> s:on_end(run)},
          \ 'exit_cb': {_, status -> s:on_end(extend(run, {'status': status}))}})
  endif
endfunction

function! s:on_step(run, line) abort
  let a:run.has_spoken = 1
  call cocoon#rpc#message#echo(a:line . '…', 'info')
endfunction

function! s:on_end(run) abort
  let a:run.ends -= 1
  if a:run.ends > 0 || v:exiting isnot v:null
    return
  endif
  let s:is_running = 0
  if a:run.status != 0
    let s:failure = 'Cannot build: ' . (empty(a:run.errors) ? 'the script was ended. Run :CocRestart' : join(a:run.errors[:4]))
    call cocoon#rpc#message#echo(s:failure, 'error')
  elseif a:run.has_spoken
    silent! execute 'helptags' fnameescape(s:root . '/doc')
    call cocoon#rpc#message#echo('Built', 'info')
  endif
  call a:run.Done()
endfunction
