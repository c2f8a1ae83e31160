" Converts between Vim's bytes and the UTF-16 units in which the core counts. A line may be very long, so builtin
" functions do the counting: a loop in Vim script is far too slow.

let s:has_utf16 = exists('*strutf16len')
" A character that takes two units starts with one of these bytes.
let s:lead_bytes = ["\xf0", "\xf1", "\xf2", "\xf3", "\xf4"]
let s:max_loop_bytes = 256

function! cocoon#base#text#units(text) abort
  return s:has_utf16 ? strutf16len(a:text, 1) : strchars(a:text) + s:count_pairs(a:text)
endfunction

" The characters that take two units. The text is halved until a part is short, or has none of them.
function! s:count_pairs(text) abort
  if max(map(copy(s:lead_bytes), 'stridx(a:text, v:val)')) < 0
    return 0
  elseif len(a:text) <= s:max_loop_bytes
    return len(filter(str2list(a:text), 'v:val > 0xffff'))
  endif
  " Such a character has four bytes, so it is whole in exactly one of the two parts.
  let half = len(a:text) / 2
  return s:count_pairs(strpart(a:text, 0, half + 3)) + s:count_pairs(strpart(a:text, half))
endfunction

" The bytes in the first {units} of {text}, or in all of it if it is shorter.
function! cocoon#base#text#bytes(text, units) abort
  let head = strcharpart(a:text, 0, a:units)
  if len(head) <= a:units || cocoon#base#text#units(head) <= a:units
    return len(head)
  endif
  " Half as many characters as there are units left cannot be too many.
  let [bytes, left] = [0, a:units]
  while left > 0
    let part = strcharpart(strpart(head, bytes), 0, (left + 1) / 2)
    let bytes += len(part)
    let left -= cocoon#base#text#units(part)
  endwhile
  return bytes
endfunction

" The last character of {text}, with its composing characters. A pattern would be tried at each one before it.
function! cocoon#base#text#last_character(text) abort
  return matchstr(strpart(a:text, len(a:text) - s:max_loop_bytes), '.$')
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

" For virtual text, in which the editors draw a tab in different ways.
function! cocoon#base#text#expand_tabs(text) abort
  return substitute(a:text, "\t", repeat(' ', &tabstop), 'g')
endfunction
