" The editor's half of snippets. The core knows where the placeholders are; this has the keys, and selects.

let s:deadline_ms = 3000
" Where the keys that are waiting in the typeahead will go.
let s:destination = {}

function! cocoon#completion#snippet#buffer_options(bufnr, registers, consume) abort
  let selected = get(g:, 'coc_selected_text', '')
  if a:consume
    unlet! g:coc_selected_text
  endif
  let tabstop = getbufvar(a:bufnr, '&tabstop')
  return {
        \ 'expandtab': getbufvar(a:bufnr, '&expandtab') ? v:true : v:false,
        \ 'shiftwidth': getbufvar(a:bufnr, '&shiftwidth') ? getbufvar(a:bufnr, '&shiftwidth') : tabstop,
        \ 'tabstop': tabstop,
        \ 'commentstring': getbufvar(a:bufnr, '&commentstring'),
        \ 'comments': getbufvar(a:bufnr, '&comments'),
        \ 'selected': type(selected) == v:t_string ? selected : '',
        \ 'clipboard': a:registers ? getreg(has('clipboard_working') ? '+' : '"') : '',
        \ 'yanked': a:registers ? getreg('"') : '',
        \ }
endfunction

" Keys

function! cocoon#completion#snippet#begin(bufnr, keys) abort
  call setbufvar(a:bufnr, 'coc_snippet_active', 1)
  call setbufvar(a:bufnr, 'cocoon_snippet_keys', a:keys)
  call cocoon#completion#snippet#update_mappings(a:bufnr)
endfunction

function! cocoon#completion#snippet#end(bufnr) abort
  if bufexists(a:bufnr)
    call setbufvar(a:bufnr, 'coc_snippet_active', 0)
    call cocoon#completion#snippet#update_mappings(a:bufnr)
  endif
endfunction

function! cocoon#completion#snippet#update_mappings(bufnr) abort
  call cocoon#base#borrow#update('cocoon#completion#snippet#mappings', a:bufnr)
  call cocoon#completion#keymap#update(a:bufnr)
endfunction

" For borrow.vim.
function! cocoon#completion#snippet#mappings() abort
  return (s:is_selectable() && get(g:, 'coc_selectmode_mapping', 1) ? s:select_mappings() : [])
        \ + (cocoon#completion#snippet#jumpable() ? s:jump_mappings() : [])
endfunction

function! s:jump_mappings() abort
  let mappings = []
  for [key, call] in [[get(g:, 'coc_snippet_next', '<C-j>'), 'next_key()'], [get(g:, 'coc_snippet_prev', '<C-k>'), "jump('snippetPrev')"]]
    let modes = filter(['i', 's'], {_, mode -> !cocoon#completion#keymap#jumps_with(key) && !cocoon#completion#snippet#jumps_itself(key, mode)})
    let mappings += map(modes, {_, mode -> [mode, key, '<Cmd>call cocoon#completion#snippet#' . call . '<CR>']})
  endfor
  return mappings
endfunction

let s:jumping = 'coc#jumpable\|coc#expandableOrJumpable\|coc#snippet#\%(next\|prev\)\|snippets-expand-jump\|\<snippet\%(Next\|Prev\)\>'

" Whether the user's mapping of a key knows about snippets, by itself or in a function that it calls.
function! cocoon#completion#snippet#jumps_itself(key, mode) abort
  return cocoon#completion#adapt#code(a:key, a:mode) =~# s:jumping
endfunction

" Typing over a placeholder
"
" The editor does that by itself, so the key reaches Insert mode as it was typed. Only keys that would do something else
" in Select mode are mapped.

" A final stop with text is still selected after its snippet has ended.
function! s:is_selectable() abort
  return cocoon#completion#snippet#jumpable() || get(b:, 'cocoon_snippet_selected')
endfunction

" A key that is typed in Select mode closes the undo step, which must be opened again before the text changes. Vim
" before 9.1.0563 tells of a key only through a mapping, so there the ASCII characters are mapped.
let s:hears_keys = has('nvim') || exists('##KeyInputPre')
let s:mapped_characters = s:hears_keys ? [] : range(32, 126)

function! cocoon#completion#snippet#on_key() abort
  " Keys are heard for a while after Select mode has ended.
  if mode() ==# 's'
    silent! call cocoon#sync#edit#join_undo()
  endif
endfunction

" If a timer or a channel has run :normal while Vim waited in Select mode, Vim types the last key of that command in
" place of the user's. So a typed character takes the way of a mapped one.
function! s:on_vim_key() abort
  call cocoon#completion#snippet#on_key()
  if mode() ==# 's' && v:event.typed && char2nr(v:char) >= 32 && v:char[0] !=# "\x80" && v:char !=# "\x7f"
    call feedkeys(printf("\<Plug>(cocoon-type-over)\<Cmd>call cocoon#completion#snippet#retype(%d)\<CR>", char2nr(v:char)), 'im')
    let v:char = "\<Ignore>"
  endif
endfunction

function! s:on_selected() abort
  call s:mark_selected(bufnr(), 1)
  let s:selected_bufnr = bufnr()
  autocmd! cocoon_snippet_selected
  autocmd cocoon_snippet_selected ModeChanged s:* call timer_start(0, function('s:on_select_left', [s:selected_bufnr]))
  if has('nvim')
    lua vim.on_key(function() vim.call('cocoon#completion#snippet#on_key') end, vim.api.nvim_create_namespace('cocoon-snippet'))
  elseif s:hears_keys
    autocmd cocoon_snippet_selected KeyInputPre * call s:on_vim_key()
  endif
endfunction

" A plugin's :normal may have left Select mode only for a moment, so this runs once the editor waits again.
function! s:on_select_left(bufnr, timer) abort
  if mode() ==# 's' && a:bufnr == bufnr()
    return
  elseif mode() !=# 's'
    autocmd! cocoon_snippet_selected
    if has('nvim')
      lua vim.on_key(nil, vim.api.nvim_create_namespace('cocoon-snippet'))
    endif
  endif
  call s:mark_selected(a:bufnr, 0)
endfunction

function! s:mark_selected(bufnr, is_selected) abort
  if bufexists(a:bufnr)
    call setbufvar(a:bufnr, 'cocoon_snippet_selected', a:is_selected)
    if !getbufvar(a:bufnr, 'coc_snippet_active')
      call cocoon#completion#snippet#update_mappings(a:bufnr)
    endif
  endif
endfunction

snoremap <silent> <Plug>(cocoon-type-over) <Cmd>silent! call cocoon#sync#edit#join_undo()<CR><C-g>"_c

function! s:select_mappings() abort
  let jumps = cocoon#completion#snippet#jumpable() && b:cocoon_snippet_keys.jumpOnDelete
  let after_delete = jumps ? "<Cmd>call cocoon#completion#snippet#jump('snippetNext')<CR>" : ''
  let inserting = ['<CR>', '<C-r>'] + filter(['<C-k>', '<C-v>'], {_, key -> empty(maparg(key, 's'))})
  let visual = s:mapped_text('smap')
  " Neovim does not apply 'keymap' to a key that ends Select mode.
  let language = has('nvim') ? s:mapped_text('lmap') : []
  let codes = uniq(sort(s:mapped_characters + map(visual + language, 'v:val[0]'), 'n'))
  " In a macro or a burst of keys, a longer mapping wins over <nowait>, so each is covered too. The single characters
  " are mapped last, or they would wait for these.
  let texts = filter(visual, '!empty(v:val[1])') + map(codes, "[v:val, '']")
  let mappings = map(['<BS>', '<Del>', '<C-h>'], {_, key -> [key, after_delete]})
        \ + map(inserting, {_, key -> [key, key]})
        \ + map(texts, {_, text -> s:retyping(text[0], text[1])})
  return map(filter(mappings, 's:is_free(v:val[0])'), {_, pair -> ['s', pair[0], '<Plug>(cocoon-type-over)' . pair[1]]})
endfunction

function! s:retyping(code, rest) abort
  let rest = cocoon#base#borrow#lhs(a:rest)
  return ['<Char-' . a:code . '>' . rest, '<Cmd>call cocoon#completion#snippet#retype(' . a:code . ')<CR>' . rest]
endfunction

" What :map and :vmap made for Visual mode also applies to Select mode, where it would swallow what is typed.
function! s:is_free(key) abort
  let keys = maparg(a:key, 's')
  return empty(keys) || keys ==# maparg(a:key, 'x')
endfunction

" The mappings that start with a character, each as [its code, the other keys]. Those for Select mode alone are left
" out. Only the listing of {command} has the mappings in every editor.
function! s:mapped_text(command) abort
  let lhs = '\C^[ novl]\{3}\(<Space>\|<\%(\w\S*>\)\@!\|[^< ]\)\(\S*\)'
  let found = filter(map(split(execute(a:command), "\n"), 'matchlist(v:val, lhs)'), '!empty(v:val)')
  return map(found, {_, parts -> [parts[1] ==# '<Space>' ? 32 : char2nr(parts[1]), parts[2]]})
endfunction

" 'keymap' applies only to a typed key. A macro has recorded the key already, and must not get it twice.
function! cocoon#completion#snippet#retype(code) abort
  let char = nr2char(a:code)
  if empty(reg_recording() . reg_executing())
    call feedkeys(char, 'it')
  else
    let translated = &iminsert == 1 ? maparg(char, 'l') : ''
    call feedkeys(empty(translated) ? char : translated, 'i')
  endif
endfunction

" Jumps

function! cocoon#completion#snippet#jumpable() abort
  return get(b:, 'coc_snippet_active', 0)
endfunction

function! cocoon#completion#snippet#expandable() abort
  try
    return cocoon#sync#action#call('snippetExpandable', [], s:deadline_ms) ? 1 : 0
  catch
    return 0
  endtry
endfunction

function! cocoon#completion#snippet#next_key() abort
  if b:cocoon_snippet_keys.preferMenu && cocoon#completion#menu#visible()
    call feedkeys(cocoon#completion#choose#later('confirm', 1), 'in')
  else
    call cocoon#completion#snippet#jump('snippetNext')
  endif
endfunction

" Waits, so that the next typed key finds the placeholder selected.
function! cocoon#completion#snippet#jump(action) abort
  call cocoon#completion#menu#dismiss()
  call cocoon#sync#action#attempt(a:action, [], s:deadline_ms)
endfunction

" For callers that may be in an <expr> mapping, where no text can change.
function! cocoon#completion#snippet#jump_soon(action) abort
  if cocoon#completion#snippet#jumpable()
    call cocoon#base#typeahead#feed(printf("\<Cmd>call cocoon#completion#snippet#jump('%s')\<CR>", a:action))
  endif
  return ''
endfunction

function! s:is_stale(bufnr, tick) abort
  call cocoon#sync#buffers#suspect(a:bufnr)
  call cocoon#sync#buffers#flush()
  return getbufvar(a:bufnr, 'changedtick') != a:tick
endfunction

" The cursor goes ahead of the keys. If an import arrives before they are read, it shows where the text went.
function! cocoon#completion#snippet#select(bufnr, tick, destination) abort
  if a:bufnr != bufnr() || mode() =~# '^[crt]'
    return 'hidden'
  elseif s:is_stale(a:bufnr, a:tick)
    return 'stale'
  endif
  let [start, end] = [cocoon#base#text#place(a:destination.range.start), cocoon#base#text#place(a:destination.range.end)]
  let from_line = line('.')
  call cursor(a:destination.choose ? end : start)
  if empty(s:destination)
    call cocoon#base#typeahead#feed("\<Cmd>call cocoon#completion#snippet#go()\<CR>")
  endif
  let s:destination = extend({'start': start, 'end': end, 'cursor': getpos('.')[1:2], 'from_line': from_line}, a:destination)
  return 'done'
endfunction

function! cocoon#completion#snippet#go() abort
  let [to, s:destination] = [s:destination, {}]
  if empty(to)
    return
  endif
  for place in [to.start, to.end]
    let place[1] += place[0] == to.cursor[0] ? col('.') - to.cursor[1] : 0
    let place[0] += line('.') - to.cursor[0]
  endfor
  let s:arrival = to
  if mode(1) !~# '^i' || (to.start != to.end && !to.choose)
    call feedkeys("\<C-\>\<C-n>\<Cmd>call cocoon#completion#snippet#enter()\<CR>", 'in')
  else
    " Insert mode saves a line for undo only when an undo step starts, so one is started and joined to the last.
    call feedkeys((line('.') == to.from_line ? '' : "\<C-g>u\<Cmd>silent! call cocoon#sync#edit#join_undo()\<CR>") . s:arrive, 'in')
  endif
endfunction

let s:arrive = "\<Cmd>call cocoon#completion#snippet#arrived()\<CR>"

" From Normal mode.
function! cocoon#completion#snippet#enter() abort
  let [start, end] = [s:arrival.start, s:arrival.end]
  for place in [start, end]
    call cursor(place)
    normal! zv
  endfor
  if start == end || s:arrival.choose
    silent! call cocoon#sync#edit#join_undo()
    return feedkeys((col('.') < end[1] ? 'a' : 'i') . s:arrive, 'in')
  endif
  call cocoon#ui#select#between(start, end)
  " With CTRL-R, what is typed over goes to the black hole.
  execute "normal! \<C-g>\<C-r>_"
  call s:on_selected()
  call cocoon#completion#snippet#arrived()
endfunction

function! cocoon#completion#snippet#arrived() abort
  let to = s:arrival
  if foldclosed('.') > 0
    foldopen!
  endif
  if !empty(to.text)
    let g:coc_last_placeholder = {'current_text': to.text,
          \ 'start': {'line': to.range.start.line, 'col': to.range.start.character},
          \ 'end': {'line': to.range.end.line, 'col': to.range.end.character}}
  endif
  if to.choose
    call cocoon#completion#menu#start({'source': 'choices', 'col': to.start[1]})
  endif
  if to.isStop
    call cocoon#rpc#core#fire('CocJumpPlaceholder')
  endif
endfunction

" Mirrors

function! cocoon#completion#snippet#fill(bufnr, tick, edits) abort
  if s:is_stale(a:bufnr, a:tick)
    return 'stale'
  endif
  let current = a:bufnr == bufnr()
  try
    if current
      call cocoon#sync#edit#join_undo()
    endif
  catch /:E790:/
    return 'undone'
  endtry
  for edit in a:edits
    let stays = current && !edit.pushes && cocoon#base#text#cursor() == edit.range.start
    call cocoon#sync#edit#apply(a:bufnr, [edit], 1)
    if stays
      call cursor(cocoon#base#text#place(edit.range.start))
    endif
    call cocoon#sync#buffers#report_changes()
  endfor
  return 'done'
endfunction

function! s:reset() abort
  let s:destination = {}
  for buffer in filter(getbufinfo(), {_, buffer -> get(buffer.variables, 'coc_snippet_active')})
    call cocoon#completion#snippet#end(buffer.bufnr)
  endfor
endfunction

augroup cocoon_snippet
  autocmd!
  autocmd User CocoonReset call s:reset()
augroup END

augroup cocoon_snippet_selected
augroup END
