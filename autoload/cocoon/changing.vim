" The editor's part in formatting and code actions.

" The keys that apply an action to the text of the next motion. The action gets the motion's type, then the arguments.
function! cocoon#changing#operator(action, ...) abort
  let s:operation = [a:action, a:000]
  set operatorfunc=cocoon#changing#operate
  return 'g@'
endfunction

function! cocoon#changing#operate(type) abort
  call cocoon#rpc#start(s:operation[0], [a:type] + s:operation[1])
endfunction

function! cocoon#changing#selection(mode) abort
  let is_visual = len(a:mode) == 1
  let [first, last] = is_visual ? [getpos("'<"), getpos("'>")] : [getpos("'["), getpos("']")]
  if first[1] == 0
    throw 'Nothing has been selected in this buffer'
  elseif a:mode ==# 'V' || a:mode ==# 'line'
    return {'start': {'line': first[1] - 1, 'character': 0}, 'end': {'line': last[1], 'character': 0}}
  endif
  let text = getline(last[1])
  let column = min([last[2], len(text) + 1])
  if !is_visual || &selection !=# 'exclusive' || first == last
    let column += len(matchstr(text, '.', column - 1))
  endif
  return {'start': cocoon#text#position(first[1], first[2]), 'end': cocoon#text#position(last[1], column)}
endfunction

function! cocoon#changing#lines_to_format() abort
  return [v:lnum - 1, v:lnum - 1 + v:count]
endfunction

function! cocoon#changing#format_options(bufnr) abort
  let On = {name -> empty(getbufvar(a:bufnr, name)) ? v:false : v:true}
  let shiftwidth = getbufvar(a:bufnr, '&shiftwidth')
  return {
        \ 'tabSize': shiftwidth ? shiftwidth : getbufvar(a:bufnr, '&tabstop'),
        \ 'insertSpaces': On('&expandtab'),
        \ 'insertFinalNewline': On('&endofline'),
        \ 'trimTrailingWhitespace': On('coc_trim_trailing_whitespace'),
        \ 'trimFinalNewlines': On('coc_trim_final_newlines'),
        \ }
endfunction

function! cocoon#changing#show_report(lines, places) abort
  let origin = win_getid()
  call cocoon#scratch#show('cocoon://workspace-edit', a:lines, 'botright split')
  let [b:cocoon_places, b:cocoon_origin] = [a:places, origin]
  setlocal filetype=diff nowrap
  nnoremap <buffer><silent> <CR> <Cmd>call <SID>follow_report()<CR>
  nnoremap <buffer><silent><nowait> q <Cmd>close<CR>
endfunction

function! s:follow_report() abort
  let place = b:cocoon_places[line('.') - 1]
  if place isnot v:null
    call cocoon#changing#visit(b:cocoon_origin, place[0], place[1])
  endif
endfunction

" Shows a place in the window that has its file, or else in the window {origin} if that can give up its buffer.
function! cocoon#changing#visit(origin, name, position) abort
  if !(bufexists(a:name) && win_gotoid(bufwinid(bufadd(a:name))))
    let free = a:origin != win_getid() && win_gotoid(a:origin) && (&hidden || !&modified)
    if !cocoon#windows#open(free ? 'edit' : 'split', a:name)
      return
    endif
  endif
  call cocoon#windows#move_cursor(a:position)
endfunction
