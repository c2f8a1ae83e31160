" The refactor buffer: excerpts of files, which are written back to them.

let s:count = 0
" Long enough to load and write a thousand files on a slow machine. CTRL-C ends the wait sooner.
let s:write_ms = 60000

function! cocoon#feature#refactor#open(lines, options) abort
  let origin = win_getid()
  let s:count += 1
  call cocoon#base#scratch#enter(a:options.command, '__coc_refactor__' . s:count)
  setlocal buftype=acwrite bufhidden=hide noswapfile nobuflisted modifiable nospell nowrap
  " With undo off, "u" cannot take the excerpts themselves away.
  setlocal undolevels=-1
  call setline(1, a:lines)
  setlocal undolevels< nomodified filetype=crf
  if a:options.syntax =~# '^[[:alnum:]_.-]\+$' && exists('g:syntax_on')
    let &l:syntax = a:options.syntax
  endif
  let [b:cocoon_origin, b:coc_diagnostic_disable] = [origin, 1]
  augroup cocoon_refactor
    autocmd BufWriteCmd <buffer> ++nested call s:write(+expand('<abuf>'), expand('<amatch>'))
    autocmd BufHidden <buffer> call timer_start(0, function('s:discard', [+expand('<abuf>')]))
  augroup END
  nnoremap <buffer><silent> <CR> <Cmd>call CocActionAsync('refactorVisit')<CR>
  if !empty(a:options.menuKey)
    execute 'nnoremap <buffer><silent>' cocoon#base#borrow#lhs(a:options.menuKey) "<Cmd>call CocActionAsync('refactorMenu')<CR>"
  endif
  call cocoon#sync#windows#focus()
  return bufnr()
endfunction

function! s:discard(bufnr, timer) abort
  if empty(win_findbuf(a:bufnr)) && !getbufvar(a:bufnr, '&modified')
    execute 'silent! bwipeout' a:bufnr
  endif
endfunction

function! s:write(bufnr, file) abort
  if fnamemodify(a:file, ':p') !=# getbufinfo(a:bufnr)[0].name
    if filereadable(a:file) && !v:cmdbang
      return cocoon#rpc#message#echo(a:file . ' exists (add ! to override)', 'error')
    endif
    return writefile(getbufline(a:bufnr, 1, '$'), a:file)
  endif
  if cocoon#sync#action#attempt('refactorWrite', [a:bufnr], s:write_ms) is v:true
    call setbufvar(a:bufnr, '&modified', 0)
  endif
endfunction

function! cocoon#feature#refactor#visit(name, position, in_tab) abort
  if !a:in_tab || cocoon#sync#windows#open('tabedit', a:name)
    call cocoon#ui#jump#visit(get(b:, 'cocoon_origin'), a:name, a:position)
  endif
endfunction
