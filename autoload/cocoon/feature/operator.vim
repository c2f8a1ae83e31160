" Applies an action to the text of a motion.

" The keys that apply an action to the text of the next motion. The action gets the motion's type, then the arguments.
function! cocoon#feature#operator#start(action, ...) abort
  let s:operation = [a:action, a:000]
  set operatorfunc=cocoon#feature#operator#apply
  return 'g@'
endfunction

function! cocoon#feature#operator#apply(type) abort
  call cocoon#sync#action#start(s:operation[0], [a:type] + s:operation[1])
endfunction
