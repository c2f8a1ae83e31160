" The autocommands that wire the editor's events to the layers below.

function! cocoon#events#listen(max_bytes) abort
  call cocoon#sync#buffers#watch(a:max_bytes)
  if !cocoon#sync#report#paused()
    call s:define()
  endif
endfunction

function! s:define() abort
  augroup cocoon_events
    autocmd!
    autocmd User CocoonStop autocmd! cocoon_events
    autocmd BufReadPost,FileChangedShellPost * call cocoon#sync#buffers#reloaded(+expand('<abuf>')) | call cocoon#sync#report#buffer(+expand('<abuf>'))
    autocmd BufNewFile,BufEnter,BufWinEnter,BufFilePost,FileType * call cocoon#sync#report#buffer(+expand('<abuf>'))
    autocmd OptionSet iskeyword,lisp,endofline,buftype,fileformat,shiftwidth,tabstop,expandtab call cocoon#sync#report#buffer(bufnr())
    autocmd OptionSet runtimepath call cocoon#rpc#channel#send('runtimePaths', cocoon#rpc#core#runtime_paths())
    autocmd BufWritePost * call cocoon#sync#buffers#written(+expand('<abuf>'), expand('<afile>:p'))
    autocmd BufUnload * call cocoon#sync#buffers#close(+expand('<abuf>')) | call cocoon#sync#report#schedule()
    autocmd WinEnter,WinClosed,WinScrolled,TabEnter,VimResized * call cocoon#sync#report#schedule()
    autocmd DirChanged * call cocoon#rpc#channel#send('directory', getcwd())
    autocmd CursorMoved * call cocoon#completion#typing#left() | call cocoon#sync#report#move()
    autocmd CursorHold,CursorHoldI * call cocoon#rpc#channel#send('cursorHold', cocoon#sync#windows#focus())
    autocmd InsertEnter * call cocoon#completion#typing#entered()
    autocmd User CocoonAction call cocoon#completion#typing#catch_up()
    autocmd InsertCharPre * call cocoon#completion#typing#character()
    autocmd CursorMovedI,TextChangedI,TextChangedP * call cocoon#completion#typing#changed()
    " CTRL-C leaves Insert mode without InsertLeave.
    autocmd InsertLeave * call cocoon#completion#typing#left()
    autocmd ModeChanged [iR]*:n call cocoon#completion#typing#left()
    execute "autocmd ModeChanged \<C-v>:* call cocoon#sync#block#visual_ended()"
    " A fold that opens or closes changes what is on screen, and has no event of its own.
    execute 'autocmd' exists('##SafeState') ? 'SafeState' : 'CursorMoved,CursorHold'
          \ "* if mode() ==# 'n' && empty(reg_executing()) | call cocoon#sync#windows#report_views() | endif"
    if !has('nvim')
      autocmd SafeState * if mode() !=# 'i' | call cocoon#sync#buffers#report_changes() | endif
    endif
  augroup END
  call cocoon#sync#report#now()
endfunction

function! cocoon#events#pause() abort
  call cocoon#sync#report#set_paused(1)
  silent! autocmd! cocoon_events
  call cocoon#completion#typing#left()
endfunction

function! cocoon#events#resume() abort
  call cocoon#sync#report#set_paused(0)
  if cocoon#sync#buffers#is_watching()
    call cocoon#sync#buffers#review()
    call s:define()
  endif
endfunction
