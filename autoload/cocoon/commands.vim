" :CocList and its kin, and the commands that :CocCommand can run.

" For each id of coc#add_command(): [Ex command, title].
let s:added = {}
" How long a command waits for its list to open, and completion for its names.
let s:deadline_ms = 5000

" It waits for the list, so that the keys typed after the command reach it. A slower one opens when it can.
function! cocoon#commands#list(action, ...) abort
  let answered = []
  call cocoon#rpc#start(a:action, a:000 + [{error, _ -> s:answered(answered, error)}])
  call cocoon#channel#wait({-> !empty(answered)}, s:deadline_ms)
endfunction

function! s:answered(answered, error) abort
  call add(a:answered, 1)
  if a:error isnot v:null
    call cocoon#message#echo(a:error, 'error')
  endif
endfunction

function! s:ask(action) abort
  try
    return cocoon#rpc#call(a:action, [], s:deadline_ms)
  catch /^Cocoon/
    return []
  endtry
endfunction

function! cocoon#commands#list_names(...) abort
  return join(s:ask('listNames'), "\n")
endfunction

function! cocoon#commands#list_words(lead, ...) abort
  return join(s:ask(a:lead =~# '^-' ? 'listOptions' : 'listNames'), "\n")
endfunction

function! cocoon#commands#ids(...) abort
  return join(sort(map(s:ask('commands'), 'v:val.id')), "\n")
endfunction

function! cocoon#commands#add(id, command, title) abort
  let s:added[a:id] = [a:command, a:title]
  if get(g:, 'coc_service_initialized')
    call s:announce(a:id)
  endif
endfunction

function! s:announce(id) abort
  call cocoon#channel#send('commandAdded', a:id, s:added[a:id][1])
endfunction

function! cocoon#commands#run(id) abort
  execute s:added[a:id][0]
endfunction

augroup cocoon_commands
  autocmd!
  autocmd User CocNvimInit call map(keys(s:added), 's:announce(v:val)')
augroup END
