" Maps keys in the current buffer for a while, and then gives back what they were mapped to.

" Neovim 0.7 has no mapset(), and only Lua can hold the callback of a mapping.
let s:keep_in_lua = '(function(mode, lhs) for _, map in ipairs(vim.api.nvim_buf_get_keymap(0, mode)) do'
      \ . ' if map.lhs == lhs then return function() vim.api.nvim_buf_set_keymap(0, mode, lhs, map.rhs or "", {'
      \ . ' callback = map.callback, noremap = map.noremap > 0, expr = map.expr > 0, silent = map.silent > 0,'
      \ . ' nowait = map.nowait > 0, script = map.script > 0}) end end end end)(_A[1], _A[2])'

" A function that restores a buffer's own mapping, or v:null if it has none.
function! s:keep(mode, key) abort
  let old = maparg(a:key, a:mode, 0, 1)
  if !get(old, 'buffer')
    return v:null
  endif
  return exists('*mapset') ? function('mapset', [a:mode, 0, old]) : luaeval(s:keep_in_lua, [a:mode, old.lhs])
endfunction

" {mappings} is a list of [mode, key, keys], in the notation of :map. Keys that start with <Plug> are remapped.
function! cocoon#borrow#take(owner, mappings) abort
  call cocoon#borrow#give_back(a:owner)
  let loans = []
  for [mode, key, keys] in a:mappings
    let key = substitute(key, '|', '<Bar>', 'g')
    let Restore = s:keep(mode, key)
    execute mode . (keys =~# '^<Plug>' ? 'map' : 'noremap') '<buffer><nowait><silent>' key keys
    call insert(loans, [mode, key, maparg(key, mode), Restore])
  endfor
  let b:cocoon_{a:owner}_loans = loans
endfunction

" A key that was mapped anew in the meantime stays as it is.
function! cocoon#borrow#give_back(owner) abort
  for [mode, key, keys, Restore] in get(b:, 'cocoon_' . a:owner . '_loans', [])
    if maparg(key, mode) ==# keys
      execute 'silent!' mode . 'unmap <buffer>' key
      if Restore isnot v:null
        call Restore()
      endif
    endif
  endfor
  unlet! b:cocoon_{a:owner}_loans
endfunction
