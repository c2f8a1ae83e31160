" Replaces a window's manual folds with those of a server.

function! cocoon#feature#folds#set(bufnr, tick, folds) abort
  if [bufnr(), b:changedtick] != [a:bufnr, a:tick]
    return v:false
  endif
  let view = winsaveview()
  setlocal foldmethod=manual foldenable
  normal! zE
  for [first, last] in a:folds
    execute printf('%d,%dfold', first + 1, last + 1)
  endfor
  call winrestview(view)
  return v:true
endfunction

function! cocoon#feature#folds#update(winid, bufnr, tick, folds) abort
  if winbufnr(a:winid) == a:bufnr && getbufvar(a:bufnr, 'changedtick') == a:tick
    call win_execute(a:winid, 'call s:refold(a:folds)')
  endif
endfunction

" A new fold is closed only if all of it was in a closed one. Inner folds come first.
function! s:refold(folds) abort
  if &foldmethod !=# 'manual'
    return
  endif
  let [view, enabled] = [winsaveview(), &foldenable]
  let was_open = map(copy(a:folds), 'foldclosed(v:val[0] + 1) < 0 || foldclosedend(v:val[0] + 1) <= v:val[1]')
  normal! zE
  for index in range(len(a:folds))
    execute printf('%d,%dfold', a:folds[index][0] + 1, a:folds[index][1] + 1)
    if was_open[index]
      execute a:folds[index][0] + 1 . 'foldopen'
    endif
  endfor
  let &l:foldenable = enabled
  call winrestview(view)
endfunction
