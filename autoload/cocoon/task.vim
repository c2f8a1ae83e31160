" Runs the tasks that src/editor/tasks declares. The task float.closeAll is cocoon#float#close_all() if both editors
" share that module, and otherwise close_all() of lua/cocoon/float.lua or CloseAll() of autoload/cocoon/vim/float.vim.

let s:folder = expand('<sfile>:p:h')
let s:functions = {}

" The module and the name in snake case, of a task that each editor does in its own way. Otherwise empty.
function! cocoon#task#twin(task) abort
  let [module, name] = split(a:task, '\.')
  return filereadable(s:folder . '/' . module . '.vim') ? [] : [module, s:snake_case(name)]
endfunction

function! s:snake_case(name) abort
  return substitute(a:name, '\u', '_\l&', 'g')
endfunction

function! s:resolve(task) abort
  let [module, name] = split(a:task, '\.')
  if empty(cocoon#task#twin(a:task))
    return function('cocoon#' . module . '#' . s:snake_case(name))
  elseif has('nvim-0.11')
    return luaeval('require(_A[1])[_A[2]]', ['cocoon.' . module, s:snake_case(name)])
  elseif has('nvim')
    " There an error in a Lua function that is called by its reference is printed, and cannot be caught.
    let name = s:snake_case(name)
    return {... -> luaeval('require(_A[1])[_A[2]](unpack(_A[3]))', ['cocoon.' . module, name, a:000])}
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
    call cocoon#task#fail(a:task, v:exception, v:throwpoint)
  endtry
endfunction

function! cocoon#task#fail(task, exception, place) abort
  call cocoon#channel#note_caught(a:exception)
  call cocoon#channel#send('failed', a:task, a:exception . ' in ' . a:place)
endfunction
