" The buffer that shows the last workspace edit.

function! cocoon#feature#inspect#show_edit(lines, places) abort
  let origin = win_getid()
  call cocoon#base#scratch#show('cocoon://workspace-edit', a:lines, 'botright split')
  let [b:cocoon_places, b:cocoon_origin] = [a:places, origin]
  setlocal filetype=diff nowrap
  nnoremap <buffer><silent> <CR> <Cmd>call <SID>follow_report()<CR>
  nnoremap <buffer><silent><nowait> q <Cmd>close<CR>
endfunction

function! s:follow_report() abort
  let place = b:cocoon_places[line('.') - 1]
  if place isnot v:null
    call cocoon#ui#jump#visit(b:cocoon_origin, place[0], place[1])
  endif
endfunction
