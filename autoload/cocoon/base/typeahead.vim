" Feeds keys from callbacks and timers, which may run while the editor waits for the rest of a command: after CTRL-R,
" CTRL-V, "f" or a count, or in a plugin's getchar(). It would take the first of our keys for that, and type the others.
"
" Nothing tells of that state. But there mappings do not apply and <Ignore> is skipped, so what we feed is a kind of
" <Ignore> that is mapped to the keys. It is fed again until the mapping has run.

let s:probe = "\x80\xfc\x06\x80\xfd5"
let s:retry_ms = 20

" The newest come first, as with feedkeys().
let s:waiting = []
let s:timer = 0

" As feedkeys({keys}, 'in'), but never in the middle of the user's command. The keys are dropped if the optional
" function gives false by the time that they are due.
function! cocoon#base#typeahead#feed(keys, ...) abort
  call add(s:waiting, {'keys': a:keys, 'Wanted': a:0 ? a:1 : {-> 1}})
  call s:send_probe()
  if !s:timer
    let s:timer = timer_start(s:retry_ms, function('s:retry'), {'repeat': -1})
  endif
endfunction

function! s:send_probe() abort
  " Someone may have cleared all mappings.
  " Select mode has its own mapping: one from :vmap would reset the register that takes what is typed over.
  for mode in filter(['n', 'x', 's', 'i', 'c'], {_, mode -> empty(maparg('<C-S-Ignore>', mode))})
    execute mode . 'noremap <expr> <C-S-Ignore> <SID>take()'
  endfor
  if &paste && mode() =~# '^[iRc]'
    " 'paste' turns the mapping off.
    call feedkeys(s:take(), 'in')
  else
    call feedkeys(s:probe, 'im')
  endif
endfunction

" After an operator, CTRL-O or CTRL-X.
function! s:is_mode_pending() abort
  return mode(1) =~# '^\%(n[oi]\|.x\|[vV\x16]s\|r\)'
endfunction

function! s:take() abort
  let has_prefix = mode() =~# '^[nvV\x16]' && (v:count || (exists('*state') ? !empty(state('o')) : v:register !~# '["*+]'))
  if empty(s:waiting) || has_prefix || s:is_mode_pending()
    return ''
  endif
  let next = remove(s:waiting, -1)
  return next.Wanted() ? next.keys : ''
endfunction

function! s:retry(timer) abort
  call filter(s:waiting, {_, next -> next.Wanted()})
  if empty(s:waiting)
    call timer_stop(a:timer)
    let s:timer = 0
  elseif !s:is_mode_pending()
    call s:send_probe()
  endif
endfunction
