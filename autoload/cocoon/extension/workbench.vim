" What VS Code's extensions do to buffers and windows, beyond what the features need.

let s:looks = {}

function! cocoon#extension#workbench#selection() abort
  if mode() !~? "^[vs\<C-v>\<C-s>]"
    return v:null
  endif
  let [anchor, active] = [getpos('v')[1:2], getpos('.')[1:2]]
  let is_reversed = anchor[0] > active[0] || (anchor[0] == active[0] && anchor[1] > active[1])
  let [first, last] = is_reversed ? [active, anchor] : [anchor, active]
  if mode() =~# '[VS]'
    let first[1] = 1
    let last[1] = col([last[0], '$'])
  elseif &selection !=# 'exclusive'
    let last[1] += len(matchstr(getline(last[0]), '.', last[1] - 1))
  endif
  return map([anchor, active], {_, place -> cocoon#base#text#position(place[0], place[1])})
endfunction

function! cocoon#extension#workbench#select(winid, range) abort
  if a:winid == win_getid() && a:range.start != a:range.end && mode() !~# '^[iRct]'
    call cocoon#ui#select#range(a:range)
  else
    call win_execute(a:winid, 'call cocoon#sync#windows#move_cursor(a:range.end)')
  endif
  call cocoon#extension#portable#redraw()
endfunction

function! cocoon#extension#workbench#reveal(winid, line) abort
  if a:line + 1 < line('w0', a:winid) || a:line + 1 > line('w$', a:winid)
    call win_execute(a:winid, 'call cursor(a:line + 1, 1) | normal! zvzz')
    call cocoon#extension#portable#redraw()
  endif
endfunction

function! cocoon#extension#workbench#set_options(bufnr, options) abort
  for [name, value] in items(a:options)
    " Setting 'fileformat' to what it is would mark the buffer as modified.
    if bufloaded(a:bufnr) && getbufvar(a:bufnr, '&' . name) isnot# value
      call setbufvar(a:bufnr, '&' . name, value)
    endif
  endfor
  call cocoon#sync#buffers#suspect(a:bufnr)
  call cocoon#sync#buffers#flush()
endfunction

function! cocoon#extension#workbench#save(bufnr) abort
  let winid = get(win_findbuf(a:bufnr), 0)
  if winid
    call win_execute(winid, 'update')
  else
    call cocoon#sync#files#write([a:bufnr])
  endif
  return getbufvar(a:bufnr, '&modified') ? v:false : v:true
endfunction

function! cocoon#extension#workbench#load(name) abort
  let scheme = matchstr(a:name, '^\a[[:alnum:]+.-]\+:')
  if !empty(scheme) && stridx(execute('autocmd BufReadCmd'), ' ' . scheme) < 0
    return 0
  endif
  let listed = buflisted(a:name)
  let bufnr = cocoon#sync#buffers#load(a:name)
  call setbufvar(bufnr, '&buflisted', listed)
  return bufnr
endfunction

function! cocoon#extension#workbench#create_buffer(lines, filetype) abort
  let bufnr = bufadd('')
  call bufload(bufnr)
  call setbufline(bufnr, 1, a:lines)
  " Text that the user has never seen must not keep them from quitting.
  call cocoon#extension#workbench#set_options(bufnr, {'modified': 0, 'bufhidden': 'hide', 'filetype': a:filetype})
  return bufnr
endfunction

function! cocoon#extension#workbench#show_buffer(bufnr, beside, keep_focus) abort
  let origin = win_getid()
  if !win_gotoid(bufwinid(a:bufnr))
    call setbufvar(a:bufnr, '&buflisted', 1)
    execute a:beside || a:keep_focus ? 'vertical rightbelow sbuffer' : 'hide buffer' a:bufnr
  endif
  let winid = win_getid()
  if a:keep_focus
    call win_gotoid(origin)
  endif
  call cocoon#sync#windows#report_views()
  call cocoon#extension#portable#redraw()
  return winid
endfunction

function! cocoon#extension#workbench#close_buffer(bufnr) abort
  if getbufvar(a:bufnr, '&modified')
    return v:false
  endif
  execute 'silent! bdelete' a:bufnr
  return v:true
endfunction

function! cocoon#extension#workbench#filetypes() abort
  return getcompletion('', 'filetype')
endfunction

function! cocoon#extension#workbench#define_highlight(group, look) abort
  let s:looks[a:group] = a:look
  let [foreground, background, attributes] = map([a:look.foreground, a:look.background, join(a:look.attributes, ',')],
        \ {_, value -> empty(value) ? 'NONE' : value})
  execute printf('highlight %s guifg=%s guibg=%s gui=%s cterm=%s', a:group, foreground, background, attributes, attributes)
endfunction

function! cocoon#extension#workbench#read_clipboard() abort
  return getreg(has('clipboard') ? '+' : '"')
endfunction

function! cocoon#extension#workbench#write_clipboard(text) abort
  call setreg(has('clipboard') ? '+' : '"', a:text)
endfunction

augroup cocoon_workbench
  autocmd!
  autocmd ColorScheme * call map(copy(s:looks), function('cocoon#extension#workbench#define_highlight'))
augroup END
