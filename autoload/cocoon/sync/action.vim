" Calls of the core's actions.

let s:last_id = 0
let s:callbacks = {}
let s:subscriptions = {}
" For each action, whether its last call came from an autocommand rather than from the user.
let s:automatic = {}

function! s:send(action, args, Callback) abort
  call cocoon#rpc#core#fire('CocoonAction')
  let s:automatic[string(a:action)] = !empty(expand('<amatch>'))
  let id = 0
  if a:Callback isnot v:null
    let s:last_id += 1
    let id = s:last_id
    let s:callbacks[id] = a:Callback
  endif
  call cocoon#rpc#channel#send('action', id, a:action, a:args, cocoon#sync#windows#focus())
  return id
endfunction

" Waits for an action's result, and throws its error. The optional argument is a deadline in milliseconds.
function! cocoon#sync#action#call(action, args, ...) abort
  if !cocoon#rpc#channel#is_open()
    throw cocoon#rpc#build#is_running() ? 'Cocoon is still being built' : 'Cocoon is not running; see :CocStart'
  endif
  let answer = []
  let id = s:send(a:action, a:args, {error, result -> extend(answer, [error, result])})
  try
    call cocoon#rpc#channel#wait({-> !empty(answer)}, a:0 ? a:1 : -1)
  finally
    if has_key(s:callbacks, id)
      unlet s:callbacks[id]
      call cocoon#rpc#channel#send('abandoned', id)
    endif
  endtry
  if empty(answer)
    throw 'Cocoon: gave up waiting for ' . a:action . (cocoon#rpc#watchdog#is_stuck() ? '; see :CocRestart' : '')
  elseif answer[0] isnot v:null
    throw 'Cocoon: ' . answer[0]
  endif
  return answer[1]
endfunction

" The same for the user's scripts, where a failure is a Vim error. An exception in BufWritePre would stop the write.
function! cocoon#sync#action#ask(action, args) abort
  try
    return cocoon#sync#action#call(a:action, a:args)
  catch /^Cocoon/
    let failure = v:exception
  endtry
  echoerr failure
endfunction

" The same for a key or a command, where a failure is a message. It then gives v:null.
function! cocoon#sync#action#attempt(action, args, ...) abort
  try
    return call('cocoon#sync#action#call', [a:action, a:args] + a:000)
  catch /^Cocoon/
    call cocoon#rpc#message#echo(substitute(v:exception, '^Cocoon: ', '', ''), 'error')
    return v:null
  endtry
endfunction

" Starts an action. If the last of {args} is a function, it gets the error or v:null, and the result.
function! cocoon#sync#action#start(action, args) abort
  let has_callback = !empty(a:args) && type(a:args[-1]) == v:t_func
  if cocoon#rpc#channel#is_open()
    call s:send(a:action, has_callback ? a:args[:-2] : a:args, has_callback ? a:args[-1] : v:null)
  elseif has_callback
    call call(a:args[-1], ['Cocoon is not running', v:null])
  endif
  return ''
endfunction

function! cocoon#sync#action#was_automatic(action) abort
  return get(s:automatic, string(a:action)) ? v:true : v:false
endfunction

function! cocoon#sync#action#settle(id, error, result) abort
  if has_key(s:callbacks, a:id)
    call s:call_back(remove(s:callbacks, a:id), [empty(a:error) ? v:null : cocoon#rpc#message#text(a:error), a:result])
  elseif a:id == 0
    call cocoon#rpc#message#echo(a:error, 'error')
  endif
endfunction

" An error in the user's function is theirs to see.
function! s:call_back(Callback, args) abort
  try
    call call(a:Callback, a:args)
  catch
    call cocoon#rpc#message#echo(v:exception, 'error')
  endtry
endfunction

function! s:fail_all(error) abort
  for id in keys(s:callbacks)
    call cocoon#sync#action#settle(id, a:error, v:null)
  endfor
endfunction

function! cocoon#sync#action#subscribe(server, method, Callback) abort
  let s:subscriptions[a:server . ' ' . a:method] = [a:server, a:method, a:Callback]
  call cocoon#sync#action#start('registerNotification', [a:server, a:method])
endfunction

" Tells a new core of the subscriptions.
function! s:resubscribe() abort
  for subscription in values(s:subscriptions)
    call call('cocoon#sync#action#subscribe', subscription)
  endfor
endfunction

function! cocoon#sync#action#notified(server, method, params) abort
  call s:call_back(s:subscriptions[a:server . ' ' . a:method][2], [a:params])
endfunction

augroup cocoon_action
  autocmd!
  autocmd User CocoonStop call s:fail_all(cocoon#rpc#core#stop_reason())
  autocmd User CocoonReady call s:resubscribe()
augroup END
