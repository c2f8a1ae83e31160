" The keys of tree views, and of their filter.

" How long a key waits for its result. A slower one is drawn when it comes.
let s:timeout_ms = 500
let [s:sent, s:served] = [0, 0]

let s:filter_keys = {"\<BS>": 'erase', "\<C-h>": 'erase', "\<C-u>": 'clear', "\<C-p>": 'older', "\<C-n>": 'newer',
      \ "\<Down>": 'next', "\<Up>": 'previous', "\<CR>": 'accept', "\<Esc>": 'cancel', "\<C-o>": 'cancel', "\<C-c>": 'cancel'}

" The keys that a mapping's notation stands for.
function! s:raw(notation) abort
  return eval('"' . escape(a:notation, '\"<') . '"')
endfunction

" What [notation, action] pairs say of a key that was typed; empty if nothing.
function! cocoon#ui#tree#keys#action(pairs, key) abort
  return get(filter(copy(a:pairs), 's:raw(v:val[0]) ==# a:key'), -1, ['', ''])[1]
endfunction

function! cocoon#ui#tree#keys#map(tree) abort
  for index in range(len(a:tree.keys))
    let lhs = cocoon#base#borrow#lhs(a:tree.keys[index][0])
    execute printf('nnoremap <buffer><nowait><silent> %s <Cmd>call <SID>pressed(%d, %d)<CR>', lhs, a:tree.id, index)
  endfor
endfunction

function! s:pressed(id, index) abort
  let tree = cocoon#ui#tree#get(a:id)
  if empty(tree)
    return
  endif
  let tree.winid = win_getid()
  call cocoon#ui#tree#keys#act(tree, tree.keys[a:index][1])
  while tree.filtering && !empty(cocoon#ui#tree#get(a:id))
    redraw
    try
      let key = getcharstr()
    catch /^Vim:Interrupt$/
      let key = "\<C-c>"
    endtry
    if empty(cocoon#ui#tree#get(a:id))
      call feedkeys(key, 'it')
    else
      call cocoon#ui#tree#keys#filter(tree, key)
    endif
  endwhile
endfunction

function! s:send(tree, action, text) abort
  let s:sent += 1
  let [serial, winid] = [s:sent, a:tree.winid]
  let [_, lnum, col; _] = getcurpos(winid)
  let character = cocoon#base#text#units(strpart(getbufline(a:tree.bufnr, lnum)[0], 0, col - 1))
  call cocoon#rpc#channel#send('treeInput', a:tree.id, {'serial': serial, 'action': a:action, 'text': a:text,
        \ 'filtering': a:tree.filtering ? v:true : v:false, 'line': lnum - 1, 'character': character})
  call cocoon#rpc#channel#wait({-> s:served >= serial}, s:timeout_ms)
endfunction

function! cocoon#ui#tree#keys#served(serial) abort
  let s:served = max([s:served, a:serial])
endfunction

" The ways out are taken here, so that they work whatever state the core is in.
function! cocoon#ui#tree#keys#act(tree, action) abort
  if a:action ==# 'close'
    call cocoon#ui#tree#close(a:tree.id)
  elseif a:action ==# 'leave'
    call cocoon#ui#tree#leave(a:tree.id)
  else
    call s:send(a:tree, a:action, '')
    let a:tree.filtering = a:action ==# 'activeFilter'
  endif
endfunction

function! cocoon#ui#tree#keys#filter(tree, key) abort
  let printable = a:key[0] !=# "\x80" && a:key !~# '[[:cntrl:]]'
  let action = printable ? 'type' : cocoon#ui#tree#keys#action(a:tree.filterKeys, a:key)
  let action = empty(action) ? get(s:filter_keys, a:key, '') : action
  if !empty(action)
    call s:send(a:tree, action, printable ? a:key : '')
    let a:tree.filtering = action !=# 'accept' && action !=# 'cancel'
  endif
endfunction
