" Keeps the core's documents in step with the buffers. The module "changes" tracks their text.

" -1 until there is a core to tell.
let s:max_bytes = -1
" What the core was last told of each buffer.
let s:known = {}
" Buffers that may differ from that.
let s:suspects = {}
" Buffers that wait for a content provider. Attaching one would show servers and extensions a document that is empty
" and has no filetype, and close it a moment later.
let s:reading = {}

function! cocoon#sync#buffers#watch(max_bytes) abort
  " The last core may have gone while autocommands were ignored.
  if cocoon#sync#buffers#is_watching()
    call s:forget()
  endif
  let s:max_bytes = a:max_bytes
  call cocoon#sync#buffers#review()
endfunction

function! cocoon#sync#buffers#is_watching() abort
  return s:max_bytes >= 0
endfunction

function! cocoon#sync#buffers#review() abort
  for bufnr in keys(s:known) + map(getbufinfo({'bufloaded': 1}), 'v:val.bufnr')
    call cocoon#sync#buffers#suspect(bufnr)
  endfor
endfunction

function! s:forget() abort
  for bufnr in keys(s:known)
    call cocoon#rpc#task#run('changes.detach', +bufnr)
  endfor
  let [s:max_bytes, s:known, s:suspects, s:reading] = [-1, {}, {}, {}]
endfunction

function! cocoon#sync#buffers#suspect(bufnr) abort
  let s:suspects[a:bufnr] = 1
endfunction

function! cocoon#sync#buffers#set_reading(bufnr, reading) abort
  call filter(extend(s:reading, {a:bufnr : a:reading}), 'v:val')
  call cocoon#sync#buffers#suspect(a:bufnr)
endfunction

function! cocoon#sync#buffers#is_reading(bufnr) abort
  return has_key(s:reading, a:bufnr)
endfunction

" Tells the core of every change in every buffer.
function! cocoon#sync#buffers#flush() abort
  call s:flush(v:true)
endfunction

" The same for the changes that an event has told of. Its cost does not grow with the number of buffers.
function! cocoon#sync#buffers#flush_noticed() abort
  call s:flush(v:false)
endfunction

function! s:flush(scan) abort
  if s:max_bytes < 0
    return
  endif
  let bufnrs = map(keys(s:suspects), '+v:val')
  if len(bufnrs) > 1 && has_key(s:suspects, bufnr())
    " The current buffer comes first, so that it is the one whose project a server starts in.
    call insert(bufnrs, remove(bufnrs, index(bufnrs, bufnr())))
  endif
  let s:suspects = {}
  for bufnr in bufnrs
    call s:check_info(bufnr)
  endfor
  call s:report_changes(bufnrs, a:scan)
endfunction

function! cocoon#sync#buffers#report_changes() abort
  call s:report_changes([], v:false)
endfunction

function! s:report_changes(bufnrs, scan) abort
  let updates = cocoon#rpc#task#run('changes.takeAll', a:bufnrs, a:scan)
  " A Vim9 function gives 0 when CTRL-C ends it.
  if !empty(updates)
    call cocoon#rpc#channel#send_each('changed', updates)
  endif
endfunction

function! s:refusal(bufnr, variables) abort
  let buftype = getbufvar(a:bufnr, '&buftype')
  if has_key(s:reading, a:bufnr)
    return 'its text has yet to be provided'
  elseif empty(get(a:variables, 'enabled', 1))
    return 'b:coc_enabled is 0'
  elseif !empty(buftype) && buftype !=# 'acwrite' && empty(get(a:variables, 'force_attach'))
    return "its 'buftype' is " . buftype
  endif
  return cocoon#rpc#task#run('changes.size', a:bufnr) > s:max_bytes ? 'it is larger than coc.preferences.maxFileSize' : ''
endfunction

function! s:describe(bufnr) abort
  let variables = {}
  for [name, Value] in items(filter(copy(getbufvar(a:bufnr, '')), 'stridx(v:key, "coc_") == 0'))
    if name =~# '^coc_\%(diagnostic_info\|diagnostic_map\|current_function\)\@!' && type(Value) != v:t_func
      let variables[name[4:]] = deepcopy(Value)
    endif
  endfor
  let eol = getbufvar(a:bufnr, '&endofline') || getbufvar(a:bufnr, 'cocoon_wrote_eol', 0)
  return {
        \ 'bufnr': a:bufnr,
        \ 'name': getbufinfo(a:bufnr)[0].name,
        \ 'filetype': getbufvar(a:bufnr, '&filetype'),
        \ 'buftype': getbufvar(a:bufnr, '&buftype'),
        \ 'refusal': s:refusal(a:bufnr, variables),
        \ 'reading': has_key(s:reading, a:bufnr) ? v:true : v:false,
        \ 'eol': eol ? v:true : v:false,
        \ 'iskeyword': getbufvar(a:bufnr, '&iskeyword') . (getbufvar(a:bufnr, '&lisp') ? ',-' : ''),
        \ 'fileformat': getbufvar(a:bufnr, '&fileformat'),
        \ 'indentation': map({'shiftwidth': 0, 'tabstop': 0, 'expandtab': 0}, 'getbufvar(a:bufnr, "&" . v:key)'),
        \ 'variables': variables,
        \ }
endfunction

function! s:check(bufnr) abort
  call s:check_info(a:bufnr)
  call s:report(a:bufnr, v:false)
endfunction

function! s:check_info(bufnr) abort
  if !bufloaded(a:bufnr) || getbufvar(a:bufnr, 'cocoon_float', 0)
    return cocoon#sync#buffers#close(a:bufnr)
  endif
  let info = s:describe(a:bufnr)
  let known = get(s:known, a:bufnr, {})
  if info ==# known
    return
  endif
  let s:known[a:bufnr] = info
  if empty(known) || [info.name, info.filetype, info.refusal] !=# [known.name, known.filetype, known.refusal]
    call cocoon#rpc#task#run('changes.detach', a:bufnr)
    let lines = empty(info.refusal) ? cocoon#rpc#task#run('changes.attach', a:bufnr) : ['']
    call cocoon#rpc#channel#send('opened', info, getbufvar(a:bufnr, 'changedtick'), lines)
  else
    call s:report(a:bufnr, v:false)
    call cocoon#rpc#channel#send('bufferInfoChanged', info)
  endif
endfunction

function! s:report(bufnr, trusted, ...) abort
  let update = cocoon#rpc#task#run('changes.take', a:bufnr, a:trusted)
  if update isnot v:null
    call call('cocoon#rpc#channel#send', ['changed', update] + a:000)
  endif
endfunction

function! cocoon#sync#buffers#close(bufnr) abort
  if has_key(s:reading, a:bufnr)
    unlet s:reading[a:bufnr]
  endif
  if has_key(s:known, a:bufnr)
    unlet s:known[a:bufnr]
    call cocoon#rpc#task#run('changes.detach', a:bufnr)
    call cocoon#rpc#channel#send('closed', a:bufnr)
  endif
endfunction

function! cocoon#sync#buffers#reopen(bufnr) abort
  call cocoon#sync#buffers#close(a:bufnr)
  call s:check(a:bufnr)
endfunction

function! cocoon#sync#buffers#reloaded(bufnr) abort
  silent! call remove(getbufvar(a:bufnr, ''), 'cocoon_wrote_eol')
  call cocoon#rpc#task#run('changes.invalidate', a:bufnr)
endfunction

function! cocoon#sync#buffers#written(bufnr, file) abort
  if a:file !=# getbufinfo(a:bufnr)[0].name
    return
  endif
  " With 'fixendofline' the file now has its last line break, although 'endofline' stays off.
  call setbufvar(a:bufnr, 'cocoon_wrote_eol', getbufvar(a:bufnr, '&fixendofline') && !getbufvar(a:bufnr, '&binary'))
  " Writing moves the change tick by itself.
  call s:report(a:bufnr, v:true)
  call s:check(a:bufnr)
  call cocoon#rpc#channel#send('saved', a:bufnr)
endfunction

function! cocoon#sync#buffers#load(name, listed = 1) abort
  let bufnr = bufadd(a:name)
  let shortmess = &shortmess
  if !bufloaded(bufnr)
    call cocoon#sync#swap#postpone(bufnr)
  endif
  try
    " A swap file is asked about when the file is to be changed. Vim's :silent would hide a plugin's confirm().
    set shortmess+=AOt
    execute has('nvim') ? 'silent' : '' 'call bufload(bufnr)'
  finally
    let &shortmess = shortmess
  endtry
  call setbufvar(bufnr, '&buflisted', a:listed)
  call s:check(bufnr)
  return bufnr
endfunction

function! cocoon#sync#buffers#edit(bufnr, edit) abort
  if a:edit.save && !cocoon#sync#saving#awaits(a:edit.save)
    throw 'The buffer has been written meanwhile'
  endif
  call s:check(a:bufnr)
  if !bufloaded(a:bufnr) || getbufvar(a:bufnr, 'changedtick') != a:edit.tick
    return v:false
  elseif !getbufvar(a:bufnr, '&modifiable')
    throw printf("%s cannot be changed: 'modifiable' is off", bufname(a:bufnr))
  elseif a:bufnr == bufnr() && cocoon#sync#block#is_broken_by(a:edit.edits)
    return 'inBlock'
  endif
  call cocoon#sync#edit#apply(a:bufnr, a:edit.edits, a:edit.joinUndo)
  call s:report(a:bufnr, v:false, v:true)
  if a:edit.addEol
    call setbufvar(a:bufnr, '&endofline', 1)
    call s:check(a:bufnr)
  endif
  return v:true
endfunction

augroup cocoon_buffers
  autocmd!
  autocmd User CocoonStop call s:forget()
augroup END
