" What dialogs and notifications need beside floats and keys.

function! cocoon#dialog#screen() abort
  return {
        \ 'rows': &lines - &cmdheight,
        \ 'columns': &columns,
        \ 'cursor': cocoon#float#cursor(),
        \ 'hasTitles': !has('nvim') || has('nvim-0.9') ? v:true : v:false,
        \ 'promptWidth': get(g:, 'coc_prompt_win_width', 32),
        \ 'icons': {'error': get(g:, 'coc_notify_error_icon', '✗'), 'warning': get(g:, 'coc_notify_warning_icon', '⚠'),
        \   'info': get(g:, 'coc_notify_info_icon', 'ℹ')},
        \ 'floats': keys(cocoon#float#windows()),
        \ }
endfunction

" Neither editor redraws by itself while it waits for a key or for the core.
function! cocoon#dialog#show(name, float) abort
  highlight default CocPromptCursor term=reverse cterm=reverse gui=reverse
  let winid = cocoon#float#show(a:name, a:float)
  call s:redraw()
  return {'winid': winid, 'bufnr': winbufnr(winid)}
endfunction

function! cocoon#dialog#hide(name) abort
  call cocoon#float#hide(a:name)
  call s:redraw()
endfunction

function! s:redraw() abort
  if mode() !~# '^r'
    redraw
  endif
endfunction

" Listeners set up the current buffer, which must not be the user's.
function! cocoon#dialog#announce_prompt(winid) abort
  call win_execute(a:winid, "call cocoon#core#fire('CocOpenFloatPrompt')")
endfunction

function! cocoon#dialog#input(prompt, text) abort
  try
    return input(a:prompt, a:text)
  catch /^Vim:Interrupt$/
    return ''
  finally
    redraw
    echo ''
  endtry
endfunction

function! cocoon#dialog#register(name) abort
  return getreg(a:name)
endfunction

augroup cocoon_dialog
  autocmd!
  autocmd VimResized * call cocoon#channel#send('resized')
augroup END
