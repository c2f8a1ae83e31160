" Echoes a line with its highlights.

function! s:echo(text, spans) abort
  let chunks = []
  let done = 0
  for [start, end, group] in a:spans
    let [start, end] = [cocoon#base#text#bytes(a:text, start), cocoon#base#text#bytes(a:text, end)]
    let chunks += [[strpart(a:text, done, start - done), 'None'], [strpart(a:text, start, end - start), group]]
    let done = end
  endfor
  call add(chunks, [strpart(a:text, done), 'None'])
  redraw
  " A plugin that draws messages would take each :echon for one.
  if has('nvim')
    return nvim_echo(chunks, v:false, {})
  endif
  echo ''
  for [text, group] in chunks
    execute 'echohl' group
    echon text
  endfor
  echohl None
endfunction

" The spans of {line} are in order and apart.
function! cocoon#ui#echo#line(line) abort
  if mode() =~# '^[cr]'
    return
  endif
  let short = cocoon#rpc#message#shorten(a:line.text)
  let long = strcharpart(a:line.text, 0, &columns * &lines / 4)
  if &cmdheight || short ==# a:line.text || !cocoon#rpc#message#echo_whole(long, {-> s:echo(long, a:line.spans)})
    call s:echo(short, a:line.spans)
  endif
endfunction
