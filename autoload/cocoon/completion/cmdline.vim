" The completion menu on the command line. wild.vim lists what could stand there, and the core ranks it.

let s:timer = 0
" The line at its last change; the last question's number and line; and the context for which the core has a list.
let [s:line, s:id, s:asked, s:listed] = ['', 0, '', []]
let s:answered = 0
" The core's CmdlineMenu (src/editor/tasks/cmdline.ts), or empty. We add "before", the line up to the cursor as it was
" typed; "shown", the same with the selected word in it; "selected"; and "top", the first row on screen.
let s:menu = {}

" While the menu is open, those of these keys that the user has not mapped are its own. A number is a step.
let s:keys = {'C-n': 1, 'C-p': -1, 'Tab': 1, 'S-Tab': -1, 'C-y': 'accept', 'C-e': 'cancel'}
let s:mapped = []
" How long such a key waits for the menu of what was typed just before it.
let s:timeout_ms = 500

function! cocoon#completion#cmdline#enable(enabled) abort
  call s:leave()
  augroup cocoon_cmdline
    autocmd!
    if a:enabled
      autocmd CmdlineChanged :,/,\? call s:changed()
      autocmd CmdlineLeave :,/,\? call s:leave()
      autocmd CmdwinEnter * call s:leave() | call s:enter_window()
      autocmd User CocoonReset call cocoon#completion#cmdline#enable(0)
    endif
  augroup END
endfunction

function! s:before() abort
  return strpart(getcmdline(), 0, getcmdpos() - 1)
endfunction

" The command-line window

" An older Neovim cannot close a float from there.
function! s:enter_window() abort
  if !has('nvim') || has('nvim-0.10')
    let [b:coc_force_attach, b:coc_cmdwin] = [1, 1]
    call cocoon#sync#buffers#suspect(bufnr())
  endif
endfunction

function! cocoon#completion#cmdline#list_in_window(before) abort
  return getcmdwintype() ==# ':' ? cocoon#completion#wild#list(a:before) : v:null
endfunction

" Asking

" The timer runs only when no key is waiting, so mappings and macros never list anything.
function! s:changed() abort
  let [old, s:line] = [s:line, getcmdline()]
  if s:line ==# old || get(s:menu, 'shown') is# s:before()
    return
  elseif stridx(old, s:line) != 0 && strchars(s:line, 1) - strchars(old, 1) != 1
    " Not typing, but the history or Vim's own completion, whose keys must go on working.
    return s:close()
  endif
  let s:timer = s:timer ? s:timer : timer_start(0, {-> s:ask()})
endfunction

" A macro must do without the menu, and so must its recording.
function! s:ask() abort
  call timer_stop(s:timer)
  let s:timer = 0
  let before = s:before()
  if getcmdtype() !~# '[:/?]' || before !~# '\S' || wildmenumode() || pumvisible() || cocoon#sync#report#paused()
        \ || !empty(reg_recording())
    return s:close()
  endif
  let [s:id, s:asked] = [s:id + 1, before]
  let question = {'id': s:id, 'type': getcmdtype(), 'before': before, 'bufnr': bufnr(), 'columns': &columns,
        \ 'border': cocoon#ui#border#shapes().menu}
  if question.type ==# ':' && s:listed !=# cocoon#completion#wild#context(before)
    let s:listed = cocoon#completion#wild#context(before)
    let question.listing = cocoon#completion#wild#list(before)
  endif
  call cocoon#rpc#channel#send('cmdlineChanged', question)
endfunction

function! s:leave() abort
  if !empty(s:asked)
    call cocoon#rpc#channel#send('cmdlineLeft')
  endif
  let [s:line, s:asked, s:listed] = ['', '', []]
  call s:close()
endfunction

" The menu

function! cocoon#completion#cmdline#show(menu) abort
  if a:menu.id != s:id
    return
  endif
  let s:answered = s:id
  if getcmdtype() !~# '[:/?]' || s:before() !=# s:asked || (get(s:menu, 'id') == s:id && s:menu.selected >= 0)
    return
  elseif empty(a:menu.rows)
    return s:hide()
  endif
  let s:menu = extend(a:menu, {'before': s:asked, 'shown': s:asked, 'selected': -1, 'top': 0})
  for name in filter(keys(s:keys), {_, name -> empty(maparg('<' . name . '>', 'c'))})
    execute printf("cnoremap <%s> <Cmd>call cocoon#completion#cmdline#press('%s')<CR>", name, name)
    call add(s:mapped, name)
  endfor
  call s:draw()
endfunction

" Hides the menu, and drops any that is on its way.
function! s:close() abort
  call timer_stop(s:timer)
  let [s:timer, s:id, s:answered] = [0, s:id + 1, s:id + 1]
  call s:hide()
endfunction

function! s:hide() abort
  while !empty(s:mapped)
    execute 'silent! cunmap <' . remove(s:mapped, -1) . '>'
  endwhile
  if !empty(s:menu)
    let s:menu = {}
    call cocoon#ui#float#hide('cmdline')
    call s:redraw()
  endif
endfunction

" Neither editor updates the screen by itself while the command line is open.
function! s:redraw() abort
  if mode() ==# 'c'
    redraw
  endif
endfunction

function! s:draw() abort
  let menu = s:menu
  let edge = get(menu.style, 'border') ? 1 : 0
  let bottom = &lines - max([&cmdheight, (strdisplaywidth(getcmdline()) + 1) / &columns + 1])
  let height = max([min([len(menu.rows), &pumheight ? &pumheight : &lines / 2, bottom - 2 * edge]), 1])
  let menu.top = max([min([menu.top, max([menu.selected, 0])]), menu.selected - height + 1])
  let column = (strdisplaywidth(s:head()) + 1) % &columns - menu.lead - edge
  let float = {'lines': menu.rows[menu.top : menu.top + height - 1], 'selected': menu.selected - menu.top,
        \ 'row': bottom - height - 2 * edge, 'col': max([min([column, &columns - menu.width - 1 - 2 * edge]), 0]),
        \ 'width': menu.width, 'height': height, 'style': extend({'focusable': v:false}, menu.style), 'layer': 150}
  if height < len(menu.rows)
    let length = max([height * height / len(menu.rows), 1])
    let first = menu.top * (height - length) / (len(menu.rows) - height)
    let float.thumb = [first, first + length]
  endif
  call cocoon#ui#float#show('cmdline', float)
  call s:redraw()
endfunction

" The line up to where the words start.
function! s:head() abort
  return strpart(s:menu.before, 0, cocoon#base#text#bytes(s:menu.before, s:menu.start))
endfunction

" Keys

function! cocoon#completion#cmdline#press(name) abort
  if s:timer
    call s:ask()
  endif
  call cocoon#rpc#channel#wait({-> s:answered == s:id}, s:timeout_ms)
  let [menu, action] = [s:menu, s:keys[a:name]]
  let moves = type(action) == v:t_number
  if get(menu, 'shown') isnot# s:before() || (!moves && menu.selected < 0)
    call s:close()
    " Only a key that counts as typed starts Vim's own completion.
    return feedkeys(eval('"\<' . a:name . '>"'), 'int')
  elseif moves
    let menu.selected = (menu.selected + action + len(menu.rows) + 2) % (len(menu.rows) + 1) - 1
  elseif action ==# 'cancel'
    let menu.selected = -1
  endif
  let menu.shown = menu.selected < 0 ? menu.before : s:head() . menu.rows[menu.selected].word
  let [s:line, s:column] = [menu.shown . strpart(getcmdline(), getcmdpos() - 1), len(menu.shown) + 1]
  call call(moves ? 's:draw' : 's:close', [])
  call feedkeys("\<C-\>ecocoon#completion#cmdline#line()\<CR>", 'in')
  if action is# 'accept' && menu.shown =~# '/$'
    let s:timer = timer_start(0, {-> s:ask()})
  endif
endfunction

function! cocoon#completion#cmdline#line() abort
  call setcmdpos(s:column)
  return s:line
endfunction
