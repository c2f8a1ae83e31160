" Public functions. See :help coc-notification

function! coc#notify#close_all() abort
  call cocoon#rpc#channel#send('notificationRequest', 'close', 0, -1)
endfunction

function! coc#notify#do_action(...) abort
  call cocoon#rpc#channel#send('notificationRequest', 'act', a:0 ? a:1 : 0, -1)
endfunction

function! coc#notify#copy() abort
  let text = cocoon#sync#action#call('notificationText', [])
  if !empty(text)
    call setreg('"', text)
    for register in has('clipboard') ? ['+', '*'] : []
      call setreg(register, text)
    endfor
  endif
endfunction

function! coc#notify#show_sources() abort
  call cocoon#rpc#channel#send('notificationRequest', 'sources', 0, -1)
endfunction

function! coc#notify#keep() abort
  call cocoon#rpc#channel#send('notificationRequest', 'keep', 0, -1)
endfunction
