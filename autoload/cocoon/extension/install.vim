" The commands that install extensions and servers, and the window that shows their progress.

function! cocoon#extension#install#wanted() abort
  return get(g:, 'coc_global_extensions', [])
endfunction

function! cocoon#extension#install#wants_hints() abort
  return get(g:, 'cocoon_setup') ? v:true : v:false
endfunction

" The first thing that a new user types may come before the build has ended.
function! s:run(wait, action, args) abort
  if a:wait
    call cocoon#rpc#core#await_build()
  elseif cocoon#rpc#build#is_running()
    call cocoon#rpc#message#echo('Building; the command runs after that', 'info')
  endif
  call cocoon#rpc#core#after_build({-> s:send(a:wait, a:action, a:args)})
endfunction

" A failure sets v:errmsg but throws nothing, or `vim -c 'CocInstall -sync name | quit'` would never quit.
function! s:send(wait, action, args) abort
  try
    if !cocoon#rpc#channel#is_open() && !empty(cocoon#rpc#build#failure())
      throw cocoon#rpc#build#failure()
    endif
    call call(a:wait || !cocoon#rpc#channel#is_open() ? 'cocoon#sync#action#call' : 'cocoon#sync#action#start', [a:action, a:args])
  catch
    let v:errmsg = v:exception =~# 'gave up waiting' ? 'Interrupted' : substitute(v:exception, '^Cocoon: ', '', '')
    call cocoon#rpc#message#echo(v:errmsg, 'error')
  endtry
endfunction

function! cocoon#extension#install#add(...) abort
  call s:run(index(a:000, '-sync') >= 0, 'installExtensions', a:000)
endfunction

function! cocoon#extension#install#remove(...) abort
  call s:run(index(a:000, '-sync') >= 0, 'uninstallExtension', a:000)
endfunction

function! cocoon#extension#install#update(wait) abort
  call s:run(a:wait, 'updateExtensions', [a:wait])
endfunction

function! cocoon#extension#install#restore(...) abort
  if a:0 && a:1 !=# '-sync'
    return cocoon#rpc#message#echo(':CocRestore takes -sync or nothing', 'error')
  endif
  call s:run(a:0, 'restoreExtensions', [a:0])
endfunction

" Single files can be watched, but not uninstalled.
function! cocoon#extension#install#complete(lead, line, ...) abort
  if !cocoon#rpc#channel#is_open()
    return ''
  endif
  return join(a:line =~# 'CocW' ? cocoon#sync#action#call('loadedExtensions', [], 1000)
        \ : map(cocoon#sync#action#call('extensionStats', [], 1000) + filter(s:servers(), 'v:val.isInstalled'), 'v:val.id'), "\n")
endfunction

function! s:servers() abort
  return cocoon#rpc#channel#is_open() ? cocoon#sync#action#call('installableServers', [], 1000) : []
endfunction

function! cocoon#extension#install#complete_source(lead, ...) abort
  if a:lead =~# '^server:'
    return filter(map(s:servers(), 'v:val.id'), {_, id -> stridx(id, a:lead) == 0})
  endif
  return a:lead =~# '^-' ? ['-sync'] : map(getcompletion(a:lead, 'file'), {_, file -> escape(file =~# '^[./~]' ? file : './' . file, ' ')})
endfunction

function! cocoon#extension#install#show(name, lines, in_tab) abort
  let height = min([len(a:lines) + 1, &lines / 3])
  call cocoon#base#scratch#show(a:name, a:lines, a:in_tab ? 'tabedit' : 'botright ' . height . 'split', a:in_tab)
  for winid in win_findbuf(bufnr(a:name))
    call win_execute(winid, 'call s:set_up()')
  endfor
endfunction

function! s:set_up() abort
  setlocal nonumber norelativenumber nolist wrap linebreak winfixheight
  syntax clear
  syntax match Title /\%1l.*/
  syntax match MoreMsg /^✓/
  syntax match CocErrorSign /^✗.*/
  syntax match Comment /^….*/
  nnoremap <buffer><silent><nowait> q <Cmd>close<CR>
  nnoremap <buffer><silent> <C-c> <Cmd>call cocoon#rpc#channel#send('installInterrupted')<CR>
endfunction
