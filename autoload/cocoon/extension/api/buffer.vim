" Buffers and their lines.

let s:api = {}
let s:command = ''

function! cocoon#extension#api#buffer#functions() abort
  return s:api
endfunction

" The number of the buffer with that handle, in which 0 is the current one.
function! cocoon#extension#api#buffer#number(handle) abort
  if a:handle isnot 0 && (type(a:handle) != v:t_number || !bufexists(a:handle))
    throw 'Invalid buffer id: ' . string(a:handle)
  endif
  return a:handle ? a:handle : bufnr()
endfunction

let s:number = function('cocoon#extension#api#buffer#number')

" Runs a command with a buffer as the current one, and leaves the windows as they are.
function! cocoon#extension#api#buffer#execute(handle, command) abort
  let bufnr = s:number(a:handle)
  if bufnr == bufnr()
    execute a:command
  elseif !empty(win_findbuf(bufnr))
    call win_execute(win_findbuf(bufnr)[0], a:command)
  else
    " Only an autocommand can enter a buffer that has no window.
    call bufload(bufnr)
    let s:command = a:command
    call autocmd_add([{'group': 'cocoon_api_buffer', 'event': 'User', 'bufnr': bufnr, 'cmd': 'execute s:command'}])
    try
      silent doautoall <nomodeline> cocoon_api_buffer User
    finally
      autocmd! cocoon_api_buffer
    endtry
  endif
endfunction

function! s:api.get_current_buf() abort
  return bufnr()
endfunction

function! s:api.set_current_buf(handle) abort
  execute 'buffer' s:number(a:handle)
endfunction

function! s:api.list_bufs() abort
  return filter(range(1, bufnr('$')), 'bufexists(v:val)')
endfunction

function! s:api.create_buf(listed, scratch) abort
  let bufnr = bufadd('')
  if a:scratch
    call setbufvar(bufnr, '&buftype', 'nofile')
    call setbufvar(bufnr, '&bufhidden', 'hide')
    call setbufvar(bufnr, '&swapfile', 0)
    call setbufvar(bufnr, '&modeline', 0)
  endif
  noautocmd silent call bufload(bufnr)
  call setbufvar(bufnr, '&buflisted', a:listed ? 1 : 0)
  return bufnr
endfunction

function! s:api.buf_delete(handle, options) abort
  execute (get(a:options, 'unload') ? 'bunload' : 'bwipeout') . (get(a:options, 'force') ? '!' : '') s:number(a:handle)
endfunction

function! s:api.buf_is_valid(handle) abort
  return !a:handle || bufexists(a:handle) ? v:true : v:false
endfunction

function! s:api.buf_is_loaded(handle) abort
  return !a:handle || bufloaded(a:handle) ? v:true : v:false
endfunction

function! s:api.buf_get_name(handle) abort
  return getbufinfo(s:number(a:handle))[0].name
endfunction

function! s:api.buf_set_name(handle, name) abort
  call cocoon#extension#api#buffer#execute(a:handle, empty(a:name) ? 'silent 0file' : 'silent file ' . fnameescape(a:name))
endfunction

function! s:api.buf_get_changedtick(handle) abort
  return getbufvar(s:number(a:handle), 'changedtick')
endfunction

function! s:api.buf_line_count(handle) abort
  let info = getbufinfo(s:number(a:handle))[0]
  return info.loaded ? info.linecount : 0
endfunction

function! s:api.buf_get_mark(handle, name) abort
  let bufnr = s:number(a:handle)
  let marks = filter(getmarklist(bufnr) + getmarklist(), {_, mark -> mark.mark ==# "'" . a:name && mark.pos[0] == bufnr})
  return empty(marks) ? [0, 0] : [marks[0].pos[1], marks[0].pos[2] - 1]
endfunction

" An index from zero, or from the end if negative, as one within the buffer.
function! s:index(bufnr, index, strict) abort
  let total = s:api.buf_line_count(a:bufnr)
  let index = a:index < 0 ? total + 1 + a:index : a:index
  if a:strict && (index < 0 || index > total)
    throw 'Index out of bounds'
  endif
  return max([0, min([index, total])])
endfunction

function! s:api.buf_get_lines(handle, start, end, strict) abort
  let bufnr = s:number(a:handle)
  return bufloaded(bufnr) ? getbufline(bufnr, s:index(bufnr, a:start, a:strict) + 1, s:index(bufnr, a:end, a:strict)) : []
endfunction

function! s:api.buf_set_lines(handle, start, end, strict, lines) abort
  let bufnr = s:number(a:handle)
  call bufload(bufnr)
  let [start, end] = [s:index(bufnr, a:start, a:strict), s:index(bufnr, a:end, a:strict)]
  if start > end
    throw "'start' is higher than 'end'"
  elseif !getbufvar(bufnr, '&modifiable')
    throw "Buffer is not 'modifiable'"
  elseif match(a:lines, "\n") >= 0
    throw 'A replacement line contains newlines'
  endif
  let shared = min([len(a:lines), end - start])
  if shared
    call cocoon#sync#edit#set_lines(bufnr, start + 1, a:lines[: shared - 1])
  endif
  if len(a:lines) > shared
    call appendbufline(bufnr, start + shared, a:lines[shared :])
  elseif start + shared < end
    silent call deletebufline(bufnr, start + shared + 1, end)
  endif
endfunction

function! s:api.buf_get_offset(handle, index) abort
  let bufnr = s:number(a:handle)
  if !bufloaded(bufnr)
    return -1
  endif
  let lines = s:api.buf_get_lines(bufnr, 0, a:index, v:true)
  let unended = len(lines) == s:api.buf_line_count(bufnr) && !getbufvar(bufnr, '&eol')
        \ && (getbufvar(bufnr, '&binary') || !getbufvar(bufnr, '&fixeol'))
  return len(join(lines, '')) + len(lines) - unended
endfunction

function! s:api.get_current_line() abort
  return getline('.')
endfunction

function! s:api.set_current_line(text) abort
  call s:api.buf_set_lines(0, line('.') - 1, line('.'), v:true, [a:text])
endfunction

function! s:api.del_current_line() abort
  call s:api.buf_set_lines(0, line('.') - 1, line('.'), v:true, [])
endfunction
