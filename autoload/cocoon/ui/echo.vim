" Echoes a line with its highlights.

" The spans of {line} are in order and apart.
function! cocoon#ui#echo#line(line) abort
  if mode() =~# '^[cr]'
    return
  endif
  let room = v:echospace + (&cmdheight - 1) * &columns - 1
  let text = strdisplaywidth(a:line.text) > room ? matchstr(a:line.text, '^.*\%<' . room . 'v') . '…' : a:line.text
  let done = 0
  redraw
  echo ''
  for [start, end, group] in a:line.spans
    let [start, end] = [cocoon#base#text#bytes(text, start), cocoon#base#text#bytes(text, end)]
    echon strpart(text, done, start - done)
    execute 'echohl' group
    echon strpart(text, start, end - start)
    echohl None
    let done = end
  endfor
  echon strpart(text, done)
endfunction
