" Public functions: the cursor, with its line and character counted from zero.

function! coc#cursor#position() abort
  return coc#util#cursor()
endfunction

function! coc#cursor#move_to(line, character) abort
  call cocoon#sync#windows#move_cursor({'line': a:line, 'character': a:character})
endfunction

" The cursor's [row, column] on the screen.
function! coc#cursor#screen_pos() abort
  return cocoon#rpc#task#run('surface.cursor')
endfunction
