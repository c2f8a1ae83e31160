" What src/api/nvim needs beyond the nvim_* functions, for both editors.

" Calls a function of Neovim's API. {name} may leave out its nvim_ prefix.
function! cocoon#extension#portable#call(name, args) abort
  let method = a:name =~# '^nvim_' ? a:name : 'nvim_' . a:name
  return has('nvim') ? call(method, a:args) : cocoon#extension#api#call(method, a:args)
endfunction

" The names of the nvim_* functions that this editor has.
function! cocoon#extension#portable#functions() abort
  return has('nvim') ? map(api_info().functions, 'v:val.name') : cocoon#extension#api#functions()
endfunction

function! cocoon#extension#portable#api_info() abort
  return [1, {'functions': cocoon#extension#portable#functions()}]
endfunction

function! cocoon#extension#portable#attempt(method, args) abort
  try
    call cocoon#extension#portable#call(a:method, a:args)
  catch
    " What was to be removed is gone already.
  endtry
endfunction

function! s:called_back(id, error, ...) abort
  let error = empty(a:error) ? '' : type(a:error) == v:t_string ? a:error : string(a:error)
  call cocoon#sync#report#flush()
  call cocoon#rpc#channel#send('calledBack', a:id, error, a:0 ? a:1 : v:null)
endfunction

function! cocoon#extension#portable#call_async(id, name, args) abort
  try
    call call(a:name, a:args + [function('s:called_back', [a:id])])
  catch
    call s:called_back(a:id, v:exception)
  endtry
endfunction

" Redrawing would wipe a prompt, or the output that the user is reading.
function! cocoon#extension#portable#redraw() abort
  if mode() !=# 'r'
    redraw
  endif
endfunction

function! cocoon#extension#portable#add_virtual_text(bufnr, key, line, chunks, options) abort
  let text = getbufline(a:bufnr ? a:bufnr : '%', a:line + 1)
  if empty(text)
    return
  endif
  let [align, column] = [get(a:options, 'text_align', 'after'), get(a:options, 'col')]
  let passed = ['hl_mode', 'right_gravity', has('nvim') ? 'virt_text_win_col' : 'text_wrap']
  let mark = extend(filter(copy(a:options), {key -> index(passed, key) >= 0}), {'hl_mode': 'combine'}, 'keep')
  if column > 0
    let mark.virt_text = a:chunks
    let mark.virt_text_pos = has('nvim') && !has('nvim-0.10') ? 'eol' : 'inline'
  elseif align ==# 'above' || align ==# 'below'
    let indent = get(a:options, 'indent') ? strdisplaywidth(matchstr(text[0], '^\s*')) : 0
    let mark.virt_lines = [(indent ? [[repeat(' ', indent)]] : []) + a:chunks]
    let mark.virt_lines_above = align ==# 'above' ? v:true : v:false
  else
    let mark.virt_text = a:chunks
    let mark.virt_text_pos = align ==# 'right' ? 'right_align' : 'eol'
  endif
  call cocoon#extension#portable#call('buf_set_extmark',
        \ [a:bufnr, cocoon#extension#extmarks#namespace(a:key), a:line, min([max([column - 1, 0]), len(text[0])]), mark])
endfunction
