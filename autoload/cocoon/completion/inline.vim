" Shows an inline completion as ghost text, and types it when it is accepted. The User event CocoonInline says that
" one has come or gone.

let s:deadline_ms = 3000
" The core's Ghost (src/editor/tasks/inline.ts) with "before", the line up to the cursor; or empty.
let s:ghost = {}
" How much the keys that are waiting in the typeahead will accept.
let s:kind = 'all'

function! cocoon#completion#inline#disabled(bufnr) abort
  return empty(getbufvar(a:bufnr, 'coc_inline_disable')) ? v:false : v:true
endfunction

function! cocoon#completion#inline#show(ghost) abort
  if [a:ghost.bufnr, a:ghost.tick, a:ghost.cursor, mode()] != [bufnr(), b:changedtick, cocoon#base#text#cursor(), 'i'] || !empty(reg_executing())
    return
  endif
  call s:erase()
  let s:ghost = extend(a:ghost, {'before': cocoon#base#text#before_cursor(), 'total': line('$')})
  let texts = map(copy(a:ghost.lines), {index, line -> {'position': a:ghost.cursor, 'place': index ? 'below' : 'inline',
        \ 'chunks': [[index && empty(line) ? ' ' : cocoon#base#text#expand_tabs(line), 'CocInlineVirtualText']]}})
  if !empty(a:ghost.annotation)
    let note = [' ' . a:ghost.annotation, 'CocInlineAnnotation']
    if col('.') == col('$')
      call add(texts[0].chunks, note)
    else
      call insert(texts, {'position': a:ghost.cursor, 'place': 'after', 'chunks': [note]}, 1)
    endif
  endif
  call cocoon#rpc#task#run('decor.set', bufnr(), 'inline', {'texts': texts, 'lines': [line('.') - 1, line('.')]})
  call cocoon#rpc#core#fire('CocoonInline')
endfunction

function! cocoon#completion#inline#hide() abort
  if !empty(s:ghost)
    call s:erase()
    call cocoon#rpc#core#fire('CocoonInline')
  endif
endfunction

function! s:erase() abort
  let [ghost, s:ghost] = [s:ghost, {}]
  if !empty(ghost) && bufloaded(ghost.bufnr)
    " Lines that came or went may have moved it.
    let reach = abs(getbufinfo(ghost.bufnr)[0].linecount - ghost.total) + 1
    let lines = [max([ghost.cursor.line - reach, 0]), ghost.cursor.line + reach + 1]
    call cocoon#rpc#task#run('decor.set', ghost.bufnr, 'inline', {'lines': lines})
  endif
endfunction

" Keys can come faster than the core answers them. The ghost still counts if they typed its start.
function! cocoon#completion#inline#visible() abort
  if empty(s:ghost) || has_key(s:ghost, 'cancelled') || s:ghost.bufnr != bufnr() || s:ghost.cursor.line != line('.') - 1
    return 0
  endif
  let before = cocoon#base#text#before_cursor()
  return len(before) >= len(s:ghost.before) && stridx(s:ghost.before . s:ghost.lines[0], before) == 0
endfunction

function! cocoon#completion#inline#has_others() abort
  return cocoon#completion#inline#visible() && !empty(s:ghost.annotation)
endfunction

" It counts as gone at once, although only the core's answer takes it off the screen.
function! cocoon#completion#inline#cancel() abort
  if !empty(s:ghost)
    let s:ghost.cancelled = 1
    call cocoon#completion#macro#skip_key()
  endif
  return cocoon#sync#action#start('inlineCancel', [])
endfunction

function! cocoon#completion#inline#move(step) abort
  if !empty(s:ghost)
    call cocoon#completion#macro#skip_key()
  endif
  return cocoon#sync#action#start('inlineMove', [a:step])
endfunction

" For callers that may be in an <expr> mapping, where no text can change.
function! cocoon#completion#inline#accept_soon(kind) abort
  if mode() ==# 'i' && !empty(s:ghost)
    let s:kind = a:kind
    call cocoon#completion#macro#begin()
    call cocoon#base#typeahead#feed("\<Cmd>call cocoon#completion#inline#accept()\<CR>", {-> mode() ==# 'i'})
  endif
  return ''
endfunction

" Waits, so that the next typed key comes after the accepted text.
function! cocoon#completion#inline#accept() abort
  call cocoon#completion#menu#dismiss()
  " The keys that accepting causes will come before this.
  call feedkeys("\<Cmd>call cocoon#completion#inline#accepted()\<CR>", 'in')
  let typing = cocoon#sync#action#attempt('inlineAccept', [s:kind], s:deadline_ms)
  if typing is v:null
    return
  elseif has_key(typing, 'before')
    call cocoon#completion#insert#type(typing.before, {'delete': typing.deleted, 'exactly': 1}, {-> 0})
  elseif !empty(reg_recording())
    call cocoon#completion#macro#expanded('inlineReplay', typing.replay)
  endif
endfunction

function! cocoon#completion#inline#accepted() abort
  if !empty(reg_recording())
    call cocoon#completion#macro#menu_used()
  endif
  call cocoon#sync#action#start('inlineAccepted', [])
endfunction

augroup cocoon_inline
  autocmd!
  autocmd User CocoonReset call cocoon#completion#inline#hide()
  autocmd InsertLeave,BufLeave * call cocoon#completion#inline#hide()
augroup END
