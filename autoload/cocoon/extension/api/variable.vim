" Variables and options, in each scope.

let s:api = {}

function! cocoon#extension#api#variable#functions() abort
  return s:api
endfunction

" The arguments by which gettabwinvar() finds a window. A popup is on no tab page.
function! s:window(handle) abort
  let winid = cocoon#extension#api#window#id(a:handle)
  let tabnr = win_id2tabwin(winid)[0]
  return [tabnr ? tabnr : tabpagenr(), winid]
endfunction

" The dictionary of a scope's variables.
function! s:variables(scope, handle) abort
  return a:scope ==# 'buf_' ? getbufvar(cocoon#extension#api#buffer#number(a:handle), '')
        \ : a:scope ==# 'win_' ? call('gettabwinvar', s:window(a:handle) + [''])
        \ : a:scope ==# 'tabpage_' ? gettabvar(cocoon#extension#api#window#tabnr(a:handle), '')
        \ : a:scope ==# 'v' ? v: : g:
endfunction

function! s:get_var(scope, handle, name) abort
  let variables = s:variables(a:scope, a:handle)
  if !has_key(variables, a:name)
    throw 'Key not found: ' . a:name
  endif
  return variables[a:name]
endfunction

function! s:set_var(scope, handle, name, value) abort
  let variables = s:variables(a:scope, a:handle)
  let variables[a:name] = a:value
endfunction

function! s:del_var(scope, handle, name) abort
  call remove(s:variables(a:scope, a:handle), a:name)
endfunction

function! s:option(name) abort
  if a:name !~# '^\w\+$' || !exists('&' . a:name)
    throw printf("Unknown option '%s'", a:name)
  endif
  return '&' . a:name
endfunction

" In the scopes "g:", "l:" and "", the handle is not used.
function! s:get_option(scope, handle, name) abort
  let option = s:option(a:name)
  let value = a:scope ==# 'buf_' ? getbufvar(cocoon#extension#api#buffer#number(a:handle), option)
        \ : a:scope ==# 'win_' ? call('gettabwinvar', s:window(a:handle) + [option])
        \ : eval('&' . a:scope . a:name)
  let is_flag = type(value) != v:t_string && execute('set ' . a:name . '?') !~# '='
  return !is_flag ? value : value ? v:true : v:false
endfunction

function! s:set_option(scope, handle, name, value) abort
  let [option, value] = [s:option(a:name), type(a:value) == v:t_bool ? a:value + 0 : a:value]
  if a:scope ==# 'buf_'
    call setbufvar(cocoon#extension#api#buffer#number(a:handle), option, value)
  elseif a:scope ==# 'win_'
    call call('settabwinvar', s:window(a:handle) + [option, value])
  else
    execute 'let &' . a:scope . a:name '= value'
  endif
endfunction

function! s:option_scope(options) abort
  return has_key(a:options, 'buf') ? ['buf_', a:options.buf] : has_key(a:options, 'win') ? ['win_', a:options.win]
        \ : [get({'global': 'g:', 'local': 'l:'}, get(a:options, 'scope', ''), ''), 0]
endfunction

function! s:api.get_option_value(name, options) abort
  return call('s:get_option', s:option_scope(a:options) + [a:name])
endfunction

function! s:api.set_option_value(name, value, options) abort
  call call('s:set_option', s:option_scope(a:options) + [a:name, a:value])
endfunction

let s:api.get_vvar = function('s:get_var', ['v', 0])
let s:api.set_vvar = function('s:set_var', ['v', 0])
for s:name in ['get_var', 'set_var', 'del_var', 'get_option', 'set_option']
  let s:api[s:name] = function('s:' . s:name, ['g:', 0])
  for s:scope in ['buf_', 'win_'] + (s:name =~# 'var' ? ['tabpage_'] : [])
    let s:api[s:scope . s:name] = function('s:' . s:name, [s:scope])
  endfor
endfor
