" CocTagFunc(), which answers Vim's tag commands with the servers' definitions.

" Vim expands a tag's file name if it has a wildcard, and only then takes out backslashes. So a name with such
" characters gets them escaped, and one real wildcard that matches only itself.
function! s:tag_file(name) abort
  let wild = '*?[{`''$'
  return has('win32') || escape(a:name, wild) ==# a:name ? a:name
        \ : substitute(escape(a:name, wild . '\'), '.*\zs[0-9A-Za-z]', '[&]', '')
endfunction

" Servers know of places, not of names, so only a jump from the cursor is theirs to answer.
function! cocoon#feature#tags#find(pattern, flags, info) abort
  if a:flags !~# 'c' || a:flags =~# 'i'
    return v:null
  endif
  try
    let items = cocoon#sync#action#call('definitionItems', [])
  catch /^Cocoon/
    return v:null
  endtry
  return empty(items) ? v:null : map(items, {_, item ->
        \ {'name': a:pattern, 'filename': s:tag_file(item.filename), 'cmd': printf('/\%%%dl\%%%dc/', item.lnum, item.col)}})
endfunction
