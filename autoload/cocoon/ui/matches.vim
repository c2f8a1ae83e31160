" Window matches, which each owner replaces as a whole.

" For each owner: its window, and the ids of its matches there.
let s:matches = {}

function! cocoon#ui#matches#set(owner, winid, highlights, priority) abort
  let [winid, ids] = get(s:matches, a:owner, [0, []])
  for id in ids
    silent! call matchdelete(id, winid)
  endfor
  let bufnr = winbufnr(a:winid)
  let s:matches[a:owner] = [a:winid, []]
  for highlight in bufnr > 0 ? a:highlights : []
    let [lnum, first] = cocoon#base#text#place(highlight.range.start, bufnr)
    let [last_lnum, last] = cocoon#base#text#place(highlight.range.end, bufnr)
    let length = (last_lnum == lnum ? last : len(join(getbufline(bufnr, lnum))) + 1) - first
    if length > 0
      call add(s:matches[a:owner][1], matchaddpos(highlight.group, [[lnum, first, length]], a:priority, -1, {'window': a:winid}))
    endif
  endfor
endfunction

augroup cocoon_matches
  autocmd!
  autocmd User CocoonReset call map(keys(s:matches), 'cocoon#ui#matches#set(v:val, -1, [], 0)')
augroup END
