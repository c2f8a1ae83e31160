" The Ex commands that need more than an action, and the completion of their arguments.

" For each id of coc#add_command(): [Ex command, title].
let s:added = {}
" How long a command waits for its list to open, and completion for its names.
let s:deadline_ms = 5000

" It waits for the list, so that the keys typed after the command reach it. A slower one opens when it can.
function! cocoon#feature#commands#list(action, ...) abort
  let answered = []
  call cocoon#sync#action#start(a:action, a:000 + [{error, _ -> s:answered(answered, error)}])
  call cocoon#ui#keys#await_capture({-> !empty(answered)}, s:deadline_ms)
endfunction

function! s:answered(answered, error) abort
  call add(a:answered, 1)
  if a:error isnot v:null
    call cocoon#rpc#message#echo(a:error, 'error')
  endif
endfunction

function! s:ask(action) abort
  try
    return cocoon#sync#action#call(a:action, [], s:deadline_ms)
  catch /^Cocoon/
    return []
  endtry
endfunction

function! cocoon#feature#commands#list_names(...) abort
  return join(s:ask('listNames'), "\n")
endfunction

function! cocoon#feature#commands#list_words(lead, ...) abort
  return join(s:ask(a:lead =~# '^-' ? 'listOptions' : 'listNames'), "\n")
endfunction

function! cocoon#feature#commands#ids(...) abort
  return join(sort(map(s:ask('commands'), 'v:val.id')), "\n")
endfunction

function! cocoon#feature#commands#add(id, command, title) abort
  let s:added[a:id] = [a:command, a:title]
  if get(g:, 'coc_service_initialized')
    call s:announce(a:id)
  endif
endfunction

function! s:announce(id) abort
  call cocoon#rpc#channel#send('commandAdded', a:id, s:added[a:id][1])
endfunction

function! cocoon#feature#commands#run(id) abort
  execute s:added[a:id][0]
endfunction

function! cocoon#feature#commands#show_errors() abort
  let errors = cocoon#rpc#core#errors()
  call cocoon#base#scratch#show('cocoon://errors', empty(errors) ? ['The core has printed no errors.'] : errors, 'botright split')
endfunction

function! cocoon#feature#commands#open_log() abort
  call cocoon#sync#windows#open('split', cocoon#rpc#core#log_file())
endfunction

function! cocoon#feature#commands#open_config(modifiers) abort
  call mkdir(cocoon#base#paths#config_home(), 'p')
  call cocoon#sync#windows#open(empty(a:modifiers) ? 'edit' : a:modifiers . ' split', cocoon#base#paths#config_home() . '/coc-settings.json')
endfunction

function! cocoon#feature#commands#complete_trust(...) abort
  return "show\nrevoke"
endfunction

augroup cocoon_commands
  autocmd!
  autocmd User CocNvimInit call map(keys(s:added), 's:announce(v:val)')
augroup END
