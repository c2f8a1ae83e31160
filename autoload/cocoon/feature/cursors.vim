" The keys of multiple cursors. They wait for the core, so that the keys typed after them find the cursors in place.

let s:timeout_ms = 2000

" {what} is "word", "position", a Visual mode or a motion's type.
function! cocoon#feature#cursors#toggle(what) abort
  call cocoon#sync#action#attempt('cursorsToggle', [a:what], s:timeout_ms)
endfunction

function! cocoon#feature#cursors#operator() abort
  set operatorfunc=cocoon#feature#cursors#toggle
  return 'g@'
endfunction

function! cocoon#feature#cursors#jump(step) abort
  call cocoon#sync#action#attempt('cursorsJump', [a:step], s:timeout_ms)
endfunction

function! cocoon#feature#cursors#cancel() abort
  call cocoon#sync#action#attempt('cursorsCancel', [], s:timeout_ms)
endfunction

function! cocoon#feature#cursors#block(is_visual) abort
  let [first, last] = a:is_visual ? ["'<", "'>"] : ["'[", "']"]
  let [left, right] = sort([virtcol(first), virtcol(last)], 'n')
  " After "$" a mark stands beyond its line, and the block takes the rest of every line.
  let to_end = a:is_visual && max(map([first, last], {_, mark -> col(mark) > max([len(getline(mark)), 1])}))
  let pattern = printf('.\%%>%dv', left) . (to_end ? '.*' : printf('\%%(\%%<%dv.\)*', right + 1))
  let ranges = []
  for lnum in range(line(first), line(last))
    let [_, start, end] = matchstrpos(getline(lnum), pattern)
    if start >= 0
      call add(ranges, {'start': cocoon#base#text#position(lnum, start + 1), 'end': cocoon#base#text#position(lnum, end + 1)})
    endif
  endfor
  return ranges
endfunction

" For borrow.vim.
function! cocoon#feature#cursors#mappings() abort
  return !get(b:, 'coc_cursors_activated') ? [] : [
        \ ['n', s:keys.cancelKey, '<Cmd>call cocoon#feature#cursors#cancel()<CR>'],
        \ ['n', s:keys.nextKey, '<Cmd>call cocoon#feature#cursors#jump(v:count1)<CR>'],
        \ ['n', s:keys.previousKey, '<Cmd>call cocoon#feature#cursors#jump(-v:count1)<CR>'],
        \ ]
endfunction

function! s:switch(bufnr, active) abort
  call cocoon#rpc#core#set_buffer_variable(a:bufnr, 'coc_cursors_activated', a:active)
  call cocoon#base#borrow#update('cocoon#feature#cursors#mappings', a:bufnr)
endfunction

function! cocoon#feature#cursors#begin(bufnr, keys) abort
  let s:keys = a:keys
  call s:switch(a:bufnr, 1)
endfunction

function! cocoon#feature#cursors#end(bufnr) abort
  call s:switch(a:bufnr, 0)
endfunction

function! s:end_all() abort
  for buffer in filter(getbufinfo(), "get(v:val.variables, 'coc_cursors_activated')")
    call s:switch(buffer.bufnr, 0)
  endfor
endfunction

augroup cocoon_cursors
  autocmd!
  autocmd User CocoonReset call s:end_all()
augroup END
