" The text objects for functions and classes.

" How long a text object waits for the server, in milliseconds.
let s:timeout_ms = 5000

" {kind} is "function" or "class". {visual} is empty for an operator, which is given up if there is no such symbol.
function! cocoon#feature#symbols#select(kind, inner, visual) abort
  let cursor = cocoon#base#text#cursor()
  let from = empty(a:visual) ? {'start': cursor, 'end': cursor} : cocoon#ui#select#last(a:visual)
  let found = v:null
  try
    let found = cocoon#sync#action#call('symbolRange', [a:kind, a:inner, from], s:timeout_ms)
  catch /^Cocoon/
    let reason = substitute(v:exception, '^Cocoon: ', '', '')
    call timer_start(0, {-> cocoon#rpc#message#echo(reason, 'warning')})
  endtry
  if found isnot v:null
    call cocoon#ui#select#range(found)
  elseif empty(a:visual)
    call interrupt()
  else
    normal! gv
  endif
endfunction
