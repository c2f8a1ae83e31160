" Public functions: small pieces of interface that extensions call.

function! coc#ui#open_url(url) abort
  call cocoon#ui#url#open(a:url)
endfunction

" Shows lines in a highlight group, and keeps them in the message history.
function! coc#ui#echo_messages(group, lines) abort
  execute 'echohl' a:group ==# 'Error' ? 'ErrorMsg' : a:group
  redraw
  for line in filter(copy(a:lines), '!empty(v:val)')
    echomsg line
  endfor
  echohl None
endfunction

" The [winid, lnum, col] of the last mouse click.
function! coc#ui#get_mouse() abort
  let mouse = getmousepos()
  return [mouse.winid, mouse.line, mouse.column]
endfunction

" Shows lines in the preview window. The optional argument is a list of commands to run there.
function! coc#ui#preview_info(lines, filetype, ...) abort
  let origin = win_getid()
  pclose
  execute 'keepalt' max([1, min([len(a:lines), &previewheight])]) 'new'
  setlocal previewwindow buftype=nofile bufhidden=wipe noswapfile nobuflisted nospell nofoldenable winfixheight
  call setline(1, a:lines)
  setlocal nomodifiable
  if a:filetype =~# '^[[:alnum:]._-]\+$'
    let &l:filetype = a:filetype
  endif
  nnoremap <buffer><silent><nowait> q <Cmd>close<CR>
  for command in a:0 ? a:1 : []
    execute command
  endfor
  call win_gotoid(origin)
endfunction

" Runs the shell command "cmd" of {options} in "cwd", in a terminal, and gives that buffer's number. The window is at
" the "position" bottom or right, takes the cursor unless "keepfocus" is set, and closes after a success unless
" "autoclose" is off. "Callback" gets the exit status, the buffer's number and its lines.
function! coc#ui#open_terminal(options) abort
  if empty(get(a:options, 'cmd'))
    throw 'Cocoon: a terminal needs a "cmd"'
  endif
  let keep_focus = !empty(get(a:options, 'keepfocus'))
  let opened = {}
  call extend(opened, cocoon#extension#terminal#open({'command': a:options.cmd, 'cwd': get(a:options, 'cwd', ''), 'env': {},
        \ 'strictEnv': v:false, 'position': get(a:options, 'position', 'bottom'), 'keepFocus': keep_focus,
        \ 'Ended': {status -> s:terminal_ended(opened.bufnr, status, a:options)}}))
  if has('nvim') && !keep_focus
    startinsert
  endif
  return opened.bufnr
endfunction

function! s:terminal_ended(bufnr, status, options) abort
  let lines = getbufline(a:bufnr, 1, '$')
  if a:status == 0 && get(a:options, 'autoclose', 1)
    call cocoon#extension#terminal#close(a:bufnr)
  endif
  if has_key(a:options, 'Callback')
    call call(a:options.Callback, [a:status, a:bufnr, lines])
  endif
endfunction
