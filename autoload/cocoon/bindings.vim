" The keys that drive the menu. We map only those that are free; adapt.vim sees to the user's own.

" For each key: what it does to the menu, and to an inline completion if anything.
let s:keys = {
      \ 'C-n': ['coc#pum#next(1)', 'coc#inline#next()'],
      \ 'C-p': ['coc#pum#prev(1)', 'coc#inline#prev()'],
      \ 'Down': ['coc#pum#next(0)', 'coc#inline#next()'],
      \ 'Up': ['coc#pum#prev(0)', 'coc#inline#prev()'],
      \ 'PageDown': ['coc#pum#scroll(1)'],
      \ 'PageUp': ['coc#pum#scroll(0)'],
      \ 'C-y': ['coc#pum#confirm()', 'coc#inline#accept()'],
      \ 'C-e': ['coc#pum#cancel()', 'coc#inline#cancel()'],
      \ }

function! s:code(name) abort
  return eval('"\<' . a:name . '>"')
endfunction

function! cocoon#bindings#default(name) abort
  if coc#pum#visible()
    " Unlike Enter, CTRL-Y only ever means accepting, so it need not wait for a server's answer.
    let menu = cocoon#menu#held()
    return a:name ==# 'C-y' && menu.tentative && !menu.moved ? coc#pum#select_confirm() : eval(s:keys[a:name][0])
  elseif len(s:keys[a:name]) == 1
    return s:code(a:name)
  endif
  " With one suggestion there is nothing to step through, and the arrows move the cursor.
  let inline = exists('*cocoon#inline#visible') && (a:name =~# '^C-' ? cocoon#inline#visible() : cocoon#inline#has_others())
  return inline ? eval(s:keys[a:name][1]) : s:code(a:name)
endfunction

" What a mapping meant for Vim's menu is done to ours.
function! cocoon#bindings#translate(keys) abort
  if coc#pum#visible()
    if stridx(a:keys, "\<C-g>u") == 0
      return a:keys[:1] . cocoon#bindings#translate(a:keys[2:])
    endif
    for [name, actions] in items(s:keys)
      if stridx(a:keys, s:code(name)) == 0
        return eval(actions[0]) . (name =~# 'C-[ye]' ? strpart(a:keys, 1) : cocoon#bindings#translate(strpart(a:keys, len(s:code(name)))))
      endif
    endfor
  endif
  return a:keys
endfunction

function! cocoon#bindings#enter() abort
  for name in keys(s:keys)
    if empty(maparg('<' . name . '>', 'i'))
      execute printf('inoremap <silent><expr> <%s> cocoon#bindings#default("%s")', name, name)
    endif
  endfor
  call cocoon#adapt#begin()
endfunction

function! cocoon#bindings#leave() abort
  call cocoon#adapt#end()
endfunction
