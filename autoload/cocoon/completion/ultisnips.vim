" The code of UltiSnips snippets.

let s:python_file = expand('<sfile>:p:r') . '.py'

function! cocoon#completion#ultisnips#evaluate(expression) abort
  let value = eval(a:expression)
  return type(value) == v:t_string ? value : type(value) == v:t_list ? join(value, "\n") : string(value)
endfunction

function! cocoon#completion#ultisnips#python(request) abort
  if !has('pythonx')
    throw 'This snippet needs an editor with Python; see :help ' . (has('nvim') ? 'provider-python' : 'python')
  elseif !exists('s:python_loaded')
    execute 'pyxfile' fnameescape(s:python_file)
    let s:python_loaded = 1
  endif
  return pyxeval('_cocoon_snippet(__import__("vim").eval("a:request"))')
endfunction

function! cocoon#completion#ultisnips#publish_stops(stops) abort
  let g:coc_ultisnips_tabstops = a:stops
endfunction
