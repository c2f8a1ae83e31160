" The keys that drive the menu. We map only those that are free, and adapt, while Insert mode lasts, the user's
" mappings that were written for Vim's own menu.

" For each key: what it does to the menu, and to an inline completion.
let s:keys = {
      \ 'C-n': ['coc#pum#next(1)', 'coc#inline#next()'],
      \ 'C-p': ['coc#pum#prev(1)', 'coc#inline#prev()'],
      \ 'Down': ['coc#pum#next(0)', 'coc#inline#next()'],
      \ 'Up': ['coc#pum#prev(0)', 'coc#inline#prev()'],
      \ 'C-y': ['coc#pum#confirm()', 'coc#inline#accept()'],
      \ 'C-e': ['coc#pum#cancel()', 'coc#inline#cancel()'],
      \ }

" The user's mappings as they were, while ours stand in for them.
let s:originals = []

function! s:code(name) abort
  return eval('"\<' . a:name . '>"')
endfunction

function! cocoon#bindings#default(name) abort
  return coc#pum#visible() ? eval(s:keys[a:name][0]) : exists('*coc#inline#visible') && coc#inline#visible() ? eval(s:keys[a:name][1]) : s:code(a:name)
endfunction

function! cocoon#bindings#pumvisible() abort
  return pumvisible() || coc#pum#visible()
endfunction

function! cocoon#bindings#complete_info(...) abort
  let info = call('complete_info', a:000)
  return coc#pum#visible() ? extend(info, {'mode': 'eval', 'pum_visible': 1, 'selected': cocoon#menu#selected()}) : info
endfunction

" What a mapping meant for Vim's menu is done to ours.
function! cocoon#bindings#translate(keys) abort
  if coc#pum#visible()
    for [name, actions] in items(s:keys)
      if stridx(a:keys, s:code(name)) == 0
        return eval(actions[0]) . (name =~# 'C-[ye]' ? strpart(a:keys, 1) : cocoon#bindings#translate(strpart(a:keys, len(s:code(name)))))
      endif
    endfor
  endif
  return a:keys
endfunction

" The right-hand side that makes a mapping work with our menu too; empty if it needs none.
function! s:adapted(mapping) abort
  let rhs = substitute(a:mapping.rhs, '\v\C[#:[:alnum:]_]@<!(pumvisible|complete_info)\(', 'cocoon#bindings#\1(', 'g')
  if rhs ==# a:mapping.rhs
    return !a:mapping.expr && rhs =~? '^<C-[np]>$' && a:mapping.noremap ? '<C-r>=cocoon#bindings#translate("\<lt>' . rhs[1:] . '")<CR>' : ''
  endif
  return a:mapping.expr ? 'cocoon#bindings#translate(' . rhs . ')' : substitute(rhs, '\c^\(<C-r>=\)\(.*\)\(<CR>\)$', '\1cocoon#bindings#translate(\2)\3', '')
endfunction

function! s:define(mapping, rhs) abort
  let rhs = substitute(a:rhs, '\c<SID>', '<SNR>' . a:mapping.sid . '_', 'g')
  if exists('*mapset')
    return mapset('i', 0, extend(copy(a:mapping), {'rhs': rhs}))
  endif
  let flags = map(filter(['buffer', 'silent', 'nowait', 'expr', 'script'], 'get(a:mapping, v:val)'), '"<" . v:val . ">"')
  let rhs = substitute(rhs, '\<s:\ze\w\+(', '<SNR>' . a:mapping.sid . '_', 'g')
  execute a:mapping.noremap ? 'inoremap' : 'imap' join(flags) a:mapping.lhs substitute(rhs, '|', '<Bar>', 'g')
endfunction

" The keys whose mappings may have been written for Vim's own menu.
function! s:candidates() abort
  let all = has('nvim') ? nvim_get_keymap('i') + nvim_buf_get_keymap(0, 'i') : filter(maplist(), 'v:val.mode ==# "i"')
  return map(filter(all, {_, mapping -> get(mapping, 'rhs', '') =~? 'pumvisible(\|complete_info(\|^<C-[np]>$'}), 'v:val.lhs')
endfunction

function! cocoon#bindings#enter() abort
  for name in keys(s:keys)
    if empty(maparg('<' . name . '>', 'i'))
      execute printf('inoremap <silent><expr> <%s> cocoon#bindings#default("%s")', name, name)
    endif
  endfor
  call cocoon#bindings#leave()
  for lhs in get(g:, 'coc_disable_mappings_check') ? [] : s:candidates()
    let mapping = maparg(lhs, 'i', 0, 1)
    let rhs = has_key(mapping, 'rhs') && mapping.mode ==# 'i' ? s:adapted(mapping) : ''
    if !empty(rhs)
      call s:define(mapping, rhs)
      call add(s:originals, [mapping, bufnr(), maparg(lhs, 'i')])
    endif
  endfor
endfunction

" A mapping that someone has changed meanwhile stays as they made it.
function! cocoon#bindings#leave() abort
  for [mapping, bufnr, ours] in s:originals
    if (!mapping.buffer || bufnr == bufnr()) && maparg(mapping.lhs, 'i') ==# ours
      call s:define(mapping, mapping.rhs)
    endif
  endfor
  let s:originals = []
endfunction
