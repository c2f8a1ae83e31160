" The presets of suggest.keymap.
"
" A key is borrowed only while a menu or a snippet gives it something to do. At any other time it is not ours at all,
" so a plugin that maps or wraps it, however late, never meets a mapping of ours.

let s:common = {'<S-Tab>': ['step', -1], '<C-f>': ['scroll', 1], '<C-b>': ['scroll', 0]}
" For each key, a function below and its arguments. The function says whether it has used the key.
let s:presets = {
      \ 'none': {},
      \ 'enter': extend({'<CR>': ['accept_selected'], '<Tab>': ['step', 1]}, s:common),
      \ 'tab': extend({'<Tab>': ['accept_or_jump']}, s:common),
      \ }
let s:jump_keys = ['<Tab>', '<S-Tab>']
" In a terminal, Vim gets CTRL-Space as <C-@>.
let s:opening_keys = has('nvim') ? ['<C-Space>'] : ['<C-Space>', '<C-@>']
let s:open = 'cocoon#completion#menu#refresh()'

let s:name = 'none'

function! cocoon#completion#keymap#name() abort
  return s:name
endfunction

function! cocoon#completion#keymap#use(name) abort
  " The last preset's keys go back first, as a snippet may now want one of them for g:coc_snippet_next.
  let s:name = 'none'
  call cocoon#completion#keymap#update(bufnr())
  let s:name = a:name
  for key in s:opening_keys
    if a:name !=# 'none' && empty(maparg(key, 'i'))
      execute 'inoremap <silent><expr>' key s:open
    elseif a:name ==# 'none' && maparg(key, 'i') ==# s:open
      execute 'iunmap' key
    endif
  endfor
  call cocoon#completion#snippet#update_mappings(bufnr())
endfunction

" Whether the preset jumps with {key}, so that g:coc_snippet_next and g:coc_snippet_prev must not borrow it too.
function! cocoon#completion#keymap#jumps_with(key) abort
  return s:name !=# 'none' && index(s:jump_keys, a:key, 0, 1) >= 0
endfunction

" A menu or a snippet has begun or ended in a buffer.
function! cocoon#completion#keymap#update(bufnr) abort
  call cocoon#base#borrow#update('cocoon#completion#keymap#mappings', a:bufnr)
endfunction

" For borrow.vim. A mapping that the user wrote for our menu, or for our snippets, stays in force.
function! cocoon#completion#keymap#mappings() abort
  let has_menu = get(cocoon#completion#menu#held(), 'bufnr') == bufnr()
  let mappings = []
  for key in keys(s:presets[s:name])
    let modes = cocoon#completion#snippet#jumpable() && index(s:jump_keys, key) >= 0 ? ['i', 's'] : []
    call filter(modes, {_, mode -> !cocoon#completion#snippet#jumps_itself(key, mode)})
    if has_menu
      let modes = filter(modes, 'v:val !=# "i"') + (cocoon#completion#adapt#code(key, 'i') =~# 'coc#pum#' ? [] : ['i'])
    endif
    let mappings += map(modes, {_, mode -> [mode, key, printf("<Cmd>call cocoon#completion#keymap#press('%s')<CR>", key[1:-2])]})
  endfor
  return mappings
endfunction

function! cocoon#completion#keymap#press(name) abort
  let key = '<' . a:name . '>'
  " If a plugin has wrapped our mapping, remapping the key would lead back here for ever.
  let is_ours = maparg(key, 'i') =~# '^<Cmd>call cocoon#completion#keymap#press([^)]*)<CR>$'
  let action = get(s:presets[s:name], key, [])
  if empty(action) || !call('s:' . action[0], action[1:])
    call cocoon#completion#menu#dismiss()
    call cocoon#completion#keymap#update(bufnr())
    call feedkeys(eval('"\' . key . '"'), is_ours && maparg(key, 'i') !~# 'keymap#press' ? 'im' : 'in')
  endif
endfunction

function! s:choose(...) abort
  call feedkeys(call('cocoon#completion#choose#later', a:000), 'in')
  return 1
endfunction

function! s:jump(step) abort
  if !cocoon#completion#snippet#jumpable()
    return 0
  endif
  call cocoon#completion#snippet#jump(a:step > 0 ? 'snippetNext' : 'snippetPrev')
  return 1
endfunction

function! s:accept_selected() abort
  return cocoon#completion#menu#selected() >= 0 && s:choose('confirm', 0)
endfunction

function! s:accept_or_jump() abort
  return s:accept_selected() || s:jump(1) || (cocoon#completion#menu#visible() && s:choose('confirm', 1))
endfunction

" Typing in a placeholder opens the menu, which must not keep the key from jumping unless the user has turned to it.
function! s:step(step) abort
  let is_for_menu = cocoon#completion#menu#visible()
        \ && (!cocoon#completion#snippet#jumpable() || cocoon#completion#menu#held().moved || b:cocoon_snippet_keys.preferMenu)
  return is_for_menu ? s:choose('move', a:step, 1) : s:jump(a:step)
endfunction

function! s:scroll(forward) abort
  if !has_key(cocoon#ui#float#windows(), 'menu-docs')
    return 0
  endif
  call cocoon#completion#macro#skip_key()
  call cocoon#ui#float#scroll(cocoon#ui#float#windows()['menu-docs'], a:forward, 0)
  return 1
endfunction

augroup cocoon_keymap
  autocmd!
  autocmd User CocoonReset call cocoon#completion#keymap#use('none')
augroup END
