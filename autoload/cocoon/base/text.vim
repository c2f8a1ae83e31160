" Converts between Vim's bytes and the UTF-16 units in which the core counts.

function! cocoon#base#text#units(text) abort
  let chars = strchars(a:text)
  return chars == len(a:text) ? chars : chars + len(filter(str2list(a:text), 'v:val > 0xffff'))
endfunction

" The bytes in the first {units} of {text}, or in all of it if it is shorter.
function! cocoon#base#text#bytes(text, units) abort
  if strchars(a:text) == len(a:text)
    return min([a:units, len(a:text)])
  endif
  let [chars, left] = [0, a:units]
  for code in str2list(strcharpart(a:text, 0, a:units))
    if left <= 0
      break
    endif
    let [chars, left] = [chars + 1, left - (code > 0xffff ? 2 : 1)]
  endfor
  return byteidxcomp(a:text, chars)
endfunction

function! cocoon#base#text#before_cursor() abort
  return strpart(getline('.'), 0, col('.') - 1)
endfunction

" The protocol's position for a line and a byte column, both from 1, in the current buffer.
function! cocoon#base#text#position(lnum, col) abort
  return {'line': a:lnum - 1, 'character': cocoon#base#text#units(strpart(getline(a:lnum), 0, a:col - 1))}
endfunction

function! cocoon#base#text#cursor() abort
  return cocoon#base#text#position(line('.'), col('.'))
endfunction

" [lnum, col] for the protocol's position, in the current buffer or the given one.
function! cocoon#base#text#place(position, ...) abort
  let lnum = a:position.line + 1
  return [lnum, cocoon#base#text#bytes(get(getbufline(a:0 ? a:1 : '%', lnum), 0, ''), a:position.character) + 1]
endfunction
