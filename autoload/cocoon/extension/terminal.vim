" Terminals for extensions. The core knows each by its buffer.

" The job of each terminal that is running.
let s:jobs = {}
let s:settle_ms = 20

function! s:split(position) abort
  execute a:position ==# 'right' ? 'botright vsplit' : 'botright ' . get(g:, 'coc_terminal_height', 8) . 'split'
  setlocal nonumber norelativenumber nospell nolist signcolumn=no
  let &l:winfixheight = a:position !=# 'right'
endfunction

" In a channel's callback no output reaches a terminal of Vim, and term_wait() would hang. There it is read raw.
function! s:unread_lines(bufnr, job) abort
  let text = trim(join(map(range(1, term_getsize(a:bufnr)[0]), {_, row -> term_getline(a:bufnr, row)}), "\n"), "\n", 2)
  while ch_status(a:job) =~# 'open\|buffered'
    let chunk = ch_readraw(a:job, {'timeout': 0})
    if empty(chunk)
      break
    endif
    let text .= chunk
  endwhile
  return split(substitute(text, '\e\[[0-9;?]*\a', '', 'g'), '\r\=\n')
endfunction

" Vim reports the end of a job before it has read all of its output, and Neovim before it has drawn it.
function! s:ended(terminal, bufnr, status, tries, _) abort
  let unread = !has('nvim') && bufloaded(a:bufnr) && !has_key(a:terminal, 'closed')
  if unread && a:tries > 0
    return timer_start(s:settle_ms, function('s:ended', [a:terminal, a:bufnr, a:status, a:tries - 1]))
  endif
  let job = remove(s:jobs, a:bufnr)
  let lines = unread ? s:unread_lines(a:bufnr, job) : getbufline(a:bufnr, 1, '$')
  call cocoon#rpc#channel#send('terminalEnded', a:bufnr, bufloaded(a:bufnr) ? a:status : v:null, lines)
  if has_key(a:terminal, 'Ended')
    call call(a:terminal.Ended, [a:status])
  endif
endfunction

function! s:start(terminal) abort
  let command = a:terminal.command
  if type(command) == v:t_string
    let command = split(&shell) + split(&shellcmdflag) + [command]
  elseif empty(command[0])
    let command = split(&shell) + command[1:]
  endif
  if !executable(command[0])
    throw printf('"%s" is not executable', command[0])
  endif
  let place = {}
  let options = {'cwd': empty(a:terminal.cwd) ? getcwd() : a:terminal.cwd, 'env': a:terminal.env}
  let Ended = {_, status -> timer_start(s:settle_ms, function('s:ended', [a:terminal, place.bufnr, status, 25]))}
  if has('nvim')
    call extend(options, {'on_exit': Ended, 'clear_env': a:terminal.strictEnv})
    call filter(options, {name, value -> name !=# 'env' || !empty(value)})
    let job = has('nvim-0.11') ? jobstart(command, extend(options, {'term': v:true})) : termopen(command, options)
  else
    let options.close_cb = {-> extend(a:terminal, {'closed': 1})}
    let job = term_getjob(term_start(command, extend(options, {'curwin': 1, 'exit_cb': Ended, 'term_kill': 'kill', 'norestore': 1})))
  endif
  let place.bufnr = bufnr()
  let s:jobs[bufnr()] = job
  return {'bufnr': bufnr(), 'pid': has('nvim') ? jobpid(job) : job_info(job).process}
endfunction

function! s:announce(origin, keep_focus) abort
  if has('nvim')
    call cursor('$', 1)
  endif
  call cocoon#rpc#core#fire('CocTerminalOpen')
  if a:keep_focus
    call win_gotoid(a:origin)
  endif
  redraw
endfunction

" A caller in Vim script can add the function "Ended", which gets the exit status.
function! cocoon#extension#terminal#open(terminal) abort
  if !has('nvim') && !has('terminal')
    throw 'This Vim has no +terminal'
  endif
  let origin = win_getid()
  call s:split(a:terminal.position)
  enew
  try
    let started = s:start(a:terminal)
  catch
    bwipeout!
    throw substitute(v:exception, '^Vim[^:]*:', '', '')
  endtry
  setlocal bufhidden=hide nobuflisted
  call s:announce(origin, a:terminal.keepFocus)
  return started
endfunction

function! cocoon#extension#terminal#show(bufnr, keep_focus) abort
  if !bufloaded(a:bufnr)
    return v:false
  endif
  let origin = win_getid()
  if !win_gotoid(bufwinid(a:bufnr))
    call s:split('bottom')
    execute 'buffer' a:bufnr
  endif
  call s:announce(origin, a:keep_focus)
  return v:true
endfunction

function! cocoon#extension#terminal#hide(bufnr) abort
  for winid in win_findbuf(a:bufnr)
    call win_execute(winid, 'silent! hide')
  endfor
  redraw
endfunction

function! cocoon#extension#terminal#send(bufnr, text) abort
  if has_key(s:jobs, a:bufnr)
    call call(has('nvim') ? 'chansend' : 'ch_sendraw', [s:jobs[a:bufnr], a:text])
  endif
endfunction

function! cocoon#extension#terminal#close(bufnr) abort
  if bufexists(a:bufnr)
    execute 'silent! bwipeout!' a:bufnr
    redraw
  endif
endfunction
