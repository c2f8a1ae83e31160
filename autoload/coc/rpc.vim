" Public functions: actions with their arguments in a list, and starting and stopping the core.

function! coc#rpc#request(action, args) abort
  return coc#rpc#ready() ? cocoon#sync#action#ask(a:action, a:args) : ''
endfunction

function! coc#rpc#notify(action, args) abort
  return cocoon#sync#action#start(a:action, a:args)
endfunction

function! coc#rpc#request_async(action, args, callback) abort
  return cocoon#sync#action#start(a:action, a:args + [a:callback])
endfunction

function! coc#rpc#ready() abort
  return cocoon#rpc#channel#is_open()
endfunction

function! coc#rpc#start_server() abort
  call cocoon#rpc#core#start()
endfunction

function! coc#rpc#restart() abort
  call cocoon#rpc#core#restart()
endfunction

function! coc#rpc#stop() abort
  call cocoon#rpc#core#stop()
endfunction

function! coc#rpc#kill() abort
  call cocoon#rpc#core#stop()
endfunction
