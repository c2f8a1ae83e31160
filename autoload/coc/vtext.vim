" Public functions: the virtual text of extensions.

" Whether a buffer has virtual text in a namespace.
function! coc#vtext#exists(bufnr, namespace) abort
  if !bufloaded(a:bufnr ? a:bufnr : bufnr())
    return 0
  endif
  let marks = coc#compat#call('buf_get_extmarks', [a:bufnr, a:namespace, 0, -1, {'details': v:true}])
  return !empty(filter(marks, {_, mark -> has_key(mark[3], 'virt_text') || has_key(mark[3], 'virt_lines')}))
endfunction
