" Read-only buffers: those for logs and reports, by name, and what lists, previews and trees share with them.

let s:buffers = {}

" Enters a new buffer by a command that the user has chosen. If that opens no window, no buffer of theirs is taken.
function! cocoon#base#scratch#enter(command, name) abort
  let bufnr = bufadd(a:name)
  try
    silent noswapfile execute a:command fnameescape(a:name)
  finally
    let entered = bufnr() == bufnr || win_gotoid(bufwinid(bufnr))
    if !entered && empty(win_findbuf(bufnr))
      execute 'silent! bwipeout' bufnr
    endif
  endtry
  if !entered
    throw printf('The command "%s" opened no window', a:command)
  endif
endfunction

" Takes from the current window what it has inherited for editing.
function! cocoon#base#scratch#make_plain() abort
  setlocal buftype=nofile noswapfile nobuflisted undolevels=-1 nomodeline nomodifiable
  setlocal nowrap nospell nolist nofoldenable foldcolumn=0 nonumber norelativenumber signcolumn=no
  setlocal nocursorcolumn colorcolumn= noscrollbind nocursorbind nodiff
  let &l:fillchars = join(filter(split(&fillchars, ','), 'v:val !~# "^eob:"') + ['eob: '], ',')
endfunction

" Replaces the lines from the line number {first} on: all of them, or as many as the optional argument says.
function! cocoon#base#scratch#write(bufnr, first, lines, ...) abort
  let old = a:0 ? a:1 : getbufinfo(a:bufnr)[0].linecount - a:first + 1
  let kept = min([old, len(a:lines)])
  call setbufvar(a:bufnr, '&modifiable', 1)
  if kept
    call setbufline(a:bufnr, a:first, a:lines[: kept - 1])
  endif
  if len(a:lines) > kept
    call appendbufline(a:bufnr, a:first + kept - 1, a:lines[kept :])
  elseif old > kept
    silent call deletebufline(a:bufnr, a:first + kept, a:first + old - 1)
  endif
  call setbufvar(a:bufnr, '&modifiable', 0)
endfunction

function! s:find(name) abort
  let bufnr = get(s:buffers, a:name, -1)
  return bufloaded(bufnr) ? bufnr : 0
endfunction

function! cocoon#base#scratch#show(name, lines, command, ...) abort
  let origin = win_getid()
  let bufnr = s:find(a:name)
  if !bufnr || !win_gotoid(bufwinid(bufnr))
    call cocoon#base#scratch#enter(a:command, a:name)
    setlocal buftype=nofile bufhidden=wipe noswapfile nobuflisted undolevels=-1 nospell
    let s:buffers[a:name] = bufnr()
  endif
  call cocoon#base#scratch#write(bufnr(), 1, a:lines)
  if a:0 && !a:1
    call win_gotoid(origin)
  endif
endfunction

" A window whose cursor is on the last line follows the new text.
function! cocoon#base#scratch#extend(name, lines) abort
  let bufnr = s:find(a:name)
  if !bufnr
    return v:false
  endif
  let last = getbufinfo(bufnr)[0].linecount
  let following = filter(win_findbuf(bufnr), {_, winid -> line('.', winid) == last})
  call cocoon#base#scratch#write(bufnr, last, a:lines)
  for winid in following
    call win_execute(winid, "call cursor('$', 1)")
  endfor
  return v:true
endfunction

function! cocoon#base#scratch#replace(name, lines) abort
  if !s:find(a:name)
    return v:false
  endif
  call cocoon#base#scratch#write(s:find(a:name), 1, a:lines)
  return v:true
endfunction

function! cocoon#base#scratch#close(name) abort
  if s:find(a:name)
    execute 'silent! bwipeout!' s:find(a:name)
  endif
endfunction
