" What Vim's own completion offers for a command line. It is asked for whole lists, so that matching can be fuzzy.

" Shells, and what Vim would expand through one, can take any time.
let s:shell = '\%(^\||\)[^[:alpha:]]*\%(sil\%[ent][! ]\s*\|r\%[ead]\s*\)*!\|\<w\%[rite]\s\+!\|\<ter\%[minal]\>\|`\|\*\*'
" A list that has once taken longer than this is left to Vim's own completion.
let s:slow_ms = 150
let s:slow = {}
" Lists that grow with a project, or with all the help there is, are asked for with their first letters.
let s:vast = '^\W*\%(\a\+\s\+\)\=\%(h\%[elp]\|[ps]\=t\%(a\%[g]\|j\%[ump]\|s\%[elect]\)\|\%(s\|tab\)\=fin\%[d]\|Man\)!\=\s'

" The part of {before} for which to ask Vim, and the byte at which its last argument starts.
function! cocoon#completion#wild#context(before) abort
  let start = match(a:before, '\%(\\.\|[^[:space:]|\\]\)*\\\=$')
  let argument = strpart(a:before, start)
  if a:before =~# s:shell || argument =~# '[*?[{]' || (a:before =~# s:vast && len(argument) < 2)
    return ['', start]
  elseif a:before =~# s:vast
    return [strpart(a:before, 0, start) . strcharpart(argument, 0, 2), start]
  endif
  " A hidden file is listed only after its dot.
  return [strpart(a:before, 0, start) . matchstr(argument, '^.*/\.\=\|^.*[^[:alnum:]_#.\x80-\U0010ffff-]\|^\.'), start]
endfunction

function! s:ask_vim(context) abort
  " A user's command has one function for all of its arguments.
  let subject = a:context =~# '^\u\w*!\=\s' ? matchstr(a:context, '^\w*') : a:context
  if has_key(s:slow, subject)
    return []
  endif
  let [started, words] = [reltime(), []]
  try
    silent! let words = getcompletion(a:context, empty(a:context) ? 'command' : 'cmdline')
  catch
    " The fault of a completion function is for Vim's own completion to show.
  endtry
  if !empty(subject) && reltimefloat(reltime(started)) * 1000 > s:slow_ms
    let s:slow[subject] = 1
  endif
  return words
endfunction

function! cocoon#completion#wild#list(before) abort
  let [context, start] = cocoon#completion#wild#context(a:before)
  let words = []
  if !empty(context) || (!empty(a:before) && a:before =~# '^\w\+$')
    let words = s:ask_vim(context)
  endif
  let stem = strpart(context, start)
  if stem =~# '/' && a:before !~# s:vast && !empty(words) && words[0] =~# '/.'
    " Vim gives whole paths, with ~ and variables expanded. The folder stays as it was typed.
    let folder = matchstr(stem, '^.*/')
    call map(words, {_, word -> folder . substitute(fnameescape('x' . matchstr(word, '[^/]*/\=$')), '^x', '', '')})
    let name_start = start + len(folder)
  else
    " The words repeat as much of the argument as Vim takes to be part of them.
    while !empty(words) && !empty(stem) && a:before !~# s:vast && stridx(words[0], stem) != 0
      let [start, stem] = [start + len(matchstr(stem, '^.')), substitute(stem, '^.', '', '')]
    endwhile
    call map(words, {_, word -> word =~# '[ %#|"$*?[{`\\]' && !empty(getftype(word)) ? fnameescape(word) : word})
    let name_start = start
  endif
  return {'words': words, 'start': cocoon#base#text#units(strpart(a:before, 0, start)),
        \ 'nameStart': cocoon#base#text#units(strpart(a:before, 0, name_start))}
endfunction
