" Where the user is, and what is on screen.

let s:focus = {}
let s:views = []

function! s:where() abort
  return {'winid': win_getid(), 'bufnr': bufnr(), 'cursor': cocoon#base#text#cursor(), 'mode': mode()}
endfunction

function! cocoon#sync#windows#focus() abort
  call cocoon#sync#buffers#suspect(bufnr())
  call cocoon#sync#buffers#flush()
  let s:focus = s:where()
  return copy(s:focus)
endfunction

function! cocoon#sync#windows#report_move() abort
  let focus = s:where()
  if focus != s:focus
    let s:focus = focus
    call cocoon#sync#buffers#flush_noticed()
    call cocoon#rpc#channel#send('moved', focus)
  endif
endfunction

function! cocoon#sync#windows#report_views() abort
  " This runs after each key, and for each window a lambda would cost more than its work.
  let winids = filter(map(range(1, winnr('$')), 'win_getid(v:val)'), '!getbufvar(winbufnr(v:val), "cocoon_float", 0)')
  let views = map(winids, '{"winid": v:val, "bufnr": winbufnr(v:val), "top": line("w0", v:val) - 1, "bottom": line("w$", v:val)}')
  if views != s:views
    let s:views = views
    call cocoon#rpc#channel#send('viewsChanged', views)
  endif
endfunction

function! cocoon#sync#windows#move_cursor(position) abort
  call cursor(cocoon#base#text#place(a:position))
endfunction

" :tab drop reads a buffer twice, which for a URL asks its content provider twice.
function! s:without_tab_drop(command, name) abort
  if a:command !=# 'tab drop' || a:name !~? '^\a[[:alnum:]+.-]\+:/'
        \ || (bufexists(a:name) && !empty(win_findbuf(bufadd(a:name))))
    return a:command
  endif
  return winnr('$') == 1 && empty(bufname() . &buftype) && !&modified ? 'edit' : 'tabedit'
endfunction

" Opens a file with an Ex command, after the optional modifiers. False if the user has declined to open it.
function! cocoon#sync#windows#open(command, name, ...) abort
  if a:name ==# getbufinfo('%')[0].name && a:command =~# '^\%(e\%[dit]\|drop\|tab drop\)$'
    return v:true
  endif
  " A name that stays absolute cannot be taken for "~" or an option.
  let short = fnamemodify(a:name, ':.')
  let wildignore = &wildignore
  try
    " :drop would not find a file that 'wildignore' matches.
    noautocmd set wildignore=
    " Not :silent, which would hide whatever the editor or a plugin asks.
    return cocoon#sync#swap#execute(join(a:000 + [s:without_tab_drop(a:command, a:name), fnameescape(short =~# '^[-+~]' ? a:name : short)]))
  finally
    noautocmd let &wildignore = wildignore
  endtry
endfunction

augroup cocoon_windows
  autocmd!
  autocmd User CocoonReset let [s:focus, s:views] = [{}, []]
augroup END
