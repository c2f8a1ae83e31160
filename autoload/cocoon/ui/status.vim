" Keeps the status lines up to date with the variables that they show.

" Fires the User autocommand {event}, for status lines that keep their own copy, and redraws them all.
function! cocoon#ui#status#changed(event) abort
  call cocoon#rpc#core#fire(a:event)
  " A redraw would wipe out a prompt, or the output above it.
  if mode() !~# '^[cr]'
    redrawstatus!
  endif
endfunction
