" Mappings.

let s:api = {}
let s:found = []

" The modes that each mode name of a mapping covers.
let s:modes = {' ': 'nxso', '': 'nxso', '!': 'ic', 'v': 'xs'}

function! cocoon#extension#api#keymap#functions() abort
  return s:api
endfunction

function! s:command(mode, verb) abort
  if a:mode !~# '^[nvxsoilct! ]\=$'
    throw 'Invalid mode shortname: ' . a:mode
  endif
  return a:mode ==# '!' ? a:verb . '!' : trim(a:mode) . a:verb
endfunction

" Keeps keys from ending the command, or the part of it that {special} would end.
function! s:keys(keys, special) abort
  let names = {'|': '<Bar>', "\n": '<NL>', "\t": '<Tab>', ' ': '<Space>'}
  return substitute(a:keys, "[|\n]\\|" . a:special, {key -> names[key[0]]}, 'g')
endfunction

function! s:map(scope, mode, lhs, rhs, options) abort
  let flags = filter(['nowait', 'silent', 'special', 'script', 'expr', 'unique'], {_, flag -> get(a:options, flag)})
  return join([s:command(a:mode, get(a:options, 'noremap') ? 'noremap' : 'map'), a:scope] + map(flags, '"<" . v:val . ">"')
        \ + [s:keys(a:lhs, '\s'), empty(a:rhs) ? '<Nop>' : s:keys(a:rhs, '^\s')])
endfunction

function! s:unmap(scope, mode, lhs) abort
  return join([s:command(a:mode, 'unmap'), a:scope, s:keys(a:lhs, '\s')])
endfunction

function! s:covered(mode) abort
  return substitute(empty(a:mode) ? ' ' : a:mode, '.', {name -> get(s:modes, name[0], name[0])}, 'g')
endfunction

function! cocoon#extension#api#keymap#find(mode, local) abort
  let wanted = '[' . s:covered(a:mode) . ']'
  let s:found = filter(maplist(), {_, map -> map.buffer == a:local && s:covered(map.mode) =~# wanted})
endfunction

function! s:api.set_keymap(mode, lhs, rhs, options) abort
  execute s:map('', a:mode, a:lhs, a:rhs, a:options)
endfunction

function! s:api.del_keymap(mode, lhs) abort
  execute s:unmap('', a:mode, a:lhs)
endfunction

function! s:api.get_keymap(mode) abort
  call cocoon#extension#api#keymap#find(a:mode, 0)
  return s:found
endfunction

function! s:api.buf_set_keymap(buffer, mode, lhs, rhs, options) abort
  call cocoon#extension#api#buffer#execute(a:buffer, s:map('<buffer>', a:mode, a:lhs, a:rhs, a:options))
endfunction

function! s:api.buf_del_keymap(buffer, mode, lhs) abort
  call cocoon#extension#api#buffer#execute(a:buffer, s:unmap('<buffer>', a:mode, a:lhs))
endfunction

function! s:api.buf_get_keymap(buffer, mode) abort
  call cocoon#extension#api#buffer#execute(a:buffer, printf('call cocoon#extension#api#keymap#find(%s, 1)', string(a:mode)))
  return map(s:found, {_, map -> extend(map, {'buffer': cocoon#extension#api#buffer#number(a:buffer)})})
endfunction
