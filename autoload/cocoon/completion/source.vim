" Runs the completion sources in autoload/coc/source. See :help coc-api-vim-source

" For each source: the full name of each function that it has.
let s:functions = {}

let s:vim9script = '^\s*vim9s\%[cript]\>'

function! s:find(source) abort
  let found = {}
  for name in ['init', 'complete', 'get_startcol', 'should_complete', 'on_complete', 'on_enter', 'refresh']
    " Vim9 script needs a capital.
    for spelling in [name, substitute(name, '.', '\u&', ''), substitute(name, '\v%(^|_)(.)', '\u\1', 'g')]
      if exists(printf('*coc#source#%s#%s', a:source, spelling))
        let found[name] = printf('coc#source#%s#%s', a:source, spelling)
      endif
    endfor
  endfor
  return found
endfunction

function! cocoon#completion#source#load(source, file) abort
  let lines = has('nvim') ? readfile(a:file) : []
  if matchstr(lines, '^\s*[^"#[:space:]]') =~# s:vim9script
    return v:null
  elseif empty(s:find(a:source))
    execute 'source' fnameescape(a:file)
  endif
  let functions = s:find(a:source)
  " A script may also finish early where there is no Vim9 script.
  if empty(functions) && match(lines, s:vim9script) >= 0
    return v:null
  endif
  for name in filter(['init', 'complete'], '!has_key(functions, v:val)')
    throw printf('it has no function coc#source#%s#%s()', a:source, name)
  endfor
  let s:functions[a:source] = functions
  return {'options': call(functions.init, []), 'functions': keys(functions)}
endfunction

function! cocoon#completion#source#call(source, name, args) abort
  call call(s:functions[a:source][a:name], a:args)
endfunction

function! s:answer(id, start, items) abort
  try
    call cocoon#rpc#channel#send('sourceAnswered', a:id, a:start, a:items)
  catch
    call cocoon#rpc#channel#send('sourceAnswered', a:id, 0, v:null, v:exception)
  endtry
endfunction

function! cocoon#completion#source#complete(source, id, option) abort
  let [functions, option] = [s:functions[a:source], a:option]
  if [option.bufnr, option.linenr] != [bufnr(), line('.')]
    return s:answer(a:id, 0, v:null)
  endif
  try
    let option.synname = cocoon#ui#syntax#at(option.linenr, option.colnr - 1)
    if has_key(functions, 'should_complete') && empty(call(functions.should_complete, [option]))
      return s:answer(a:id, 0, v:null)
    endif
    if has_key(functions, 'get_startcol')
      let option.col = call(functions.get_startcol, [copy(option)])
      if option.col < 0 || option.col >= option.colnr
        return s:answer(a:id, 0, v:null)
      endif
      let option.input = strpart(option.line, option.col, option.colnr - 1 - option.col)
    endif
    let start = cocoon#base#text#units(strpart(option.line, 0, option.col))
    call call(functions.complete, [option, {items -> s:answer(a:id, start, items)}])
  catch
    call cocoon#rpc#channel#send('sourceAnswered', a:id, 0, v:null, v:exception . ' in ' . v:throwpoint)
  endtry
endfunction
