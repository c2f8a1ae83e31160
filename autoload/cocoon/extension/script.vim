" The editor's half of extensions/script.

" How long an autocommand that waits may take.
let s:deadline_ms = 2000
" For each "kind name" that a script has defined, the command that undoes it.
let s:defined = {}
let s:groups = {}

function! s:arguments(job) abort
  return ['script.run', a:job, {'bufnr': bufnr(), 'winid': win_getid(), 'cwd': getcwd(), 'stopFile': tempname()}]
endfunction

" Gives the job's value, or throws. The optional argument is a deadline.
function! s:perform(job, ...) abort
  let arguments = s:arguments(a:job)
  try
    let answer = call('cocoon#sync#action#call', ['runCommand', arguments] + a:000)
  catch /gave up waiting/
    throw 'CocJs: Interrupted'
  catch /"script.run" does not exist/
    throw 'CocJs: The extension cocoon-script is turned off'
  finally
    if !exists('answer')
      call writefile([], arguments[2].stopFile)
    endif
  endtry
  if has_key(answer, 'error')
    throw 'CocJs: ' . answer.error
  endif
  return answer.value
endfunction

" Does a command's work, and gives an Ex command that reports its error: one line, without a trace of this script.
function! cocoon#extension#script#command(name, ...) abort
  try
    call call('s:' . a:name, a:000)
    return ''
  catch
    return 'echoerr ' . string(strtrans(substitute(v:exception, '^Vim\%((\a*)\)\=:', '', '')))
  endtry
endfunction

function! cocoon#extension#script#eval(code) abort
  return s:perform({'kind': 'code', 'code': type(a:code) == v:t_list ? join(a:code, "\n") : a:code . '', 'wanted': 1})
endfunction

function! s:run(code) abort
  call s:perform({'kind': 'code', 'code': a:code, 'wanted': 0})
endfunction

function! s:source(file) abort
  call s:perform({'kind': 'file', 'file': fnamemodify(a:file, ':p')})
endfunction

" No line changes until the script has got through them all.
function! s:each_line(code, first, last) abort
  let [bufnr, tick] = [bufnr(), b:changedtick]
  let changes = s:perform({'kind': 'lines', 'code': a:code, 'first': a:first, 'lines': getline(a:first, a:last)})
  if !empty(changes) && getbufvar(bufnr, 'changedtick') isnot tick
    throw 'CocJs: The buffer changed while the script ran, so its results were not used'
  endif
  for [lnum, lines] in reverse(changes)
    call cocoon#sync#edit#set_lines(bufnr, lnum, lines[:0])
    if len(lines) > 1
      call appendbufline(bufnr, lnum, lines[1:])
    endif
  endfor
endfunction

function! cocoon#extension#script#print(lines, group) abort
  execute 'echohl' a:group
  for line in a:lines
    echomsg line
  endfor
  echohl None
endfunction

function! s:handle(key, args, ...) abort
  return call('s:perform', [{'kind': 'handler', 'key': a:key, 'args': a:args}] + a:000)
endfunction

function! s:notice(key, wait) abort
  let event = {'bufnr': str2nr(expand('<abuf>')), 'file': expand('<afile>'), 'match': expand('<amatch>')}
  if !a:wait
    let arguments = s:arguments({'kind': 'handler', 'key': a:key, 'args': [event]})
    return cocoon#sync#action#start('runCommand', arguments + [function('s:noticed')])
  endif
  try
    call s:handle(a:key, [event], s:deadline_ms)
  catch
    call cocoon#rpc#message#echo(v:exception, 'error')
  endtry
endfunction

function! s:noticed(error, answer) abort
  if type(a:answer) == v:t_dict && has_key(a:answer, 'error')
    call cocoon#rpc#message#echo('CocJs: ' . a:answer.error, 'error')
  endif
endfunction

" The extension has checked that {name} and the options are fit for a command line.
function! cocoon#extension#script#define(kind, name, options) abort
  let key = a:kind . ' ' . a:name
  if a:kind ==# 'command'
    execute 'command! -nargs=* -range -bang' (empty(a:options.complete) ? '' : '-complete=' . a:options.complete) a:name
          \ printf("execute cocoon#extension#script#command('handle', %s, [{'args': <q-args>, 'words': [<f-args>],", string(key))
          \ "'bang': <bang>0 ? v:true : v:false, 'line1': <line1>, 'line2': <line2>}])"
    let s:defined[key] = 'delcommand ' . a:name
  elseif a:kind ==# 'function'
    execute printf("function! %s(...) abort\n return s:handle(%s, a:000)\nendfunction", a:name, string(key))
    let s:defined[key] = 'delfunction ' . a:name
  else
    let group = extend(s:groups, {key: 'cocoon_script_' . len(s:groups)}, 'keep')[key]
    call cocoon#extension#portable#call('create_augroup', [group, {'clear': v:true}])
    execute 'autocmd' group a:name printf('call s:notice(%s, %d)', string(key), !empty(a:options.wait))
    let s:defined[key] = 'autocmd! ' . group
  endif
endfunction

function! cocoon#extension#script#forget(kind, name) abort
  silent! execute remove(s:defined, a:kind . ' ' . a:name)
endfunction

function! cocoon#extension#script#forget_all() abort
  for command in values(s:defined)
    silent! execute command
  endfor
  let s:defined = {}
endfunction

augroup cocoon_script
  autocmd!
  autocmd User CocoonReset call cocoon#extension#script#forget_all()
augroup END
