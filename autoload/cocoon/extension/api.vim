" The part of Neovim's API that extensions use, for Vim. Each script in api/ gives its functions by their names
" without nvim_. They are legacy script, because the commands and expressions that they run are.

let s:functions = {}
for s:part in ['editor', 'buffer', 'window', 'variable', 'keymap', 'autocmd', 'extmark']
  call extend(s:functions, cocoon#extension#api#{s:part}#functions())
endfor

" Those that give nothing in Neovim. A Vim function that gives nothing gives 0.
let s:procedures = '\v^%(%(buf_|win_|tabpage_)=%(set_%(extmark)@!|del_%(extmark)@!|clear_|close|delete)|command$|feedkeys|%(out|err)_write)'

function! cocoon#extension#api#call(method, args) abort
  let name = a:method[len('nvim_') :]
  if !has_key(s:functions, name)
    throw a:method . ' is not available in Vim'
  elseif name !~# s:procedures
    return call(s:functions[name], a:args, {})
  endif
  call call(s:functions[name], a:args, {})
  return v:null
endfunction

function! cocoon#extension#api#functions() abort
  return map(sort(keys(s:functions)), '"nvim_" . v:val')
endfunction

function! s:functions.call_atomic(calls) abort
  let results = []
  for [method, args] in a:calls
    let answer = cocoon#rpc#task#answer('portable.call', [method, args])
    if !empty(answer[0])
      return [results, [len(results), 0, answer[0]]]
    endif
    call add(results, answer[1])
  endfor
  return [results, v:null]
endfunction
