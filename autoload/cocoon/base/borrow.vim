" Maps keys in a buffer for a while, and then gives back what they were mapped to.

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
  return exists('*mapset') ? function('mapset', [a:mode, 0, cocoon#base#mapping#portable(old)]) : luaeval(s:keep_in_lua, [a:mode, old.lhs])
endfunction

" A key from the settings as the left-hand side of a mapping: none of it can become a right-hand side or a command.
function! cocoon#base#borrow#lhs(key) abort
  return substitute(a:key, '[ |[:cntrl:]]', {found -> '<Char-' . char2nr(found[0]) . '>'}, 'g')
endfunction

function! s:take(owner, mappings) abort
  let loans = []
  for [mode, notation, keys] in filter(a:mappings, '!empty(v:val[1])')
    let key = cocoon#base#borrow#lhs(notation)
    let Restore = s:keep(mode, key)
    execute mode . (keys =~# '^<Plug>' ? 'map' : 'noremap') '<buffer><nowait><silent>' key keys
    call insert(loans, [mode, key, maparg(key, mode), Restore])
  endfor
  let b:cocoon_loans = extend(get(b:, 'cocoon_loans', {}), {a:owner : loans})
endfunction

" A key that was mapped anew in the meantime stays as it is.
function! s:give_back(owner) abort
  for [mode, key, keys, Restore] in get(get(b:, 'cocoon_loans', {}), a:owner, [])
    if maparg(key, mode) ==# keys
      execute 'silent!' mode . 'unmap <buffer>' key
      if Restore isnot v:null
        call Restore()
      endif
    endif
  endfor
endfunction

" Gives a buffer the mappings that the function named {owner} now gives in it, in place of those from before. Each is
" [mode, key, keys], in the notation of :map, and keys that start with <Plug> are remapped.
" Mappings can only be changed in the current buffer, so another one catches up when it is entered.
function! cocoon#base#borrow#update(owner, bufnr) abort
  if a:bufnr == bufnr()
    call s:give_back(a:owner)
    call s:take(a:owner, call(a:owner, []))
  elseif bufexists(a:bufnr)
    execute printf('autocmd cocoon_borrow BufEnter <buffer=%d> ++once call cocoon#base#borrow#update(%s, %d)', a:bufnr, string(a:owner), a:bufnr)
  endif
endfunction

augroup cocoon_borrow
  autocmd!
augroup END
