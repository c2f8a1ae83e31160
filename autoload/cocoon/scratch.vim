" Read-only buffers for logs and reports, by name.

let s:buffers = {}

function! s:find(name) abort
  let bufnr = get(s:buffers, a:name, -1)
  return bufloaded(bufnr) ? bufnr : 0
endfunction

function! s:write(bufnr, first, lines) abort
  call setbufvar(a:bufnr, '&modifiable', 1)
  call setbufline(a:bufnr, a:first, a:lines)
  silent! call deletebufline(a:bufnr, a:first + len(a:lines), '$')
  call setbufvar(a:bufnr, '&modifiable', 0)
endfunction

function! cocoon#scratch#show(name, lines, command, ...) abort
  let origin = win_getid()
  let bufnr = s:find(a:name)
  if !bufnr || !win_gotoid(bufwinid(bufnr))
    silent execute a:command fnameescape(a:name)
    setlocal buftype=nofile bufhidden=wipe noswapfile nobuflisted undolevels=-1 nospell
    let s:buffers[a:name] = bufnr()
  endif
  call s:write(bufnr(), 1, a:lines)
  if a:0 && !a:1
    call win_gotoid(origin)
  endif
endfunction

" A window whose cursor is on the last line follows the new text.
function! cocoon#scratch#extend(name, lines) abort
  let bufnr = s:find(a:name)
  if !bufnr
    return v:false
  endif
  let last = getbufinfo(bufnr)[0].linecount
  let following = filter(win_findbuf(bufnr), {_, winid -> line('.', winid) == last})
  call s:write(bufnr, last, a:lines)
  for winid in following
    call win_execute(winid, "call cursor('$', 1)")
  endfor
  return v:true
endfunction

function! cocoon#scratch#replace(name, lines) abort
  if s:find(a:name)
    call s:write(s:find(a:name), 1, a:lines)
  endif
endfunction

function! cocoon#scratch#close(name) abort
  if s:find(a:name)
    execute 'silent! bwipeout!' s:find(a:name)
  endif
endfunction
