" Visual selections, and the text objects for functions and classes.

" How long a text object waits for the server, in milliseconds.
let s:patience = 5000

function! cocoon#select#last() abort
  let [first, last] = [getpos("'<"), getpos("'>")]
  let text = getline(last[1])
  let end = min([last[2] - 1, len(text)])
  if &selection !=# 'exclusive' || visualmode() ==# 'V'
    let end += len(matchstr(strpart(text, end), '.'))
  endif
  return {'start': cocoon#text#position(first[1], first[2]), 'end': cocoon#text#position(last[1], end + 1)}
endfunction

" Starts Visual mode on the text from one [lnum, col] up to another.
function! cocoon#select#between(start, end) abort
  let [lnum, col] = a:end
  if &selection !=# 'exclusive' && a:start != a:end
    let [lnum, col] = col > 1 ? [lnum, match(strpart(getline(lnum), 0, col - 1), '.$') + 1] : [lnum - 1, col([lnum - 1, '$'])]
  endif
  " With "cmd" in 'selectmode', v would start Select mode.
  let selectmode = &selectmode
  noautocmd set selectmode=
  normal! v
  noautocmd let &selectmode = selectmode
  call cursor(a:start)
  normal! o
  call cursor(lnum, col)
endfunction

function! cocoon#select#range(range) abort
  if mode() =~# "^[vV\<C-v>]"
    execute "normal! \<Esc>"
  endif
  let start = cocoon#text#place(a:range.start)
  call cursor(start)
  call cocoon#select#between(start, cocoon#text#place(a:range.end))
endfunction

" {kind} is "function" or "class". {visual} is empty for an operator, which is given up if there is no such symbol.
function! cocoon#select#symbol(kind, inner, visual) abort
  let cursor = cocoon#text#cursor()
  let from = empty(a:visual) ? {'start': cursor, 'end': cursor} : cocoon#select#last()
  let found = v:null
  try
    let found = cocoon#rpc#call('symbolRange', [a:kind, a:inner, from], s:patience)
  catch /^Cocoon/
    let complaint = substitute(v:exception, '^Cocoon: ', '', '')
    call timer_start(0, {-> cocoon#message#echo(complaint, 'warning')})
  endtry
  if found isnot v:null
    call cocoon#select#range(found)
  elseif empty(a:visual)
    call interrupt()
  else
    normal! gv
  endif
endfunction
