" Keeps buffers in step with the files that a workspace edit loads, moves and removes.

" Each swap file holds a descriptor, and a process may have as few as 256.
let s:max_swap_files = 50

" Calls {Work} with each of the buffers as the current one. No window changes, and 'hidden' does not matter.
function! s:in_buffers(bufnrs, Work) abort
  let s:visit = {'Work': a:Work, 'errors': []}
  augroup cocoon_files_visit
    for bufnr in filter(copy(a:bufnrs), 'bufloaded(v:val)')
      execute printf('autocmd User <buffer=%d> ++nested call s:work()', bufnr)
    endfor
  augroup END
  let [confirm, shortmess] = [&confirm, &shortmess]
  try
    " A question would not be seen here. Without 'confirm' the editor gives an error instead, which we report.
    noautocmd set noconfirm shortmess+=A
    silent doautoall <nomodeline> cocoon_files_visit User
  finally
    noautocmd let [&confirm, &shortmess] = [confirm, shortmess]
    autocmd! cocoon_files_visit
  endtry
  return s:visit.errors
endfunction

function! s:work() abort
  try
    call call(s:visit.Work, [])
  catch
    call add(s:visit.errors, expand('%:.') . ': ' . substitute(v:exception, '^Vim\%((\a*)\)\=:', '', ''))
  endtry
endfunction

function! s:throw_first(errors) abort
  if !empty(a:errors)
    throw a:errors[0]
  endif
endfunction

function! s:load(name, with_swap_file) abort
  if a:with_swap_file || !&g:swapfile
    return cocoon#sync#buffers#load(a:name)
  endif
  try
    setglobal noswapfile
    let bufnr = cocoon#sync#buffers#load(a:name)
  finally
    setglobal swapfile
  endtry
  execute printf('autocmd cocoon_files BufWinEnter <buffer=%d> ++once let &l:swapfile = &g:swapfile', bufnr)
  return bufnr
endfunction

function! cocoon#sync#files#open(buffers) abort
  call cocoon#sync#buffers#flush()
  let last = bufnr('$')
  let few = len(a:buffers) <= s:max_swap_files
  let bufnrs = map(copy(a:buffers), {_, buffer -> type(buffer) == v:t_number ? buffer : s:load(buffer, few)})
  return map(bufnrs, {_, bufnr -> {
        \ 'bufnr': bufnr,
        \ 'created': bufnr > last ? v:true : v:false,
        \ 'modified': getbufvar(bufnr, '&modified') ? v:true : v:false,
        \ 'modifiable': getbufvar(bufnr, '&modifiable') ? v:true : v:false,
        \ 'readonly': getbufvar(bufnr, '&readonly') ? v:true : v:false,
        \ }})
endfunction

function! s:rename(name) abort
  let old = expand('%:p')
  silent execute 'keepalt file' fnameescape(fnamemodify(a:name, ':.'))
  " :file leaves a buffer with the old name behind.
  if bufexists(old) && !bufloaded(old)
    execute 'silent! bwipeout' bufadd(old)
  endif
  " Vim would refuse to write over a file that it has not read (E13). A write that does nothing settles that.
  autocmd cocoon_files BufWriteCmd <buffer> :
  silent! write!
  autocmd! cocoon_files BufWriteCmd <buffer>
  if fnamemodify(old, ':e') !=# expand('%:e') && exists('#filetypedetect#BufRead')
    filetype detect
  endif
  call cocoon#sync#buffers#suspect(bufnr())
endfunction

function! cocoon#sync#files#rename(names) abort
  let names = {}
  for [bufnr, name] in a:names
    let names[bufnr] = name
  endfor
  let errors = s:in_buffers(map(keys(names), '+v:val'), {-> s:rename(names[bufnr()])})
  call cocoon#sync#buffers#flush()
  call s:throw_first(errors)
endfunction

function! cocoon#sync#files#reload(bufnrs) abort
  let errors = s:in_buffers(a:bufnrs, {-> &modified ? '' : execute('edit')})
  call cocoon#sync#buffers#review()
  call cocoon#sync#buffers#flush()
  call s:throw_first(errors)
endfunction

function! cocoon#sync#files#close(bufnrs) abort
  for bufnr in a:bufnrs
    if bufexists(bufnr) && (!getbufvar(bufnr, '&modified') || getbufline(bufnr, 1, 2) ==# [''])
      execute 'silent bwipeout!' bufnr
    endif
  endfor
endfunction

function! cocoon#sync#files#mark_saved(ticks) abort
  for [bufnr, tick] in a:ticks
    if getbufvar(bufnr, 'changedtick') is tick
      call setbufvar(bufnr, '&modified', 0)
    endif
  endfor
endfunction

function! cocoon#sync#files#count(bufnr, first, last, character) abort
  return count(join(getbufline(a:bufnr, a:first + 1, a:last + 1)), a:character)
endfunction

function! s:write() abort
  silent noautocmd update
  " Declining to overwrite a file that has changed on disk gives no error.
  if &modified
    throw 'The file has changed on disk'
  endif
  call cocoon#sync#buffers#written(bufnr(), getbufinfo('%')[0].name)
endfunction

function! cocoon#sync#files#write(bufnrs) abort
  return s:in_buffers(a:bufnrs, function('s:write'))
endfunction

augroup cocoon_files
augroup END
