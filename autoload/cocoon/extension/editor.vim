" What the extension API asks about the editor and its windows.

function! cocoon#extension#editor#restart_core() abort
  call timer_start(0, {-> cocoon#rpc#core#restart()})
endfunction

function! cocoon#extension#editor#environment() abort
  return {'runtimepath': join(cocoon#rpc#core#runtime_paths(), ','), 'guicursor': &guicursor, 'progpath': v:progpath,
        \ 'columns': &columns, 'lines': &lines, 'cmdheight': &cmdheight, 'background': &background,
        \ 'isCygwin': has('win32unix'), 'isMacvim': has('gui_macvim'), 'terminal': has('nvim') || has('terminal')}
endfunction

" Extensions are told only of the optional flags that are on.
function! cocoon#extension#editor#format_options(bufnr) abort
  return filter(cocoon#feature#format#options(a:bufnr ? a:bufnr : bufnr()), {name, value -> name ==# 'insertSpaces' || value isnot v:false})
endfunction

function! cocoon#extension#editor#describe_window(winid, bufnr) abort
  let winnr = win_id2tabwin(a:winid)[1]
  return !winnr || !bufexists(a:bufnr) ? {} : {'tabpageid': cocoon#extension#portable#call('win_get_tabpage', [a:winid]), 'winnr': winnr,
        \ 'options': cocoon#extension#editor#format_options(a:bufnr)}
endfunction

function! cocoon#extension#editor#describe_menu() abort
  let menu = cocoon#completion#menu#info()
  if menu.size
    let menu.scrollbar = menu.scrollbar ? v:true : v:false
    let menu.move = get(cocoon#completion#menu#current(), 'moved') ? v:true : v:false
  endif
  return menu
endfunction
