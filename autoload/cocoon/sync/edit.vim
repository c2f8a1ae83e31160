" Changes a buffer's text. Only the bytes inside an edit are replaced, so the rest of its lines survive even if they
" are not UTF-8.

function! s:compare(a, b) abort
  return a:a.line != a:b.line ? a:a.line - a:b.line : a:a.character - a:b.character
endfunction

" Where a position is after one edit. Inside the edit, it stays as near to its place as the new text allows.
function! s:follow(position, edit) abort
  let [start, end, lines] = [a:edit.range.start, a:edit.range.end, a:edit.lines]
  if s:compare(a:position, start) < 0
    return a:position
  endif
  let new_end = {'line': start.line + len(lines) - 1,
        \ 'character': cocoon#base#text#units(lines[-1]) + (len(lines) == 1 ? start.character : 0)}
  if s:compare(a:position, end) < 0
    return s:compare(a:position, new_end) < 0 ? a:position : new_end
  endif
  return {'line': a:position.line + new_end.line - end.line,
        \ 'character': a:position.character + (a:position.line == end.line ? new_end.character - end.character : 0)}
endfunction

" As setbufline(), for a buffer that may be decorated.
function! cocoon#sync#edit#set_lines(bufnr, first, lines) abort
  if !has('nvim')
    call cocoon#sync#vim9#props#Isolate(a:bufnr, a:first, a:first + len(a:lines) - 1)
  endif
  call setbufline(a:bufnr, a:first, a:lines)
endfunction

" In Neovim 0.11, nvim_buf_set_text() takes its line out of any fold.
function! s:would_unfold(bufnr, lnum) abort
  return has('nvim-0.11') && !has('nvim-0.12')
        \ && !empty(filter(win_findbuf(a:bufnr), {_, winid -> trim(win_execute(winid, printf('echo foldlevel(%d)', a:lnum)))}))
endfunction

function! s:replace(bufnr, edit) abort
  let [first, last] = [a:edit.range.start.line + 1, a:edit.range.end.line + 1]
  let [first_text, last_text] = [getbufline(a:bufnr, first)[0], getbufline(a:bufnr, last)[0]]
  let from = cocoon#base#text#bytes(first_text, a:edit.range.start.character)
  let to = cocoon#base#text#bytes(last_text, a:edit.range.end.character)
  let lines = copy(a:edit.lines)
  if has('nvim') && first == last && len(lines) == 1 && stridx(lines[0], "\n") < 0 && !s:would_unfold(a:bufnr, first)
    " This keeps the decorations on the rest of the line.
    return nvim_buf_set_text(a:bufnr, first - 1, from, first - 1, to, lines)
  endif
  let lines[0] = strpart(first_text, 0, from) . lines[0]
  " The edit replaces from byte "from" of line "first" to byte "to" of line "last", and its text ends at byte "new_to"
  " of line "new_last". A line number of 0 says that the line is left alone.
  let span = {'first': first, 'from': from, 'last': last, 'to': to,
        \ 'new_last': first + len(lines) - 1, 'new_to': len(lines[-1])}
  let lines[-1] .= strpart(last_text, to)
  " A line that comes out the same is left alone, and keeps its marks.
  if lines[-1] ==# last_text && (lines[0] !=# first_text || from == 0)
    let [lines, last] = [lines[:-2], last - 1]
  elseif lines[0] ==# first_text
    let [lines, first] = [lines[1:], first + 1]
  endif
  for edge in ['first', 'last']
    let span[edge] = span[edge] >= first && span[edge] <= last ? span[edge] : 0
  endfor
  let highlights = cocoon#rpc#task#run('carry.collect', a:bufnr, span)
  let shared = min([len(lines), last - first + 1])
  if shared > 0
    call cocoon#sync#edit#set_lines(a:bufnr, first, lines[: shared - 1])
  endif
  if len(lines) > shared
    call appendbufline(a:bufnr, first + shared - 1, lines[shared :])
  elseif first + shared <= last
    silent call deletebufline(a:bufnr, first + shared, last)
  endif
  if !empty(highlights)
    call cocoon#rpc#task#run('carry.restore', a:bufnr, highlights)
  endif
endfunction

" As :undojoin. A change that CTRL-C has broken off leaves an undo step with nothing in it, and joining that one
" corrupts the editor's memory.
function! cocoon#sync#edit#join_undo() abort
  if changenr() <= cocoon#rpc#task#run('changes.lastStep')
    undojoin
  endif
endfunction

" {edits} are in order, and each has a "range" and "lines".
function! cocoon#sync#edit#apply(bufnr, edits, join_undo) abort
  let current = a:bufnr == bufnr()
  if current && a:join_undo
    silent! call cocoon#sync#edit#join_undo()
  elseif !a:join_undo && !(current && mode() =~# "^[iRsS\<C-s>]")
    " Setting this option closes the undo step.
    noautocmd call setbufvar(a:bufnr, '&undolevels', getbufvar(a:bufnr, '&l:undolevels'))
  endif
  let cursor = cocoon#base#text#cursor()
  let anchor = current && mode() =~# '^[vVsS]' ? cocoon#base#text#position(line('v'), col('v')) : {}
  for edit in reverse(copy(a:edits))
    call s:replace(a:bufnr, edit)
    let cursor = current ? s:follow(cursor, edit) : cursor
    let anchor = empty(anchor) ? anchor : s:follow(anchor, edit)
  endfor
  " Places are compared in bytes: one that has stayed put may now be inside a character.
  if !empty(anchor) && cocoon#base#text#place(anchor) != [line('v'), col('v')]
    let other_end = mode() =~? 's' ? "normal! \<C-g>o\<C-g>" : 'normal! o'
    noautocmd execute other_end
    call cursor(cocoon#base#text#place(anchor))
    noautocmd execute other_end
    " Unless its wait for a key starts anew, Vim types the last key of :normal in place of the user's next one.
    if !has('nvim') && mode() =~? 's'
      call cocoon#base#typeahead#feed("\<Ignore>")
    endif
  endif
  if current && cocoon#base#text#place(cursor) != [line('.'), col('.')]
    call cursor(cocoon#base#text#place(cursor))
  endif
endfunction
