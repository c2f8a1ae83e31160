" Makes a word that the menu types one unit to indenting. Typed letter by letter, "exceptions" would be indented as
" "except", and stay there.

" CTRL-V keeps a character from indenting, also when dot or a macro repeats it. Before these it starts a number.
let s:escapable = '[^[:digit:]oOuUxX]'

let s:max_context_bytes = 500

" The end of a long line, which is all that the patterns need. The dot keeps it from passing for the line's start.
function! s:context(before) abort
  return len(a:before) > s:max_context_bytes ? '.' . strpart(a:before, len(a:before) - s:max_context_bytes) : a:before
endfunction

function! s:keys() abort
  return !empty(&indentexpr) ? &indentkeys : &cindent ? &cinkeys : ''
endfunction

" A pattern for each key that is a word. See :help indentkeys-format
function! s:word_patterns() abort
  let patterns = []
  for key in split(s:keys(), ',')
    let parts = matchlist(key ==# 'e' ? '0=else' : key, '^\*\=\(0\=\)=\(\~\=\)\(.\+\)')
    if !empty(parts)
      call add(patterns, (empty(parts[1]) ? '\k\@<!' : '\%(^\s*\)\@<=') . (empty(parts[2]) ? '\C' : '\c') . '\V' . escape(parts[3], '\'))
    endif
  endfor
  return patterns
endfunction

" A pattern for the characters of {typed} that would indent the line if they were typed after {before}.
function! cocoon#completion#indent#triggers(before, typed) abort
  let punctuation = substitute(s:keys(), '[^[:punct:]]\|,', '', 'g') . (&smartindent ? '{}#' : '')
  let triggers = empty(punctuation) ? [] : ['[' . escape(punctuation, '\]^-') . ']']
  let before = s:context(a:before)
  let line = before . a:typed
  for pattern in s:word_patterns()
    let end = matchend(line, pattern, 0, 1)
    while end > 0
      if end > len(before)
        call add(triggers, '\%' . (end - len(before)) . 'c' . s:escapable)
      endif
      let end = matchend(line, pattern, end, 1)
    endwhile
  endfor
  return '\%(' . (empty(triggers) ? '\%^\%$.' : join(triggers, '\|')) . '\)'
endfunction

" If a key such as "=end" starts a word that {typed} completes: the text from that key on. As after Vim's own
" completion, the line is then indented once, with the whole word in it.
function! cocoon#completion#indent#keyword(before, typed) abort
  let before = s:context(a:before)
  let line = before . a:typed
  let from = match(before, '\k*$')
  let starts = filter(map(s:word_patterns(), {_, pattern -> match(line, pattern, from, 1)}), 'v:val >= 0')
  return empty(starts) ? '' : strpart(line, min(starts))
endfunction

" The options with which only the last character of {keyword} indents the line.
function! cocoon#completion#indent#at_end_of(keyword) abort
  let key = '=' . matchstr(a:keyword, '[^,]*$')
  return {'&l:indentkeys': key, '&l:cinkeys': key}
endfunction

" For a macro, which cannot set those options around its keys.
function! cocoon#completion#indent#now() abort
  if index(split(s:keys(), ','), '!^F') >= 0
    call feedkeys("\<C-f>", 'in')
  endif
endfunction
