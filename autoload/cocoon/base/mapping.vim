" Reads mappings that others have made.

" How many <Plug> or <SID> mappings in a row are followed.
let s:max_depth = 3

" For a mapping as from maparg(): its right-hand side, the functions that it calls, and the same of the <Plug> and <SID>
" mappings that it leads to. Of a Lua function, only the names and strings are known.
function! cocoon#base#mapping#code(mapping, ...) abort
  if type(get(a:mapping, 'callback')) == v:t_func
    return luaeval("require('cocoon.base.mappings').dump_callback(_A)", a:mapping.callback)
  endif
  let depth = a:0 ? a:1 : s:max_depth
  let rhs = get(cocoon#base#mapping#portable(a:mapping), 'rhs', '')
  let parts = [rhs]
  let names = map(split(rhs, '\ze<'), {_, part -> matchstr(part, '^<\%(SNR\|Plug\)>\w*\%(([^)]*)\)\=')})
  for name in depth == 0 ? [] : filter(names, '!empty(v:val)')
    call add(parts, cocoon#base#mapping#code(cocoon#base#mapping#of(name, 'i'), depth - 1))
  endfor
  for name in map(split(rhs, '(\zs'), {_, part -> matchstr(part, '\%(<SNR>\)\=[[:alnum:]_#]\+\ze($')})
    let parts += name =~# '^[<A-Z]' && exists('*' . name) ? [execute('function ' . name)] : []
  endfor
  return join(parts)
endfunction

" As maparg(). Neovim 0.7 cannot describe a mapping to a Lua function.
function! cocoon#base#mapping#of(key, mode) abort
  let mapping = {}
  silent! let mapping = maparg(a:key, a:mode, 0, 1)
  return mapping
endfunction

" A copy that means the same in any script. In older Vims, mapset() takes <SID> for the script that calls it.
function! cocoon#base#mapping#portable(mapping) abort
  let mapping = copy(a:mapping)
  if has_key(mapping, 'rhs')
    let mapping.rhs = substitute(mapping.rhs, '\c<SID>', '<SNR>' . mapping.sid . '_', 'g')
  endif
  return mapping
endfunction
