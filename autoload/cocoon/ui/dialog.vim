" What dialogs and notifications need beside floats and keys.

function! cocoon#ui#dialog#screen() abort
  return {
        \ 'rows': &lines - &cmdheight,
        \ 'columns': &columns,
        \ 'cursor': cocoon#rpc#task#run('surface.cursor'),
        \ 'hasTitles': !has('nvim') || has('nvim-0.9') ? v:true : v:false,
        \ 'hasFilters': has('nvim') ? v:false : v:true,
        \ 'promptWidth': get(g:, 'coc_prompt_win_width', 32),
        \ 'icons': {'error': get(g:, 'coc_notify_error_icon', '✗'), 'warning': get(g:, 'coc_notify_warning_icon', '⚠'),
        \   'info': get(g:, 'coc_notify_info_icon', 'ℹ')},
        \ 'floats': keys(cocoon#ui#float#windows()),
        \ }
endfunction

" Neither editor can vary a border from row to row, so a rule that meets it is a float of its own.
function! s:rule_across(float) abort
  let [border, style] = [cocoon#ui#border#characters(a:float.style), a:float.style]
  let label = get(a:float.rule, 'label', '')
  let label = empty(label) || len(label) >= a:float.width ? '' : ' ' . label . ' '
  let head = border[11] . repeat(border[0], a:float.width + 2 - len(label))
  let [text, start] = [head . label . border[9], cocoon#base#text#units(head)]
  let spans = [[0, cocoon#base#text#units(text), get(style, 'borderhighlight', 'CocFloatBorder')]]
        \ + (empty(label) ? [] : [[start, start + len(label), 'CocDisabled']])
  return {'attached': 1, 'lines': [{'text': text, 'spans': spans}], 'layer': a:float.layer + 1,
        \ 'row': a:float.row + 1 + a:float.rule.line, 'col': a:float.col, 'width': a:float.width + 4, 'height': 1,
        \ 'style': {'highlight': get(style, 'highlight', 'CocFloating'), 'focusable': v:false}}
endfunction

" Neither editor redraws by itself while it waits for a key or for the core.
function! cocoon#ui#dialog#show(name, float) abort
  let winid = cocoon#ui#float#show(a:name, a:float)
  if has_key(a:float, 'rule')
    call cocoon#ui#float#show(a:name . '-rule', s:rule_across(a:float))
  else
    call cocoon#ui#float#hide(a:name . '-rule')
  endif
  call s:redraw()
  return {'winid': winid, 'bufnr': winbufnr(winid)}
endfunction

function! cocoon#ui#dialog#hide(name) abort
  call cocoon#ui#float#hide(a:name . '-rule')
  call cocoon#ui#float#hide(a:name)
  call s:redraw()
endfunction

function! s:redraw() abort
  if mode() !~# '^r'
    redraw
  endif
endfunction

" Listeners set up the current buffer, which must not be the user's.
function! cocoon#ui#dialog#announce_prompt(winid) abort
  call win_execute(a:winid, "call cocoon#rpc#core#fire('CocOpenFloatPrompt')")
endfunction

" A click on a notification offers its buttons. Vim cannot enter a popup, so there function keys press them.
function! cocoon#ui#dialog#offer_buttons(winid, count) abort
  if !has('nvim')
    call popup_setoptions(a:winid, {'filter': function('s:filter', [a:count])})
    return
  endif
  for key in ['<LeftRelease>', '<CR>']
    call nvim_buf_set_keymap(winbufnr(a:winid), 'n', key, '<Cmd>call cocoon#rpc#channel#send("notificationRequest", "act", win_getid(), -1)<CR>', {'noremap': v:true})
  endfor
endfunction

function! s:filter(count, winid, key) abort
  let button = index(map(range(1, min([a:count, 12])), {_, number -> eval('"\<F' . number . '>"')}), a:key)
  if button < 0 && (a:key !=# "\<LeftMouse>" || getmousepos().winid != a:winid)
    return 0
  endif
  call cocoon#rpc#channel#send('notificationRequest', 'act', a:winid, button)
  return 1
endfunction

function! cocoon#ui#dialog#input(prompt, text) abort
  try
    return input(a:prompt, a:text)
  catch /^Vim:Interrupt$/
    return ''
  finally
    redraw
    echo ''
  endtry
endfunction

function! cocoon#ui#dialog#register(name) abort
  return getreg(a:name)
endfunction

augroup cocoon_dialog
  autocmd!
  autocmd VimResized * call cocoon#rpc#channel#send('resized')
augroup END
