" Matches, echoes, the preview window and folds, for the features that explain code.

" For each owner: its window, and the ids of its matches there.
let s:matches = {}

function! cocoon#reading#survey() abort
  call cocoon#buffers#flush()
  call cocoon#windows#report_views()
  return get(g:, 'coc_highlight_maximum_count', 500)
endfunction

function! cocoon#reading#mark(owner, winid, highlights, priority) abort
  let [winid, ids] = get(s:matches, a:owner, [0, []])
  for id in ids
    silent! call matchdelete(id, winid)
  endfor
  let bufnr = winbufnr(a:winid)
  let s:matches[a:owner] = [a:winid, []]
  for highlight in bufnr > 0 ? a:highlights : []
    let [lnum, first] = cocoon#text#place(highlight.range.start, bufnr)
    let [last_lnum, last] = cocoon#text#place(highlight.range.end, bufnr)
    let length = (last_lnum == lnum ? last : len(join(getbufline(bufnr, lnum))) + 1) - first
    if length > 0
      call add(s:matches[a:owner][1], matchaddpos(highlight.group, [[lnum, first, length]], a:priority, -1, {'window': a:winid}))
    endif
  endfor
endfunction

" Its spans are in order and apart.
function! cocoon#reading#echo(line) abort
  if mode() =~# '^[cr]'
    return
  endif
  let room = v:echospace + (&cmdheight - 1) * &columns - 1
  let text = strdisplaywidth(a:line.text) > room ? matchstr(a:line.text, '^.*\%<' . room . 'v') . '…' : a:line.text
  let done = 0
  redraw
  echo ''
  for [start, end, group] in a:line.spans
    let [start, end] = [cocoon#text#bytes(text, start), cocoon#text#bytes(text, end)]
    echon strpart(text, done, start - done)
    execute 'echohl' group
    echon strpart(text, start, end - start)
    echohl None
    let done = end
  endfor
  echon strpart(text, done)
endfunction

function! cocoon#reading#preview(page, height) abort
  let origin = win_getid()
  pclose
  call cocoon#scratch#show('cocoon://hover', map(copy(a:page.lines), 'v:val.text'), 'keepalt ' . a:height . 'split')
  setlocal previewwindow winfixheight wrap linebreak nonumber norelativenumber nolist nofoldenable
  let highlights = []
  for line in range(len(a:page.lines))
    let highlights += map(copy(a:page.lines[line].spans), {_, span -> {'group': span[2],
          \ 'range': {'start': {'line': line, 'character': span[0]}, 'end': {'line': line, 'character': span[1]}}}})
  endfor
  call cocoon#task#run('decor.set', bufnr(), 'hover', {'highlights': highlights})
  if exists('g:syntax_on')
    call cocoon#float#highlight_code(win_getid(), a:page.code)
  endif
  call win_gotoid(origin)
endfunction

function! cocoon#reading#fold(bufnr, tick, folds) abort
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

augroup cocoon_reading
  autocmd!
  autocmd User CocoonReset call map(keys(s:matches), 'cocoon#reading#mark(v:val, -1, [], 0)')
augroup END

function! cocoon#reading#refold(winid, bufnr, tick, folds) abort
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
