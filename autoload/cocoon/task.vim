" Runs the tasks that src/editor/tasks declares. The task float.closeAll is cocoon#float#close_all() if both editors
" share that module, and otherwise close_all() of lua/cocoon/float.lua or CloseAll() of autoload/cocoon/vim/float.vim.

let s:folder = expand('<sfile>:p:h')
let s:functions = {}

function! s:resolve(task) abort
  let [module, name] = split(a:task, '\.')
  let snake = substitute(name, '\u', '_\l&', 'g')
  if filereadable(s:folder . '/' . module . '.vim')
    return function('cocoon#' . module . '#' . snake)
  elseif has('nvim')
    return luaeval('require(_A[1])[_A[2]]', ['cocoon.' . module, snake])
  endif
  return function('cocoon#vim#' . module . '#' . substitute(name, '.', '\u&', ''))
endfunction

" The function that does a task, for scripts that both editors share.
function! cocoon#task#function(task) abort
  if !has_key(s:functions, a:task)
    let s:functions[a:task] = s:resolve(a:task)
  endif
  return s:functions[a:task]
endfunction

function! cocoon#task#run(task, ...) abort
  return call(cocoon#task#function(a:task), a:000)
endfunction

" Gives [error, result].
function! cocoon#task#answer(task, args) abort
  try
    return ['', call(cocoon#task#function(a:task), a:args)]
  catch
    call cocoon#channel#note_caught(v:exception)
    return [substitute(v:exception, '^Vim\%((\a*)\)\=:', '', ''), v:null]
  endtry
endfunction

function! cocoon#task#obey(task, args) abort
  try
    call call(has_key(s:functions, a:task) ? s:functions[a:task] : cocoon#task#function(a:task), a:args)
  catch
    call cocoon#channel#note_caught(v:exception)
    call cocoon#channel#send('failed', a:task, v:exception . ' in ' . v:throwpoint)
  endtry
endfunction
