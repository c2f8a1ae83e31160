" Drawing that an <expr> mapping has refused, and that nobody waits for. src/editor/lock.ts has the core's part.

let s:pause_ms = 20
let s:waiting = []

" Calls {Draw} now or, in its turn, once text can change again. {Draw} may be broken off and called again.
function! cocoon#base#lock#retry(Draw) abort
  call add(s:waiting, a:Draw)
  if len(s:waiting) == 1
    call s:attempt(0)
  endif
endfunction

function! cocoon#base#lock#is_refusal(error) abort
  return a:error =~# '\<E\%(565\|523\):'
endfunction

function! s:attempt(_) abort
  let locked = 0
  try
    call s:waiting[0]()
  catch /\<E\%(565\|523\):/
    let locked = 1
  finally
    let s:waiting = s:waiting[locked ? 0 : 1 :]
    if !empty(s:waiting)
      call timer_start(locked ? s:pause_ms : 0, function('s:attempt'))
    endif
  endtry
endfunction
