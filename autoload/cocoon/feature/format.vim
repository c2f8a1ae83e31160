" What a formatter is told of a buffer.

function! cocoon#feature#format#lines() abort
  return [v:lnum - 1, v:lnum - 1 + v:count]
endfunction

function! cocoon#feature#format#options(bufnr) abort
  let On = {name -> empty(getbufvar(a:bufnr, name)) ? v:false : v:true}
  let shiftwidth = getbufvar(a:bufnr, '&shiftwidth')
  return {
        \ 'tabSize': shiftwidth ? shiftwidth : getbufvar(a:bufnr, '&tabstop'),
        \ 'insertSpaces': On('&expandtab'),
        \ 'insertFinalNewline': On('&endofline'),
        \ 'trimTrailingWhitespace': On('coc_trim_trailing_whitespace'),
        \ 'trimFinalNewlines': On('coc_trim_final_newlines'),
        \ }
endfunction
