" What the editor does for language servers.

function! cocoon#servers#show_document(name, take_focus, ...) abort
  let origin = win_getid()
  let shown = filter(range(1, winnr('$')), {_, number -> getbufinfo(winbufnr(number))[0].name ==# a:name})
  if a:take_focus
    normal! m'
  endif
  try
    if empty(shown)
      let replaces = a:take_focus && empty(&buftype) && (&hidden || !&modified)
      if !cocoon#windows#open(replaces ? 'edit' : 'split', a:name)
        return
      endif
    elseif index(shown, winnr()) < 0
      call win_gotoid(win_getid(shown[0]))
    endif
    if a:0 && (a:take_focus || win_getid() != origin)
      call cocoon#windows#move_cursor(a:1)
      normal! zv
    endif
  finally
    if !a:take_focus
      call win_gotoid(origin)
    endif
  endtry
  redraw
endfunction
