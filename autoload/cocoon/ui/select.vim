" Between Visual selections and the protocol's ranges.

" The last Visual area for a {mode} such as "v", and the last operator's text for one such as "char".
function! cocoon#ui#select#last(mode) abort
  return s:range(a:mode, len(a:mode) == 1 ? [getpos("'<"), getpos("'>")] : [getpos("'["), getpos("']")])
endfunction

" The Visual area that is being selected, or else the last one.
function! cocoon#ui#select#latest() abort
  if mode() !~# "^[vV\<C-v>]"
    return empty(visualmode()) ? v:null : cocoon#ui#select#last(visualmode())
  endif
  return s:range(mode(), sort([getpos('v'), getpos('.')], {a, b -> a[1] != b[1] ? a[1] - b[1] : a[2] - b[2]}))
endfunction

function! s:range(mode, ends) abort
  let is_visual = len(a:mode) == 1
  let [first, last] = a:ends
  if first[1] == 0
    return v:null
  elseif a:mode ==# 'V' || a:mode ==# 'line'
    return {'start': {'line': first[1] - 1, 'character': 0}, 'end': {'line': last[1], 'character': 0}}
  endif
  let text = getline(last[1])
  let column = min([last[2], len(text) + 1])
  if !is_visual || &selection !=# 'exclusive' || first == last
    let column += len(matchstr(text, '.', column - 1))
  endif
  return {'start': cocoon#base#text#position(first[1], first[2]), 'end': cocoon#base#text#position(last[1], column)}
endfunction

" Starts Visual mode on the text from one [lnum, col] up to another.
function! cocoon#ui#select#between(start, end) abort
  let [lnum, col] = a:end
  if &selection !=# 'exclusive' && a:start != a:end
    let [lnum, col] = col > 1 ? [lnum, match(strpart(getline(lnum), 0, col - 1), '.$') + 1] : [lnum - 1, col([lnum - 1, '$'])]
  endif
  " With "cmd" in 'selectmode', v would start Select mode.
  let selectmode = &selectmode
  noautocmd set selectmode=
  normal! v
  noautocmd let &selectmode = selectmode
  call cursor(a:start)
  normal! o
  call cursor(lnum, col)
endfunction

function! cocoon#ui#select#range(range) abort
  if mode() =~# "^[vV\<C-v>]"
    execute "normal! \<Esc>"
  endif
  let start = cocoon#base#text#place(a:range.start)
  call cursor(start)
  call cocoon#ui#select#between(start, cocoon#base#text#place(a:range.end))
endfunction
