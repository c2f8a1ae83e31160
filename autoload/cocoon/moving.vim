" Going to places, with Vim's own ways back: the jump list, the tag stack and the quickfix list.

function! s:tag_here() abort
  let word = matchstr(getline('.'), '\k*\%' . col('.') . 'c\k*')
  return {'tagname': empty(word) ? expand('%:t') . ':' . line('.') : word, 'from': [bufnr()] + getpos('.')[1:]}
endfunction

function! s:push(tag) abort
  call settagstack(win_getid(), {'items': [a:tag]}, 't')
endfunction

function! cocoon#moving#push_tag() abort
  call s:push(s:tag_here())
endfunction

" :tab drop reads a buffer twice, which for a URL asks its content provider twice.
function! s:without_tab_drop(command, name) abort
  if a:command !=# 'tab drop' || a:name !~? '^\a[[:alnum:]+.-]\+:/'
        \ || (bufexists(a:name) && !empty(win_findbuf(bufadd(a:name))))
    return a:command
  endif
  return winnr('$') == 1 && empty(bufname() . &buftype) && !&modified ? 'edit' : 'tabedit'
endfunction

function! s:open(command, name) abort
  if a:name ==# getbufinfo('%')[0].name && a:command =~# '^\%(e\%[dit]\|drop\|tab drop\)$'
    return 1
  endif
  " A name that stays absolute cannot be taken for "~" or an option.
  let short = fnamemodify(a:name, ':.')
  let wildignore = &wildignore
  try
    " :drop would not find a file that 'wildignore' matches.
    noautocmd set wildignore=
    " Not :silent, which would hide whatever the editor or a plugin asks.
    return cocoon#swap#execute(printf('keepjumps %s %s', a:command, fnameescape(short =~# '^[-+~]' ? a:name : short)))
  finally
    noautocmd let &wildignore = wildignore
  endtry
endfunction

function! s:arrive(position) abort
  let [lnum, col] = cocoon#text#place(a:position)
  let far = lnum < line('w0') || lnum > line('w$')
  call cursor(lnum, col)
  if &foldopen =~# 'tag\|all' && foldclosed('.') > 0
    normal! zv
  endif
  if far
    call winrestview({'topline': max([1, line('.') - winheight(0) / 2])})
  endif
endfunction

function! cocoon#moving#jump(jump) abort
  if !win_gotoid(get(a:jump, 'winid')) && exists('w:cocViewId')
    call cocoon#tree#leave()
  endif
  let tag = s:tag_here()
  normal! m'
  let opened = s:open(s:without_tab_drop(a:jump.command, a:jump.name), a:jump.name)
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
  call cocoon#reading#mark('jump', win_getid(), highlights, 10)
  augroup cocoon_moving
    autocmd!
    if !empty(a:ranges)
      autocmd BufLeave,InsertEnter,TextChanged <buffer> call s:mark([])
    endif
  augroup END
endfunction

function! cocoon#moving#show_quickfix(items, title) abort
  call setqflist([], ' ', {'title': a:title, 'items': a:items})
  execute get(g:, 'coc_quickfix_open_command', 'copen')
  redraw
endfunction

function! cocoon#moving#offer(items) abort
  let g:coc_jump_locations = a:items
  if !empty(get(g:, 'coc_enable_locationlist', 1))
    return v:true
  endif
  call cocoon#core#fire('CocLocationsChange')
  return v:false
endfunction

" Vim expands a tag's file name if it has a wildcard, and only then takes out backslashes. So a name with such
" characters gets them escaped, and one real wildcard that matches only itself.
function! s:tag_file(name) abort
  let wild = '*?[{`''$'
  return has('win32') || escape(a:name, wild) ==# a:name ? a:name
        \ : substitute(escape(a:name, wild . '\'), '.*\zs[0-9A-Za-z]', '[&]', '')
endfunction

" CocTagFunc(). Servers know of places, not of names, so only a jump from the cursor is theirs to answer.
function! cocoon#moving#tags(pattern, flags, info) abort
  if a:flags !~# 'c' || a:flags =~# 'i'
    return v:null
  endif
  try
    let items = cocoon#rpc#call('definitionItems', [])
  catch /^Cocoon/
    return v:null
  endtry
  return empty(items) ? v:null : map(items, {_, item ->
        \ {'name': a:pattern, 'filename': s:tag_file(item.filename), 'cmd': printf('/\%%%dl\%%%dc/', item.lnum, item.col)}})
endfunction
