" Run by check.mts in each editor: loads every script, compiles the Vim9 functions, and looks up each task in $TASKS.
" The faults go to the file $FAULTS.

let s:root = expand('<sfile>:p:h:h:h')
let &runtimepath = s:root . ',' . &runtimepath
let s:faults = []

" :defcompile takes the functions of the script that it stands in, so each is compiled by its name.
function! s:compile(file) abort
  let sid = getscriptinfo({'name': '\V' . a:file})[0].sid
  let prefix = tr(matchstr(a:file, '/autoload/\zscocoon/.*\ze\.vim$'), '/', '#') . '#'
  for line in filter(readfile(a:file), {_, line -> line =~# '^\%(export \)\=def '})
    execute 'disassemble' (line =~# '^export' ? prefix : '<SNR>' . sid . '_') . matchstr(line, 'def \zs\w\+')
  endfor
endfunction

function! s:load(file) abort
  let is_vim9 = get(readfile(a:file, '', 1), 0) ==# 'vim9script'
  if has('nvim') && (is_vim9 || a:file =~# '/extension/api\>')
    return
  endif
  execute 'source' fnameescape(a:file)
  if is_vim9
    silent call s:compile(a:file)
  endif
endfunction

function! s:look_up(task) abort
  let [module, name] = has('nvim') ? cocoon#rpc#task#lua_function(a:task) : ['', '']
  if empty(module) ? !exists('*' . get(cocoon#rpc#task#function(a:task), 'name'))
        \ : luaeval('type(require(_A[1])[_A[2]])', [module, name]) !=# 'function'
    throw 'it has no function'
  endif
endfunction

function! s:check(Check, subjects) abort
  for subject in a:subjects
    try
      call a:Check(subject)
    catch
      call add(s:faults, subject . ': ' . v:exception)
    endtry
  endfor
endfunction

call s:check(function('s:load'), glob(s:root . '/autoload/**/*.vim', 1, 1))
call s:check(function('s:look_up'), filter(split($TASKS), 'cocoon#rpc#task#is_available(v:val)'))
call writefile(s:faults, $FAULTS)
qall!
