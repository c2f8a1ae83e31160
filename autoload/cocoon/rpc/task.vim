" Runs the tasks that src/editor/tasks declares.

" The folder of each module that both editors share. The task float.hide is cocoon#ui#float#hide().
let s:shared = {
      \ 'events': '',
      \ 'content': 'extension',
      \ 'editor': 'extension',
      \ 'hooks': 'extension',
      \ 'install': 'extension',
      \ 'job': 'extension',
      \ 'portable': 'extension',
      \ 'terminal': 'extension',
      \ 'workbench': 'extension',
      \ 'commands': 'feature',
      \ 'cursors': 'feature',
      \ 'diagnostics': 'feature',
      \ 'folds': 'feature',
      \ 'format': 'feature',
      \ 'hover': 'feature',
      \ 'inspect': 'feature',
      \ 'palette': 'feature',
      \ 'refactor': 'feature',
      \ 'signs': 'feature',
      \ 'cmdline': 'completion',
      \ 'inline': 'completion',
      \ 'keymap': 'completion',
      \ 'menu': 'completion',
      \ 'nextedit': 'completion',
      \ 'snippet': 'completion',
      \ 'source': 'completion',
      \ 'typing': 'completion',
      \ 'ultisnips': 'completion',
      \ 'dialog': 'ui',
      \ 'echo': 'ui',
      \ 'float': 'ui',
      \ 'jump': 'ui',
      \ 'keys': 'ui',
      \ 'list': 'ui',
      \ 'locations': 'ui',
      \ 'matches': 'ui',
      \ 'popup': 'ui',
      \ 'preview': 'ui',
      \ 'select': 'ui',
      \ 'status': 'ui',
      \ 'tree': 'ui',
      \ 'url': 'ui',
      \ 'action': 'sync',
      \ 'buffers': 'sync',
      \ 'files': 'sync',
      \ 'peek': 'sync',
      \ 'report': 'sync',
      \ 'saving': 'sync',
      \ 'swap': 'sync',
      \ 'windows': 'sync',
      \ 'channel': 'rpc',
      \ 'core': 'rpc',
      \ 'message': 'rpc',
      \ 'reaper': 'rpc',
      \ 'watchdog': 'rpc',
      \ 'scratch': 'base',
      \ }

" The folder of each module that has a backend for each editor. The task changes.takeAll is take_all() of
" lua/cocoon/sync/changes.lua, and TakeAll() of autoload/cocoon/sync/vim9/changes.vim.
let s:backends = {
      \ 'pum': 'completion',
      \ 'decor': 'ui',
      \ 'frame': 'ui',
      \ 'surface': 'ui',
      \ 'carry': 'sync',
      \ 'changes': 'sync',
      \ }

" The same for the modules that only Neovim has.
let s:neovim_only = {
      \ 'client': 'feature',
      \ 'vimui': 'ui',
      \ }
if has('nvim')
  call extend(s:backends, s:neovim_only)
endif

let s:functions = {}

function! cocoon#rpc#task#is_available(task) abort
  return has('nvim') || !has_key(s:neovim_only, split(a:task, '\.')[0])
endfunction

function! s:snake_case(name) abort
  return substitute(a:name, '\u', '_\l&', 'g')
endfunction

" The Lua module and function of a task, or two empty strings for a task that both editors share.
function! cocoon#rpc#task#lua_function(task) abort
  let [module, name] = split(a:task, '\.')
  return has_key(s:backends, module) ? [printf('cocoon.%s.%s', s:backends[module], module), s:snake_case(name)] : ['', '']
endfunction

function! s:resolve(task) abort
  let [module, name] = split(a:task, '\.')
  if !has_key(s:backends, module)
    return function(join(['cocoon'] + split(s:shared[module]) + [module, s:snake_case(name)], '#'))
  elseif !has('nvim')
    return function(join(['cocoon', s:backends[module], 'vim9', module, substitute(name, '.', '\u&', '')], '#'))
  endif
  let [module, name] = cocoon#rpc#task#lua_function(a:task)
  " Before 0.11, an error in a Lua function that is called by its reference is printed, and cannot be caught.
  return has('nvim-0.11') ? luaeval('require(_A[1])[_A[2]]', [module, name])
        \ : {... -> luaeval('require(_A[1])[_A[2]](unpack(_A[3]))', [module, name, a:000])}
endfunction

" The function that does a task, for scripts that both editors share.
function! cocoon#rpc#task#function(task) abort
  if !has_key(s:functions, a:task)
    let s:functions[a:task] = s:resolve(a:task)
  endif
  return s:functions[a:task]
endfunction

function! cocoon#rpc#task#run(task, ...) abort
  return call(has_key(s:functions, a:task) ? s:functions[a:task] : cocoon#rpc#task#function(a:task), a:000)
endfunction

" Gives [error, result].
function! cocoon#rpc#task#answer(task, args) abort
  try
    return ['', call(cocoon#rpc#task#function(a:task), a:args)]
  catch
    call cocoon#rpc#channel#note_caught(v:exception)
    return [substitute(v:exception, '^Vim\%((\a*)\)\=:', '', ''), v:null]
  endtry
endfunction

function! cocoon#rpc#task#obey(task, args) abort
  try
    call call(has_key(s:functions, a:task) ? s:functions[a:task] : cocoon#rpc#task#function(a:task), a:args)
  catch
    call cocoon#rpc#task#fail(a:task, v:exception, v:throwpoint)
  endtry
endfunction

function! cocoon#rpc#task#fail(task, exception, place) abort
  call cocoon#rpc#channel#note_caught(a:exception)
  call cocoon#rpc#channel#send('failed', a:task, a:exception . ' in ' . a:place)
endfunction
