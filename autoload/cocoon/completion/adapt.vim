" Makes the mappings that were written for Vim's own menu drive ours, for as long as Insert mode lasts.

" The user's mappings as they were, while ours stand in for them: [mapping, bufnr, our right-hand side].
let s:originals = []
" The mappings in Lua. They are kept, as a plugin may have taken our stand-in for its fallback.
let s:in_lua = {}
" For the listing of each function that has been copied, the name of its copy.
let s:copies = {}

let s:question = '\v\C[#:.[:alnum:]_]@<!(pumvisible|complete_info)\('
" Only for these keys do we look beyond the right-hand side, into what it calls.
let s:menu_keys = '\v\c^\<(Tab|S-Tab|CR|NL|Up|Down|C-[npyejk])\>$'

function! cocoon#completion#adapt#pumvisible() abort
  return pumvisible() || cocoon#completion#menu#visible()
endfunction

function! cocoon#completion#adapt#complete_info(...) abort
  let info = call('complete_info', a:000)
  return cocoon#completion#menu#visible() ? extend(info, {'mode': 'eval', 'pum_visible': 1, 'selected': cocoon#completion#menu#selected()}) : info
endfunction

" Evaluates one of the originals, which is written in Lua. There a builtin function can be stood in for.
function! cocoon#completion#adapt#lua(key) abort
  let mapping = s:in_lua[a:key]
  lua rawset(vim.fn, 'pumvisible', vim.fn['cocoon#completion#adapt#pumvisible'])
  try
    let keys = has_key(mapping, 'callback') ? call(mapping.callback, []) : eval(nvim_replace_termcodes(mapping.rhs, 0, 1, 1))
  finally
    lua rawset(vim.fn, 'pumvisible', nil)
  endtry
  let keys = type(keys) == v:t_string ? keys : ''
  return cocoon#completion#bindings#translate(get(mapping, 'replace_keycodes') ? nvim_replace_termcodes(keys, 1, 1, 1) : keys)
endfunction

function! s:in_script(code, sid) abort
  return substitute(a:code, '\c<SID>\|\<s:\ze\w\+(', '<SNR>' . a:sid . '_', 'g')
endfunction

" The name of a copy of a function that asks about our menu too. It is {name} itself if that asks nothing, or if it
" uses the variables of its script, which no copy could reach.
function! s:function_for(name, sid) abort
  let name = s:in_script(a:name . '(', a:sid)[:-2]
  let listing = exists('*' . name) ? execute('function ' . name, 'silent!') : ''
  let signature = matchstr(listing, '^\_s*function [^(]\+\zs([^\n]*)\%( abort\)\=\ze\n')
  if listing !~# s:question || empty(signature) || listing =~# '\<s:\%(\w\+(\)\@!'
    return a:name
  elseif !has_key(s:copies, listing)
    let body = map(filter(split(listing, "\n"), 'v:val =~# ''^\d'''), {_, line -> matchstr(line, '^\d\+\zs.*')})
    let code = substitute(s:in_script(join(body, "\n"), a:sid), s:question, 'cocoon#completion#adapt#\1(', 'g')
    let s:copies[listing] = 'CocoonAdapted' . len(s:copies)
    call execute(['function! ' . s:copies[listing] . signature] + split(code, "\n") + ['endfunction'])
  endif
  return s:copies[listing]
endfunction

" The code of the user's mapping of a key, also while ours stands in for one in Lua.
function! cocoon#completion#adapt#code(key, mode) abort
  let mapping = cocoon#base#mapping#of(a:key, a:mode)
  let key = matchstr(get(mapping, 'rhs', ''), "^cocoon#completion#adapt#lua('\\zs\\x\\+")
  return cocoon#base#mapping#code(has_key(s:in_lua, key) ? s:in_lua[key] : mapping)
endfunction

" The right-hand side that makes a mapping work with our menu too; empty if it needs none.
function! s:adapted(mapping) abort
  let old = get(a:mapping, 'rhs', '')
  let is_menu_key = a:mapping.lhs =~# s:menu_keys
  if has_key(a:mapping, 'callback') || old =~# 'v:lua\.'
    " For a function, this tells where it was written. Neovim's own mappings ask nothing.
    let origin = substitute(maparg(a:mapping.lhs, 'i'), '^<Lua \d*', '', '')
    if !is_menu_key || !a:mapping.expr || (empty(old) && !exists('*mapset')) || origin =~# 'vim/_'
      return ''
    endif
    let key = sha256(a:mapping.lhs . origin . (a:mapping.buffer ? bufnr() : ''))[:11]
    let s:in_lua[key] = a:mapping
    return printf("cocoon#completion#adapt#lua('%s')", key)
  endif
  let rhs = !is_menu_key ? old : substitute(old, '\v\C[#:.[:alnum:]_]@<!%(\<SID\>|\<sid\>|\<SNR\>|s:|\u)\w*\ze\(',
        \ {found -> s:function_for(found[0], a:mapping.sid)}, 'g')
  let rhs = substitute(rhs, s:question, 'cocoon#completion#adapt#\1(', 'g')
  if rhs ==# old
    return !a:mapping.expr && rhs =~? '^<C-[np]>$' && a:mapping.noremap ? '<C-r>=cocoon#completion#bindings#translate("\<lt>' . rhs[1:] . '")<CR>' : ''
  endif
  return a:mapping.expr ? 'cocoon#completion#bindings#translate(' . rhs . ')'
        \ : substitute(rhs, '\c^\(<C-r>=\)\(.*\)\(<CR>\)$', '\1cocoon#completion#bindings#translate(\2)\3', '')
endfunction

function! s:define(mapping) abort
  let mapping = cocoon#base#mapping#portable(a:mapping)
  if exists('*mapset')
    return mapset('i', 0, mapping)
  endif
  let flags = map(filter(['buffer', 'silent', 'nowait', 'expr', 'script'], 'get(mapping, v:val)'), '"<" . v:val . ">"')
  execute mapping.noremap ? 'inoremap' : 'imap' join(flags) mapping.lhs substitute(s:in_script(mapping.rhs, mapping.sid), '|', '<Bar>', 'g')
endfunction

" The keys whose mappings may have been written for Vim's own menu.
function! s:candidates() abort
  let all = has('nvim') ? nvim_get_keymap('i') + nvim_buf_get_keymap(0, 'i') : filter(maplist(), 'v:val.mode ==# "i"')
  call filter(all, {_, mapping -> get(mapping, 'rhs', '') !~# '^cocoon#'
        \ && (mapping.lhs =~# s:menu_keys || get(mapping, 'rhs', '') =~? 'pumvisible(\|complete_info(\|^<C-[np]>$')})
  return uniq(sort(map(all, 'v:val.lhs')))
endfunction

function! cocoon#completion#adapt#begin() abort
  call cocoon#completion#adapt#end()
  for lhs in get(g:, 'coc_disable_mappings_check') ? [] : s:candidates()
    let mapping = cocoon#base#mapping#of(lhs, 'i')
    let rhs = get(mapping, 'mode') is# 'i' && get(mapping, 'rhs', '') !~# '^cocoon#' ? s:adapted(mapping) : ''
    if !empty(rhs)
      let is_lua = rhs =~# '^cocoon#completion#adapt#lua'
      call s:define(extend(filter(copy(mapping), {key -> !is_lua || key !~# 'callback\|replace_keycodes'}), {'rhs': rhs}))
      call add(s:originals, [mapping, bufnr(), maparg(lhs, 'i')])
    endif
  endfor
endfunction

" A mapping that someone has changed meanwhile stays as they made it.
function! cocoon#completion#adapt#end() abort
  for [mapping, bufnr, ours] in s:originals
    if (!mapping.buffer || bufnr == bufnr()) && maparg(mapping.lhs, 'i') ==# ours
      call s:define(mapping)
    endif
  endfor
  let s:originals = []
endfunction
