" The autocommands and mappings of extensions. Each is a hook, which calls the core back with its id.

let s:hooks = {}
" The core missed a deadline and has not answered since. Nothing waits for it meanwhile.
let s:stuck = 0

function! s:api(method, ...) abort
  return cocoon#extension#portable#call(a:method, a:000)
endfunction

" Gives [result], or [] if the hook does not wait or the core did not answer in time.
function! s:call(id, hook, args) abort
  if !a:hook.timeout || s:stuck
    if mode() !~# '^[iR]'
      call cocoon#sync#buffers#flush()
    endif
    call cocoon#rpc#channel#send('hookCalled', a:id, a:args)
    return []
  endif
  let answer = []
  call cocoon#sync#action#start('doHook', [a:id, a:args, {error, result -> extend(answer, [error, result])}])
  if cocoon#rpc#channel#wait({-> !empty(answer)}, a:hook.timeout)
    return answer[0] is v:null ? [answer[1]] : []
  endif
  let s:stuck = 1
  call cocoon#sync#action#start('doHook', [0, [], function('s:recovered')])
  call timer_start(200, {-> s:stuck ? s:warn(a:hook.owner) : 0})
  return []
endfunction

" The hook may only be waiting behind another extension.
function! s:warn(owner) abort
  let running = cocoon#rpc#watchdog#running()
  call cocoon#rpc#message#echo((empty(running) ? a:owner : running) . ' does not answer; see :CocRestart', 'warning')
endfunction

function! s:recovered(...) abort
  let s:stuck = 0
endfunction

function! cocoon#extension#hooks#add_autocmd(id, hook) abort
  let s:hooks[a:id] = a:hook
  let group = 'cocoon_extension_' . a:id
  execute 'augroup' group
  augroup END
  execute 'autocmd' group join(a:hook.events, ',') substitute(a:hook.pattern, '\\\@<! ', '\\ ', 'g')
        \ (get(a:hook, 'once') ? '++once' : '') (get(a:hook, 'nested') ? '++nested' : '')
        \ printf('call cocoon#extension#hooks#fire(%d, [%s])', a:id, join(a:hook.arglist, ', '))
endfunction

function! cocoon#extension#hooks#fire(id, args) abort
  if has_key(s:hooks, a:id) && !cocoon#sync#report#paused()
    call call(get(s:hooks[a:id], 'fills') ? 's:read' : 's:call', [a:id, s:hooks[a:id], a:args])
  endif
endfunction

function! s:read(id, hook, args) abort
  let bufnr = +expand('<abuf>')
  call cocoon#sync#buffers#set_reading(bufnr, 1)
  call s:call(a:id, a:hook, a:args)
  if cocoon#sync#buffers#is_reading(bufnr)
    " The text would replace whatever is typed meanwhile.
    call setbufvar(bufnr, '&modifiable', 0)
  endif
endfunction

function! s:rhs(id, hook) abort
  let press = printf('cocoon#extension#hooks#press(%d, [%s])', a:id, join(a:hook.arglist, ', '))
  let press = substitute(press, '<', '<lt>', 'g')
  if get(a:hook, 'expr')
    return press
  elseif a:hook.mode !~# '[vxs]' || get(a:hook, 'cmd')
    return '<Cmd>call ' . press . '<CR>'
  endif
  return (a:hook.mode ==# 's' ? '<C-g>' : '') . ':<C-u>call ' . press . '<CR>'
endfunction

function! cocoon#extension#hooks#add_keymap(id, hook) abort
  let hook = extend(a:hook, {'buffer': a:hook.buffer ? a:hook.buffer : bufnr()})
  let options = {'noremap': v:true, 'nowait': v:true,
        \ 'silent': get(hook, 'silent', 1) ? v:true : v:false, 'expr': get(hook, 'expr') ? v:true : v:false}
  " A hook whose keys are taken over must not unmap them later.
  call filter(s:hooks, {_, old -> [get(old, 'mode'), get(old, 'lhs'), get(old, 'buffer')] !=# [hook.mode, hook.lhs, hook.buffer]})
  let s:hooks[a:id] = hook
  if hook.buffer < 0
    call s:api('set_keymap', hook.mode, hook.lhs, s:rhs(a:id, hook), options)
  elseif bufexists(hook.buffer)
    call s:api('buf_set_keymap', hook.buffer, hook.mode, hook.lhs, s:rhs(a:id, hook), options)
  endif
endfunction

" The keys that notation such as <Left> stands for.
function! s:keys(notation) abort
  return substitute(a:notation, '<[^<>"\\]\+>', '\=eval(''"\'' . submatch(0) . ''"'')', 'g')
endfunction

function! cocoon#extension#hooks#press(id, args) abort
  if !has_key(s:hooks, a:id)
    return ''
  endif
  let hook = s:hooks[a:id]
  if get(hook, 'cancel') && mode() =~# '^[iR]'
    call cocoon#completion#menu#dismiss()
  endif
  let answer = s:call(a:id, hook, a:args)
  if get(hook, 'expr')
    " Without an answer the key does what it would have done, so that no text is lost.
    let parts = get(answer, 0, hook.lhs =~? '^<Plug>' ? [] : [{'key': hook.lhs}])
    return join(map(parts, {_, part -> has_key(part, 'key') ? s:keys(part.key) : part.text}), '')
  elseif hook.mode ==# 'i' && type(get(answer, 0)) == v:t_string
    call feedkeys(answer[0], 'in')
  elseif get(hook, 'repeat')
    silent! call repeat#set(s:keys(hook.lhs), -1)
  endif
  return ''
endfunction

function! cocoon#extension#hooks#watch_global(id, name) abort
  if exists('*dictwatcheradd')
    let s:hooks[a:id] = {'variable': a:name, 'Watcher': {_, __, change ->
          \ cocoon#rpc#channel#send('hookCalled', a:id, [get(change, 'old', v:null), get(change, 'new', v:null)])}}
    call dictwatcheradd(g:, a:name, s:hooks[a:id].Watcher)
  endif
endfunction

function! cocoon#extension#hooks#remove(id) abort
  let hook = has_key(s:hooks, a:id) ? remove(s:hooks, a:id) : {}
  if has_key(hook, 'events')
    execute 'autocmd! cocoon_extension_' . a:id
    execute 'silent! augroup! cocoon_extension_' . a:id
  elseif has_key(hook, 'variable')
    call dictwatcherdel(g:, hook.variable, hook.Watcher)
  elseif has_key(hook, 'lhs')
    try
      call call('s:api', (hook.buffer < 0 ? ['del_keymap'] : ['buf_del_keymap', hook.buffer]) + [hook.mode, hook.lhs])
    catch
      " It went with its buffer, or the user unmapped it.
    endtry
  endif
endfunction

function! s:reset() abort
  let s:stuck = 0
  for id in keys(s:hooks)
    call cocoon#extension#hooks#remove(id)
  endfor
endfunction

augroup cocoon_extension
  autocmd!
  autocmd User CocoonReset call s:reset()
augroup END
