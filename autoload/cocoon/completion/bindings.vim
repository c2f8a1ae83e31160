" The keys that drive the menu. We map only those that are free; adapt.vim sees to the user's own.

" For each key: what it does to the menu, and to an inline completion if anything.
let s:keys = {
      \ 'C-n': ['cocoon#completion#choose#later("move", 1, 1)', 'cocoon#completion#inline#move(1)'],
      \ 'C-p': ['cocoon#completion#choose#later("move", -1, 1)', 'cocoon#completion#inline#move(-1)'],
      \ 'Down': ['cocoon#completion#choose#later("move", 1, 0)', 'cocoon#completion#inline#move(1)'],
      \ 'Up': ['cocoon#completion#choose#later("move", -1, 0)', 'cocoon#completion#inline#move(-1)'],
      \ 'PageDown': ['cocoon#completion#choose#later("scroll", 1)'],
      \ 'PageUp': ['cocoon#completion#choose#later("scroll", -1)'],
      \ 'C-y': ['cocoon#completion#choose#later("confirm", 0)', 'cocoon#completion#inline#accept_soon("all")'],
      \ 'C-e': ['cocoon#completion#choose#later("cancel")', 'cocoon#completion#inline#cancel()'],
      \ }

function! s:code(name) abort
  return eval('"\<' . a:name . '>"')
endfunction

function! cocoon#completion#bindings#default(name) abort
  if cocoon#completion#menu#visible()
    " Unlike Enter, CTRL-Y only ever means accepting, so it need not wait for a server's answer.
    let menu = cocoon#completion#menu#held()
    return a:name ==# 'C-y' && menu.tentative && !menu.moved ? cocoon#completion#choose#later('confirm', 1) : eval(s:keys[a:name][0])
  elseif len(s:keys[a:name]) == 1
    return s:code(a:name)
  endif
  " With one suggestion there is nothing to step through, and the arrows move the cursor.
  let inline = exists('*cocoon#completion#inline#visible') && (a:name =~# '^C-' ? cocoon#completion#inline#visible() : cocoon#completion#inline#has_others())
  return inline ? eval(s:keys[a:name][1]) : s:code(a:name)
endfunction

" What a mapping meant for Vim's menu is done to ours.
function! cocoon#completion#bindings#translate(keys) abort
  if cocoon#completion#menu#visible()
    if stridx(a:keys, "\<C-g>u") == 0
      return a:keys[:1] . cocoon#completion#bindings#translate(a:keys[2:])
    endif
    for [name, actions] in items(s:keys)
      if stridx(a:keys, s:code(name)) == 0
        return eval(actions[0]) . (name =~# 'C-[ye]' ? strpart(a:keys, 1) : cocoon#completion#bindings#translate(strpart(a:keys, len(s:code(name)))))
      endif
    endfor
  endif
  return a:keys
endfunction

function! cocoon#completion#bindings#enter() abort
  for name in keys(s:keys)
    if empty(maparg('<' . name . '>', 'i'))
      execute printf('inoremap <silent><expr> <%s> cocoon#completion#bindings#default("%s")', name, name)
    endif
  endfor
  call cocoon#completion#adapt#begin()
endfunction

function! cocoon#completion#bindings#leave() abort
  call cocoon#completion#adapt#end()
endfunction
