" Finds the mappings that keep a key from the menu, for the health report.

let s:menu_keys = ['<C-n>', '<C-p>', '<C-y>', '<C-e>', '<Up>', '<Down>']
let s:knows_menu = 'coc#\|cocoon#\|\<pumvisible\>\|\<complete_info\>\|^<C-[NnPp]>$'
let s:accepts = 'coc#\%(pum#\%(select_\)\=confirm\|_select_confirm\)'

" Insert mode's mappings, the buffer's before the global ones. :checkhealth asks from a buffer of its own.
function! s:mappings() abort
  if !has('nvim')
    return sort(filter(maplist(), 'v:val.mode =~# "[i!]"'), {a, b -> b.buffer - a.buffer})
  endif
  let bufnr = (bufname() =~# '^health://' || &filetype ==# 'checkhealth') && bufnr('#') > 0 ? bufnr('#') : bufnr()
  return luaeval("require('cocoon.base.mappings').insert_mappings(_A)", bufnr)
endfunction

function! s:of_key(mappings, key) abort
  return filter(copy(a:mappings), 'v:val.lhs ==? a:key')
endfunction

function! s:does(mapping, pattern) abort
  return cocoon#base#mapping#code(a:mapping) =~# a:pattern
endfunction

function! s:describe(mapping) abort
  if has_key(a:mapping, 'source')
    return printf('a Lua function%s at %s', empty(a:mapping.desc) ? '' : ' ("' . a:mapping.desc . '")', a:mapping.source)
  endif
  let script = filter(s:scripts(), 'v:val[0] == a:mapping.sid')
  return a:mapping.rhs . (empty(script) ? '' : ' by ' . script[0][1])
endfunction

" Each as [id, path].
function! s:scripts() abort
  return map(split(execute('scriptnames'), "\n"), {_, line -> [str2nr(trim(line)), matchstr(line, ': \zs.*')]})
endfunction

" The keys that the user's scripts map to accept, each with its file. A mapping that was replaced has left no other trace.
function! s:written_accept_keys() abort
  let files = map(s:scripts(), 'fnamemodify(v:val[1], ":p")')
  let files += has('nvim') ? globpath(escape(stdpath('config'), ','), 'lua/**/*.lua', 1, 1) : []
  let keys = {}
  for file in filter(files, 'filereadable(v:val) && stridx(v:val, $VIMRUNTIME) != 0')
    let text = join(readfile(file), "\n")
    if text !~# s:accepts
      continue
    endif
    for line in filter(split(substitute(text, '\n\s*\\', '', 'g'), "\n"), 'v:val =~# s:accepts && v:val !~# ''^\s*\%("\|#\|--\)''')
      let key = matchstr(line, '\c\%(^\s*i\%(no\%[remap]\|m\%[ap]\)\s\+\%(<\%(silent\|expr\|nowait\|script\|special\)>\s*\)*\|([''"]i[''"],\s*[''"]\)\zs<\%(CR\|Tab\|C-.\)>')
      if !empty(key)
        let keys[toupper(key)] = fnamemodify(file, ':~')
      endif
    endfor
  endfor
  return keys
endfunction

function! s:hidden_accept_keys(mappings) abort
  let keys = map(s:written_accept_keys(), '" in " . v:val')
  for mapping in filter(copy(a:mappings), 'v:val.lhs !~# "^<\\%(SNR\\|Plug\\)>" && s:does(v:val, s:accepts)')
    call extend(keys, {toupper(mapping.lhs): ''}, 'keep')
  endfor
  let by_preset = get({'enter': '<CR>', 'tab': '<TAB>'}, cocoon#completion#keymap#name(), '')
  let checks = []
  for [key, place] in sort(items(keys))
    let winner = get(s:of_key(a:mappings, key), 0, {})
    " Endwise calls the Lua mapping that it has replaced, and says so only in its description.
    if !empty(winner) && key !=# by_preset && !s:does(winner, s:accepts) && get(winner, 'desc', '') !~? 'wrapped around'
      call add(checks, ['warn', printf('Your mapping of %s%s, which accepts, is hidden: the key is mapped to %s', winner.lhs, place, s:describe(winner)),
            \ 'Set suggest.keymap to "enter" or "tab", which works beside other mappings. See :help coc-completion-keymap.'])
    endif
  endfor
  return checks
endfunction

function! cocoon#feature#conflicts#checks() abort
  let mappings = s:mappings()
  let checks = s:hidden_accept_keys(mappings)
  for key in s:menu_keys
    let winner = get(s:of_key(mappings, key), 0, {})
    if !empty(winner) && !s:does(winner, s:knows_menu)
      call add(checks, ['warn', printf('%s is mapped to %s, so it does not drive the menu', key, s:describe(winner)),
            \ printf('See ":verbose imap %s", and :help coc-completion-keymap.', key)])
    endif
  endfor
  return checks
endfunction
