" Highlights on a buffer, for extensions and plugins. Lines count from zero, and a {key} names a namespace.

" An empty {key} or 0 makes a new namespace; -1 stands for one that is shared.
function! cocoon#extension#extmarks#namespace(key) abort
  if type(a:key) == v:t_number && a:key > 0
    return a:key
  endif
  return cocoon#extension#portable#call('create_namespace', [empty(a:key) ? '' : a:key =~# '^coc-' ? a:key : 'coc-' . a:key])
endfunction

function! cocoon#extension#extmarks#add_item(bufnr, namespace, item, options) abort
  let length = len(get(getbufline(a:bufnr, a:item.lnum + 1), 0, ''))
  let [start, end] = [max([a:item.colStart, 0]), a:item.colEnd < 0 ? length : min([a:item.colEnd, length])]
  if start >= end
    return
  endif
  let mark = {'end_row': a:item.lnum, 'end_col': end, 'hl_group': a:item.hlGroup,
        \ 'hl_mode': get(a:item, 'combine', get(a:options, 'combine', 1)) ? 'combine' : 'replace',
        \ 'right_gravity': get(a:item, 'start_incl', get(a:options, 'start_incl')) ? v:false : v:true,
        \ 'end_right_gravity': get(a:item, 'end_incl', get(a:options, 'end_incl')) ? v:true : v:false}
  if type(get(a:options, 'priority', v:null)) == v:t_number
    let mark.priority = max([a:options.priority, 0])
  endif
  call cocoon#extension#portable#call('buf_set_extmark', [a:bufnr, a:namespace, a:item.lnum, start, mark])
endfunction

" Highlights the bytes from {start} up to {end}, or with -1 to the end of the line. Gives the namespace.
function! cocoon#extension#extmarks#add(bufnr, key, group, line, start, end, ...) abort
  let namespace = cocoon#extension#extmarks#namespace(a:key)
  let item = {'hlGroup': a:group, 'lnum': a:line, 'colStart': a:start, 'colEnd': a:end}
  call cocoon#extension#extmarks#add_item(a:bufnr ? a:bufnr : bufnr(), namespace, item, a:0 ? a:1 : {})
  return namespace
endfunction
