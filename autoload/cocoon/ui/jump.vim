" Going to places, with Vim's own ways back: the jump list and the tag stack.

function! s:tag_here() abort
  let word = matchstr(getline('.'), '\k*\%' . col('.') . 'c\k*')
  return {'tagname': empty(word) ? expand('%:t') . ':' . line('.') : word, 'from': [bufnr()] + getpos('.')[1:]}
endfunction

function! s:push(tag) abort
  call settagstack(win_getid(), {'items': [a:tag]}, 't')
endfunction

function! cocoon#ui#jump#push_tag() abort
  call s:push(s:tag_here())
endfunction

function! s:arrive(position) abort
  let [lnum, col] = cocoon#base#text#place(a:position)
  let far = lnum < line('w0') || lnum > line('w$')
  call cursor(lnum, col)
  if &foldopen =~# 'tag\|all' && foldclosed('.') > 0
    normal! zv
  endif
  if far
    call winrestview({'topline': max([1, line('.') - winheight(0) / 2])})
  endif
endfunction

function! cocoon#ui#jump#to(jump) abort
  if !win_gotoid(get(a:jump, 'winid')) && exists('w:cocViewId')
    call cocoon#ui#tree#leave()
  endif
  let tag = s:tag_here()
  normal! m'
  let opened = cocoon#sync#windows#open(a:jump.command, a:jump.name, 'keepjumps')
  if opened && a:jump.command =~# '\<ped\%[it]\>'
    let preview = filter(range(1, winnr('$')), 'getwinvar(v:val, "&previewwindow")')
    if !empty(preview) && has_key(a:jump, 'position')
      call win_execute(win_getid(preview[0]), 'call s:arrive(a:jump.position)')
    endif
  elseif opened
    if has_key(a:jump, 'position')
      call s:arrive(a:jump.position)
    endif
    if !empty(get(a:jump, 'tag'))
      call s:push(tag)
    endif
    call s:mark(get(a:jump, 'marked', []))
  endif
  " An answered question and the file's name would otherwise wait for Enter.
  redraw
endfunction

function! s:mark(ranges) abort
  let highlights = map(copy(a:ranges), {_, range -> {'range': range, 'group': 'CocSelectedRange'}})
  call cocoon#ui#matches#set('jump', win_getid(), highlights, 10)
  augroup cocoon_jump
    autocmd!
    if !empty(a:ranges)
      autocmd BufLeave,InsertEnter,TextChanged <buffer> call s:mark([])
    endif
  augroup END
endfunction

" Shows a place in the window that has its file, or else in the window {origin} if that can give up its buffer.
function! cocoon#ui#jump#visit(origin, name, position) abort
  if !(bufexists(a:name) && win_gotoid(bufwinid(bufadd(a:name))))
    let free = a:origin != win_getid() && win_gotoid(a:origin) && (&hidden || !&modified)
    if !cocoon#sync#windows#open(free ? 'edit' : 'split', a:name)
      return
    endif
  endif
  call cocoon#sync#windows#move_cursor(a:position)
endfunction

function! cocoon#ui#jump#show_document(name, take_focus, ...) abort
  let origin = win_getid()
  let shown = filter(range(1, winnr('$')), {_, number -> getbufinfo(winbufnr(number))[0].name ==# a:name})
  if a:take_focus
    normal! m'
  endif
  try
    if empty(shown)
      let replaces = a:take_focus && empty(&buftype) && (&hidden || !&modified)
      if !cocoon#sync#windows#open(replaces ? 'edit' : 'split', a:name)
        return
      endif
    elseif index(shown, winnr()) < 0
      call win_gotoid(win_getid(shown[0]))
    endif
    if a:0 && (a:take_focus || win_getid() != origin)
      call cocoon#sync#windows#move_cursor(a:1)
      normal! zv
    endif
  finally
    if !a:take_focus
      call win_gotoid(origin)
    endif
  endtry
  redraw
endfunction
