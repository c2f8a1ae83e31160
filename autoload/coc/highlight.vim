" Public functions: highlights on a buffer, which move with its text, and matches in a window.
" Lines count from zero. A {key} is a namespace's name or id. What lies outside the buffer is left out.

" The most positions that older editors take in one match.
let s:positions_per_match = 8

function! coc#highlight#create_namespace(key) abort
  return cocoon#extension#extmarks#namespace(a:key)
endfunction

function! coc#highlight#add_highlight(...) abort
  return call('cocoon#extension#extmarks#add', a:000)
endfunction

function! s:buffer(bufnr) abort
  return a:bufnr ? a:bufnr : bufnr()
endfunction

" The protocol's {ranges} as [line, start, end], one for each line, in bytes.
function! s:pieces(bufnr, ranges) abort
  let pieces = []
  for range in a:ranges
    let line = range.start.line
    for text in getbufline(a:bufnr, line + 1, range.end.line + 1)
      call add(pieces, [line, line == range.start.line ? cocoon#base#text#bytes(text, range.start.character) : 0,
            \ line == range.end.line ? cocoon#base#text#bytes(text, range.end.character) : len(text)])
      let line += 1
    endfor
  endfor
  return filter(pieces, 'v:val[1] < v:val[2]')
endfunction

function! coc#highlight#ranges(bufnr, key, group, ranges, ...) abort
  let namespace = coc#highlight#create_namespace(a:key)
  for [line, start, end] in s:pieces(s:buffer(a:bufnr), a:ranges)
    call coc#highlight#add_highlight(a:bufnr, namespace, a:group, line, start, end, a:0 ? a:1 : {})
  endfor
endfunction

" Clears the lines from {first} up to {end}, or with -1 to the end. The {key} -1 clears every namespace.
function! coc#highlight#clear_highlight(bufnr, key, first, end) abort
  if bufloaded(s:buffer(a:bufnr))
    let namespace = a:key is -1 ? -1 : coc#highlight#create_namespace(a:key)
    call coc#compat#call('buf_clear_namespace', [a:bufnr, namespace, a:first, a:end])
  endif
endfunction

" {options} may have "start", "end", "priority" and "changedtick".
function! coc#highlight#replace(bufnr, key, items, options) abort
  let bufnr = s:buffer(a:bufnr)
  let options = filter(copy(a:options), 'v:val isnot v:null')
  if has_key(options, 'changedtick') && options.changedtick isnot getbufvar(bufnr, 'changedtick')
    return
  endif
  let namespace = coc#highlight#create_namespace(a:key)
  call coc#highlight#clear_highlight(bufnr, namespace, get(options, 'start'), get(options, 'end', -1))
  for item in a:items
    call cocoon#extension#extmarks#add_item(bufnr, namespace, item, options)
  endfor
endfunction

" The highlights on the lines from {first} to {last}, or with -1 to the end.
function! coc#highlight#get(bufnr, key, first, last) abort
  if !bufloaded(s:buffer(a:bufnr))
    return []
  endif
  let marks = coc#compat#call('buf_get_extmarks', [a:bufnr, coc#highlight#create_namespace(a:key),
        \ [a:first, 0], a:last < 0 ? -1 : [a:last, -1], {'details': v:true}])
  call filter(marks, {_, mark -> has_key(mark[3], 'hl_group') && get(mark[3], 'end_col') > mark[2]})
  return map(marks, {_, mark ->
        \ {'id': mark[0], 'hlGroup': mark[3].hl_group, 'lnum': mark[1], 'colStart': mark[2], 'colEnd': mark[3].end_col}})
endfunction

" Gives the ids of the matches. There are none if the window shows another buffer than {bufnr}; 0 is any.
function! coc#highlight#match_ranges(winid, bufnr, ranges, group, priority) abort
  let winid = a:winid > 0 ? a:winid : win_getid()
  if winbufnr(winid) < 0 || (a:bufnr && a:bufnr != winbufnr(winid))
    return []
  endif
  let positions = map(s:pieces(winbufnr(winid), a:ranges), {_, piece -> [piece[0] + 1, piece[1] + 1, piece[2] - piece[1]]})
  return map(range(0, len(positions) - 1, s:positions_per_match), {_, first ->
        \ matchaddpos(a:group, positions[first : first + s:positions_per_match - 1], a:priority, -1, {'window': winid})})
endfunction

function! s:delete_matches(winid, Unwanted) abort
  let winid = a:winid > 0 ? a:winid : win_getid()
  for match in winbufnr(winid) < 0 ? [] : getmatches(winid)
    if a:Unwanted(match)
      call matchdelete(match.id, winid)
    endif
  endfor
endfunction

function! coc#highlight#clear_match_group(winid, pattern) abort
  call s:delete_matches(a:winid, {match -> match.group =~# a:pattern})
endfunction

function! coc#highlight#clear_matches(winid, ids) abort
  call s:delete_matches(a:winid, {match -> index(a:ids, match.id) >= 0})
endfunction
