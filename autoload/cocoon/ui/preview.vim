" The window in which a list shows what is behind its current item.

let s:winid = 0
let s:shown = []

function! s:open(preview) abort
  let list = cocoon#ui#list#window()
  let [row, height] = [win_screenpos(list)[0], cocoon#ui#list#height()]
  let alone = winnr('$') == 1
  let room = max([min([a:preview.height, (&lines - &cmdheight - height - 3) / 2]), 1])
  if a:preview.beside || alone
    noautocmd silent keepalt belowright vnew
  else
    execute 'noautocmd silent keepalt' row > 2 ? 'aboveleft' : 'belowright' 'new'
    " The room comes from the user's windows, not from the list.
    setlocal winfixheight
    execute 'resize' room
    call win_execute(list, 'resize ' . height)
    let missing = room - winheight(0)
    call win_move_statusline(row > 2 ? winnr('k') : winnr(), row > 2 ? -missing : missing)
  endif
  call cocoon#base#scratch#make_plain()
  setlocal bufhidden=wipe winfixheight nocursorline number scrolloff=0 statusline=\ %{get(b:,'cocoon_title','')}
  silent! setlocal previewwindow
  silent! setlocal winbar=
  let [s:winid, s:shown] = [win_getid(), []]
  noautocmd call win_gotoid(list)
endfunction

function! s:colour(name, filetype) abort
  let ignored = &eventignore
  try
    set eventignore=FileType
    let &l:filetype = a:filetype
    if empty(a:filetype) && exists('#filetypedetect#BufRead')
      execute 'silent! doautocmd <nomodeline> filetypedetect BufRead' fnameescape(a:name)
    endif
    let filetype = &l:filetype
    let &l:filetype = ''
  finally
    let &eventignore = ignored
  endtry
  call cocoon#ui#syntax#start(filetype, get(g:, 'coc_list_preview_filetype'))
endfunction

function! cocoon#ui#preview#show(preview) abort
  if win_getid() != cocoon#ui#list#window()
    return
  elseif winbufnr(s:winid) < 0 || !s:winid
    call s:open(a:preview)
  endif
  let bufnr = winbufnr(s:winid)
  call cocoon#base#scratch#write(bufnr, 1, repeat([''], a:preview.skipped) + a:preview.lines)
  call setbufvar(bufnr, 'cocoon_title', a:preview.title)
  if s:shown !=# [a:preview.name, a:preview.filetype]
    let s:shown = [a:preview.name, a:preview.filetype]
    call win_execute(s:winid, 'call s:colour(a:preview.name, a:preview.filetype)')
  endif
  call cocoon#rpc#task#run('decor.set', bufnr, 'list', {'highlights': a:preview.highlights})
  let above = a:preview.offset < 0 ? winheight(s:winid) / 2 : min([a:preview.offset, winheight(s:winid) / 2])
  call win_execute(s:winid, printf("call winrestview({'topline': %d, 'lnum': %d, 'col': 0})", max([a:preview.lnum - above, 1]), a:preview.lnum))
endfunction

" The place of the list on screen, for a float to go beside it.
function! cocoon#ui#preview#room() abort
  let list = cocoon#ui#list#window()
  return win_getid() != list ? v:null
        \ : {'row': win_screenpos(list)[0] - 1, 'height': cocoon#ui#list#height(), 'rows': &lines - &cmdheight, 'columns': &columns}
endfunction

function! cocoon#ui#preview#scroll(lines) abort
  let winid = get(cocoon#ui#float#windows(), 'preview', s:winid)
  if winid && winbufnr(winid) > 0
    let [top, height, total] = winid == s:winid ? [line('w0', winid), winheight(winid), line('$', winid)]
          \ : cocoon#rpc#task#run('frame.view', winid)
    let top = max([min([top + a:lines, total - height + 1]), 1])
    if winid == s:winid
      call win_execute(winid, printf("call winrestview({'topline': %d, 'lnum': %d})", top, top))
    else
      call cocoon#rpc#task#run('frame.scrollTo', winid, top)
    endif
  endif
endfunction

function! cocoon#ui#preview#close() abort
  call cocoon#ui#float#hide('preview')
  let list = cocoon#ui#list#window()
  if s:winid && winbufnr(s:winid) > 0
    let height = cocoon#ui#list#height()
    execute 'silent! bwipeout!' winbufnr(s:winid)
    if list && winnr('$') > 1
      call win_execute(list, 'resize ' . height)
    endif
  endif
  let s:winid = 0
endfunction
