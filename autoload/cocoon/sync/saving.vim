" Holds a write back while the core makes its last edits, but never for longer than the core asked.

let s:deadline = 0
let s:last_id = 0
let s:released = 0
let s:awaited = 0

function! cocoon#sync#saving#intercept(ms) abort
  let s:deadline = a:ms
  augroup cocoon_saving
    autocmd!
    if a:ms
      autocmd BufWritePre * ++nested call s:hold(expand('<afile>:p'))
      autocmd User CocoonReset let s:released = s:last_id | call cocoon#sync#saving#intercept(0)
    endif
  augroup END
endfunction

function! s:hold(file) abort
  " A core that still owes the last answer is stuck, and :wall should not wait for it once for each buffer.
  if s:released != s:last_id || cocoon#sync#report#paused() || a:file !=# getbufinfo('%')[0].name
    return
  endif
  call cocoon#sync#windows#focus()
  let s:last_id += 1
  let s:awaited = s:last_id
  try
    call cocoon#rpc#channel#send('willSave', s:last_id, bufnr())
    call cocoon#rpc#channel#wait({-> s:released == s:last_id}, s:deadline)
  finally
    let s:awaited = 0
  endtry
endfunction

function! cocoon#sync#saving#release(id) abort
  let s:released = a:id
endfunction

" Whether edits for that save are still in time.
function! cocoon#sync#saving#awaits(id) abort
  return a:id == s:awaited && a:id != s:released
endfunction
