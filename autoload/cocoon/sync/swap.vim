" Files that have a swap file: another editor has them open, or ended without saving them.

" There is only one file to give up, so Abort is Quit.
let s:choices = 'oerqq'
let s:declined = 0

" The names that Vim would try first for the swap file of {file}, as ":help 'directory'" describes them.
function! s:candidates(file) abort
  let [folder, name] = [fnamemodify(a:file, ':h'), fnamemodify(a:file, ':t')]
  let names = []
  for directory in map(split(&directory, '\\\@<!,\s*'), {_, entry -> substitute(entry, '\\\([, ]\)', '\1', 'g')})
    if directory ==# '.'
      call add(names, folder . '/' . (name[0] ==# '.' ? '' : '.') . name)
    elseif directory =~# '^\.[/\\]'
      call add(names, folder . directory[1:] . '/' . name)
    else
      call add(names, directory . '/' . (directory =~# '[/\\]\{2}$' ? substitute(a:file, has('win32') ? '[/\\:]' : '/', '%', 'g') : name))
    endif
  endfor
  return map(names, {_, name -> simplify(name . '.swp')})
endfunction

" In a shared folder, the swap file may be that of another file of the same name.
function! s:belongs_to(swap, file) abort
  let recorded = get(swapinfo(a:swap), 'fname', '')
  return empty(recorded) || fnamemodify(a:swap, ':h') ==# fnamemodify(a:file, ':h') || resolve(fnamemodify(recorded, ':p')) ==# a:file
endfunction

function! s:is_unnoticed(name) abort
  let [file, bufnr] = [resolve(a:name), bufloaded(a:name) ? bufadd(a:name) : 0]
  " The user who opened a buffer has been asked by the editor.
  if bufnr && !getbufvar(bufnr, 'cocoon_swap_unasked', 0)
    return 0
  endif
  let own = bufnr ? resolve(fnamemodify(swapname(bufnr), ':p')) : ''
  return !empty(filter(s:candidates(file), {_, swap -> filereadable(swap) && resolve(swap) !=# own && s:belongs_to(swap, file)}))
endfunction

" Those of the files that have a swap file which the user has not been told of.
function! cocoon#sync#swap#unnoticed(names) abort
  return &g:swapfile && &shortmess !~# 'A' ? filter(copy(a:names), {_, name -> s:is_unnoticed(name)}) : []
endfunction

" The buffer is about to be loaded with no question. The editor will not ask later either, so we warn when it is shown.
function! cocoon#sync#swap#postpone(bufnr) abort
  call setbufvar(a:bufnr, 'cocoon_swap_unasked', 1)
  execute printf('autocmd! cocoon_swap_warning BufEnter <buffer=%d> call timer_start(0, {-> s:warn(%d)})', a:bufnr, a:bufnr)
endfunction

" Loading enters a buffer too, but leaves it in no window.
function! s:warn(bufnr) abort
  if empty(win_findbuf(a:bufnr))
    return
  endif
  if !empty(cocoon#sync#swap#unnoticed([getbufinfo(a:bufnr)[0].name]))
    call cocoon#rpc#message#echo(fnamemodify(bufname(a:bufnr), ':~:.') . ' has a swap file: another editor may hold unsaved changes', 'warning')
  endif
  call setbufvar(a:bufnr, 'cocoon_swap_unasked', 0)
  execute printf('autocmd! cocoon_swap_warning * <buffer=%d>', a:bufnr)
endfunction

" Runs a command that opens a file. Vim announces a swap file with an error, which under :try fails the command
" whatever the answer. So we ask in its place, unless one of the user's autocommands has answered. It gives false if
" the file is not to be opened.
function! cocoon#sync#swap#execute(command) abort
  let s:declined = 0
  autocmd cocoon_swap SwapExists * if empty(v:swapchoice) | call s:ask() | endif | let s:declined = v:swapchoice =~# '[qa]'
  try
    execute a:command
  finally
    autocmd! cocoon_swap
  endtry
  return s:declined ? v:false : v:true
endfunction

function! s:ask() abort
  let info = swapinfo(v:swapname)
  let lines = [printf('ATTENTION: %s has the swap file %s', expand('<afile>:~:.'), fnamemodify(v:swapname, ':~:.'))]
  if has_key(info, 'pid')
    call add(lines, printf('of %s on %s, process %d, %s unsaved changes.', info.user, info.host, info.pid, info.dirty ? 'with' : 'without'))
  endif
  call add(lines, 'Another editor may have it open, or has crashed. See :help E325')
  " Vim offers to delete a swap file only if its process has ended. We cannot tell, so that is left to :edit.
  let buttons = "&Open Read-Only\n&Edit anyway\n&Recover\n&Quit\n&Abort"
  " Keys that were typed ahead are no answer.
  call inputsave()
  try
    unsilent let choice = confirm(join(lines, "\n"), buttons, 1, 'Warning')
  finally
    call inputrestore()
  endtry
  " The answered question would otherwise wait for Enter.
  redraw
  let v:swapchoice = choice ? s:choices[choice - 1] : 'q'
endfunction

augroup cocoon_swap
augroup cocoon_swap_warning
augroup END
