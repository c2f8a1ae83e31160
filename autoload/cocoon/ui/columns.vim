" Keeps virtual text from changing what keys do.
"
" Both editors count inline text as columns of its line, and Vim counts text above a line too. That would move block
" edits, tab stops, 'textwidth' and the column that "j" keeps. So such text is lifted from the lines that a key will
" measure, and put back before the screen is drawn.

let s:Lift = cocoon#rpc#task#function('decor.lift')
let s:Restore = cocoon#rpc#task#function('decor.restore')

let s:down = ['j', "\<Down>", "\<C-n>", "\<NL>"]
let s:up = ['k', "\<Up>", "\<C-p>"]
" Without 'startofline' these keep the column too, in a line that is at most a page away.
let s:near = ['d', '<', '>', 'H', 'M', 'L', "\<C-d>", "\<C-u>", "\<C-f>", "\<C-b>", "\<PageDown>", "\<PageUp>"]
let s:measuring_operators = ['gq', 'gw', '=']
let s:end_of_line = 0x7ffffffe

" Beyond this many keys before the editor is idle, as in a macro, all text is lifted once and keys are not looked at.
let s:max_keys = 500
let s:keys = 0
let s:unguarded = []

let s:lifted = 0
" The cursor when text was last put back. The column that it wants to be in was then counted without that text.
let s:cursor = []

" The current buffer or another has got such text.
function! cocoon#ui#columns#guard(bufnr) abort
  call setbufvar(a:bufnr, 'cocoon_displaced', 1)
  if a:bufnr == bufnr() && s:is_block()
    call s:lift(1, line('$'))
  endif
endfunction

function! s:is_block() abort
  return mode(1) =~# "[\<C-v>\<C-s>]"
endfunction

function! s:lift(first, last) abort
  if !exists('b:cocoon_displaced')
    return
  endif
  let [cursor, column] = [getcurpos(), virtcol('.')]
  call s:Lift(bufnr(), max([a:first, 1]), min([a:last, line('$')]))
  let s:lifted = 1
  if virtcol('.') != column && cursor != s:cursor && cursor[4] < s:end_of_line
    " These have the editor count the wanted column again.
    call cursor(cursor[1:3])
    call winsaveview()
  endif
endfunction

function! s:restore() abort
  if !s:is_block()
    let [s:lifted, s:cursor] = [0, getcurpos()]
    call s:Restore()
    for bufnr in filter(s:unguarded, 'bufexists(v:val)')
      call setbufvar(bufnr, 'cocoon_displaced', 1)
    endfor
    let s:unguarded = []
  endif
endfunction

function! s:before_inserting(key) abort
  if a:key ==# "\r" || a:key ==# "\<NL>"
    " Indenting may line up with a bracket further up.
    call s:lift(line('w0'), line('.'))
  elseif index(["\<C-e>", "\<C-y>", "\<Up>", "\<Down>"], a:key) >= 0
    call s:lift(line('.') - 1, line('.') + 1)
  elseif &textwidth || &wrapmargin || a:key ==# "\t" || a:key ==# "\<BS>" || mode(1) =~# '^Rv'
    call s:lift(line('.'), line('.'))
  endif
endfunction

function! s:before_command(key) abort
  let step = index(s:down, a:key) >= 0 ? v:count1 : index(s:up, a:key) >= 0 ? -v:count1 : 0
  if step
    call s:lift(line('.') + min([step, 0]), line('.') + max([step, 0]))
  elseif !&startofline && index(s:near, a:key) >= 0
    call s:lift(line('w0') - winheight(0), line('w$') + winheight(0))
  elseif !&startofline && a:key ==? 'g'
    let target = v:count ? min([v:count, line('$')]) : a:key ==# 'g' ? 1 : line('$')
    call s:lift(line('.'), line('.'))
    call s:lift(target, target)
  elseif a:key ==# '|' || (a:key =~# '^[hl]$' && &virtualedit =~# 'all')
    call s:lift(line('.'), line('.'))
  elseif a:key ==? 'p' && getregtype()[0] ==# "\<C-v>"
    call s:lift(line('.'), line('.') + len(getreg(v:register, 1, 1)))
  elseif a:key =~# '^[qw=]$' && mode() !=# 'n'
    " The operator runs before anything tells that Visual mode has ended.
    call s:lift(min([line('v'), line('.')]), max([line('v'), line('.')]))
  elseif a:key ==? 'o'
    call s:lift(line('w0'), line('.'))
  elseif a:key ==# '.'
    call s:lift(line('w0'), max([line('w$'), line('.') + line("'>") - line("'<")]))
  endif
endfunction

" The editor has read {key}, and is about to act on it.
function! cocoon#ui#columns#before(key) abort
  let s:keys += 1
  if s:keys > s:max_keys
    call s:lift(1, line('$'))
    unlet b:cocoon_displaced
    call add(s:unguarded, bufnr())
  elseif mode() =~# '^[iR]'
    call s:before_inserting(a:key)
  elseif mode() =~# '^[nvV]'
    call s:before_command(a:key)
  endif
endfunction

function! s:mode_changed() abort
  if s:is_block() || (mode(1) =~# '^no' && index(s:measuring_operators, v:operator) >= 0)
    call s:lift(1, line('$'))
  endif
endfunction

augroup cocoon_columns
  autocmd!
  autocmd ModeChanged * if exists('b:cocoon_displaced') | call s:mode_changed() | endif
  " A block insert goes into the other lines when it ends.
  autocmd InsertLeavePre * if cocoon#sync#block#is_active() | call s:lift(1, line('$')) | endif
  autocmd SafeState * let s:keys = 0 | if s:lifted | call s:restore() | endif
  if exists('##KeyInputPre')
    autocmd KeyInputPre * if exists('b:cocoon_displaced') | call cocoon#ui#columns#before(v:char) | endif
  elseif !has('nvim')
    autocmd InsertCharPre * if exists('b:cocoon_displaced') | call cocoon#ui#columns#before(v:char) | endif
  endif
augroup END
