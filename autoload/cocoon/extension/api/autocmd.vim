" Autocommands with ids. Vim cannot delete one alone, so each looks up its command, and a deleted one finds none.

let s:api = {}
let s:groups = []
let s:commands = {}
let s:last_id = 0

function! cocoon#extension#api#autocmd#functions() abort
  return s:api
endfunction

function! cocoon#extension#api#autocmd#command(id) abort
  let autocmd = get(s:commands, a:id, {'command': '', 'once': 0})
  if autocmd.once
    call remove(s:commands, a:id)
  endif
  return autocmd.command
endfunction

function! s:api.create_augroup(name, options) abort
  if a:name !~# '^[^[:space:]|"]\+$'
    throw 'Invalid name for a group: ' . a:name
  endif
  execute 'augroup' a:name
  augroup END
  if get(a:options, 'clear', v:true)
    call autocmd_delete([{'group': a:name, 'event': '*'}])
    call filter(s:commands, {_, autocmd -> autocmd.group !=# a:name})
  endif
  if index(s:groups, a:name) < 0
    call add(s:groups, a:name)
  endif
  return index(s:groups, a:name) + 1
endfunction

function! s:api.create_autocmd(event, options) abort
  let s:last_id += 1
  let group = get(a:options, 'group', 'cocoon_api_' . s:last_id)
  let group = type(group) == v:t_number ? s:groups[group - 1] : group
  let once = get(a:options, 'once', v:false)
  let autocmd = {'group': group, 'event': a:event, 'cmd': printf('execute cocoon#extension#api#autocmd#command(%d)', s:last_id),
        \ 'once': once, 'nested': get(a:options, 'nested', v:false), 'replace': get(a:options, 'replace', v:false)}
  call autocmd_add([extend(autocmd, has_key(a:options, 'buffer')
        \ ? {'bufnr': cocoon#extension#api#buffer#number(a:options.buffer)} : {'pattern': get(a:options, 'pattern', '*')})])
  let s:commands[s:last_id] = {'group': group, 'command': a:options.command, 'once': once}
  return s:last_id
endfunction

function! s:api.del_autocmd(id) abort
  if remove(s:commands, a:id).group ==# 'cocoon_api_' . a:id
    call autocmd_delete([{'group': 'cocoon_api_' . a:id}])
  endif
endfunction
