" Running Vim script, typing keys, and the state of the editor as a whole.

let s:api = {}
let s:script = tempname() . '.vim'

function! cocoon#extension#api#editor#functions() abort
  return s:api
endfunction

function! s:api.eval(expression) abort
  return eval(a:expression)
endfunction

function! s:api.command(command) abort
  execute a:command
endfunction

function! s:api.call_function(name, args) abort
  return call(a:name, a:args)
endfunction

function! s:api.call_dict_function(dict, name, args) abort
  let dict = type(a:dict) == v:t_string ? eval(a:dict) : a:dict
  return call(type(a:dict) == v:t_string ? dict[a:name] : a:name, a:args, dict)
endfunction

" Only a sourced file has global scope, script variables and continued lines.
function! s:api.exec(source, output) abort
  call writefile(split(a:source, "\n"), s:script, 'S')
  try
    if a:output
      return substitute(execute('source ' . fnameescape(s:script)), '^\n', '', '')
    endif
    execute 'source' fnameescape(s:script)
    return ''
  finally
    call delete(s:script)
  endtry
endfunction

function! s:api.command_output(command) abort
  return s:api.exec(a:command, v:true)
endfunction

function! s:api.replace_termcodes(keys, from_part, do_lt, special) abort
  return a:special ? substitute(a:keys, '<[^<> "\\]\+>', {name -> eval('"\' . name[0] . '"')}, 'g') : a:keys
endfunction

function! s:api.feedkeys(keys, mode, escape) abort
  call feedkeys(a:keys, a:mode)
endfunction

function! s:api.input(keys) abort
  call feedkeys(s:api.replace_termcodes(a:keys, v:true, v:true, v:true), 't')
  return len(a:keys)
endfunction

function! s:api.get_mode() abort
  return {'mode': mode(1), 'blocking': v:false}
endfunction

function! s:api.strwidth(text) abort
  return strwidth(a:text)
endfunction

function! s:api.list_runtime_paths() abort
  return map(cocoon#rpc#core#runtime_paths(), {_, folder -> substitute(folder, '.\zs[\/]$', '', '')})
endfunction

function! s:api.set_current_dir(folder) abort
  execute 'cd' fnameescape(a:folder)
endfunction

function! s:api.get_api_info() abort
  return cocoon#extension#portable#api_info()
endfunction

function! s:api.out_write(text) abort
  for line in split(a:text, "\n")
    echomsg line
  endfor
endfunction

function! s:api.err_write(text) abort
  echohl ErrorMsg
  call s:api.out_write(a:text)
  echohl None
endfunction

let s:api.err_writeln = s:api.err_write
