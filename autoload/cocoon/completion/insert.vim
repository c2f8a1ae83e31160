" Changes the text before the cursor by feeding the keys that a user would type.

" While our keys are under way: the options to restore, and what to do then.
let s:pending = {}

" Backspace must take one character, and may cross the start of the insert.
let s:for_erasing = {'&backspace': 'indent,eol,start', '&smarttab': 0, '&digraph': 0, '&delcombine': 0,
      \ '&l:softtabstop': 0, '&l:varsofttabstop': ''}
" A word with blanks in it must not be broken at one of them.
let s:without_wrapping = {'&l:textwidth': 0, '&l:wrapmargin': 0}
" A word that is only tried out must neither wrap nor indent its line.
let s:for_exactness = extend({'&l:indentkeys': '', '&l:cinkeys': '', '&l:smartindent': 0}, s:without_wrapping)

" The keys for {text}. The optional pattern is for further characters that need CTRL-V.
function! cocoon#completion#insert#literally(text, ...) abort
  return substitute(a:text, '[[:cntrl:]]' . (a:0 ? '\|' . a:1 : ''), "\<C-v>&", 'g')
endfunction

" How to get from one text before the cursor to another: [characters to erase, text to type].
function! cocoon#completion#insert#difference(from, to) abort
  let [kept, erased] = [a:from, 0]
  while strpart(a:to, 0, len(kept)) !=# kept
    let [kept, erased] = [strpart(kept, 0, len(kept) - max([len(cocoon#base#text#last_character(kept)), 1])), erased + 1]
  endwhile
  return [erased, strpart(a:to, len(kept))]
endfunction

function! s:set(options) abort
  let old = {}
  for [name, value] in items(filter(copy(a:options), {name, value -> exists('+' . matchstr(name, '\w\+$')) && eval(name) isnot value}))
    let old[name] = eval(name)
    noautocmd execute 'let' name '= value'
  endfor
  return old
endfunction

function! s:feed(keys) abort
  call feedkeys(a:keys . "\<Cmd>call cocoon#completion#insert#done()\<CR>", 'in')
endfunction

" Makes {text} the line up to the cursor, then calls {Done}. Of the {options}, "delete" counts characters after the
" cursor to remove; "exactly" keeps Vim from wrapping and indenting; "retype" types the last character again so that
" it may; and "then" is a character that counts as the user's own.
function! cocoon#completion#insert#type(text, options, Done) abort
  let [before, exactly] = [cocoon#base#text#before_cursor(), get(a:options, 'exactly')]
  let again = get(a:options, 'retype') && before ==# a:text && !empty(before)
  let [erased, typed] = again ? [1, cocoon#base#text#last_character(before)] : cocoon#completion#insert#difference(before, a:text)
  let [deleted, then] = [get(a:options, 'delete'), get(a:options, 'then', '')]
  let kept = strpart(a:text, 0, len(a:text) - len(typed))
  let keyword = exactly || empty(typed) || cocoon#sync#block#is_active() ? '' : cocoon#completion#indent#keyword(kept, typed)
  " Dot repeats these keys with the buffer's own options, so this is worked out before ours are set.
  let inert = cocoon#completion#indent#triggers(kept, typed) . (exactly ? '' : '.\@=')
  let options = erased || deleted ? copy(s:for_erasing) : {}
  call extend(options, exactly ? s:for_exactness : typed =~# '\s.' ? s:without_wrapping : {})
  call extend(options, empty(keyword) ? {} : cocoon#completion#indent#at_end_of(keyword))
  let s:pending = {'options': s:set(options), 'Done': a:Done, 'then': then, 'deleted': deleted,
        \ 'keyword': empty(then) ? keyword : '', 'indent': indent('.')}
  call s:feed(repeat("\<Del>", deleted) . repeat("\<BS>", erased) . cocoon#completion#insert#literally(typed, inert) . cocoon#completion#insert#literally(then))
endfunction

" A keyword has moved its line. Dot knows nothing of the options that did it, so it gets keys that indent by themselves.
function! s:retype_keyword(pending) abort
  let keyword = remove(a:pending, 'keyword')
  let s:pending = extend(a:pending, {'options': s:set(extend(copy(s:for_erasing), s:for_exactness))})
  call s:feed(repeat("\<BS>", strchars(keyword, 1)) . cocoon#completion#insert#literally(keyword))
endfunction

" The core is about to change the line, which dot would not repeat. The keys that it feeds will come before ours.
function! cocoon#completion#insert#retype_later() abort
  let s:unchanged = {'cursor': getpos('.'), 'lines': line('$'), 'text': getline('.'), 'before': cocoon#base#text#before_cursor()}
  call feedkeys("\<Cmd>call cocoon#completion#insert#retype()\<CR>", 'in')
endfunction

" If all that came of it is more text at the cursor, takes that out again and types it.
function! cocoon#completion#insert#retype() abort
  let old = s:unchanged
  let added = strpart(getline('.'), len(old.before), len(getline('.')) - len(old.text))
  let behind = col('.') - 1 - len(old.before)
  if mode(1) !=# 'i' || cocoon#completion#snippet#jumpable() || [line('.'), line('$')] != [old.cursor[1], old.lines] || empty(added)
        \ || getline('.') !=# old.before . added . strpart(old.text, len(old.before)) || behind < 0 || behind > len(added)
    return
  endif
  call cocoon#sync#edit#set_lines(bufnr(), line('.'), [old.text])
  call setpos('.', old.cursor)
  call s:type_around(strpart(added, 0, behind), strpart(added, behind), {-> 0})
endfunction

" Types a pair of brackets with the cursor inside, then calls {Done}.
function! cocoon#completion#insert#brackets(Done) abort
  call s:type_around('(', ')', a:Done)
endfunction

" Types text on both sides of the cursor, within one undo step and one change for dot.
function! s:type_around(before, after, Done) abort
  let s:pending = {'options': s:set(s:for_exactness), 'Done': a:Done, 'then': ''}
  call s:feed(cocoon#completion#insert#literally(a:before . a:after, '[[:punct:]]') . repeat("\<C-g>U\<Left>", strchars(a:after, 1)))
endfunction

function! cocoon#completion#insert#busy() abort
  return !empty(s:pending)
endfunction

function! cocoon#completion#insert#done() abort
  let pending = cocoon#completion#insert#abandon()
  if empty(pending)
    return
  elseif !empty(get(pending, 'keyword')) && indent('.') != pending.indent && getline('.') =~# '\V' . escape(pending.keyword, '\') . '\%' . col('.') . 'c'
    return s:retype_keyword(pending)
  endif
  if !empty(reg_recording()) && has_key(pending, 'deleted')
    call cocoon#completion#macro#typed(pending.deleted)
  endif
  call cocoon#completion#typing#report_own(pending.then)
  call call(pending.Done, [])
endfunction

" Also for when an error has thrown our keys away.
function! cocoon#completion#insert#abandon() abort
  let [pending, s:pending] = [s:pending, {}]
  call s:set(get(pending, 'options', {}))
  return pending
endfunction
