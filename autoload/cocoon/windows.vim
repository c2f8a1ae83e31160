" Where the user is, and what is on screen.

let s:focus = {}
let s:views = []

function! s:where() abort
  return {'winid': win_getid(), 'bufnr': bufnr(), 'cursor': cocoon#text#cursor(), 'mode': mode()}
endfunction

function! cocoon#windows#focus() abort
  call cocoon#buffers#suspect(bufnr())
  call cocoon#buffers#flush()
  let s:focus = s:where()
  return copy(s:focus)
endfunction

function! cocoon#windows#report_move() abort
  let focus = s:where()
  if focus != s:focus
    let s:focus = focus
    call cocoon#buffers#flush()
    call cocoon#channel#send('moved', focus)
  endif
endfunction

function! cocoon#windows#report_views() abort
  let views = map(range(1, winnr('$')), {_, number -> {'winid': win_getid(number), 'bufnr': winbufnr(number)}})
  call filter(views, {_, view -> !getbufvar(view.bufnr, 'cocoon_float', 0)})
  call map(views, {_, view -> extend(view, {'top': line('w0', view.winid) - 1, 'bottom': line('w$', view.winid)})})
  if views != s:views
    let s:views = views
    call cocoon#channel#send('viewed', views)
  endif
endfunction

" False if the user has declined to open the file.
function! cocoon#windows#open(command, name) abort
  if a:name ==# getbufinfo('%')[0].name && a:command =~# '^\%(edit\|drop\|tab drop\)$'
    return v:true
  endif
  return cocoon#swap#execute(a:command . ' ' . fnameescape(fnamemodify(a:name, ':.')))
endfunction

function! cocoon#windows#move_cursor(position) abort
  call cursor(cocoon#text#place(a:position))
endfunction

augroup cocoon_windows
  autocmd!
  autocmd User CocoonReset let [s:focus, s:views] = [{}, []]
augroup END
