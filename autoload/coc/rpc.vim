" Public functions: actions with their arguments in a list, and starting and stopping the core.

function! coc#rpc#request(action, args) abort
  return coc#rpc#ready() ? cocoon#rpc#ask(a:action, a:args) : ''
endfunction

function! coc#rpc#notify(action, args) abort
  return cocoon#rpc#start(a:action, a:args)
endfunction

function! coc#rpc#request_async(action, args, callback) abort
  return cocoon#rpc#start(a:action, a:args + [a:callback])
endfunction

function! coc#rpc#ready() abort
  return cocoon#channel#is_open()
endfunction

function! coc#rpc#start_server() abort
  call cocoon#core#start()
endfunction

function! coc#rpc#restart() abort
  call cocoon#core#restart()
endfunction

function! coc#rpc#stop() abort
  call cocoon#core#stop()
endfunction

function! coc#rpc#kill() abort
  call cocoon#core#stop()
endfunction
