" Keeps the colours of a row legible when the row is selected.

" The WCAG ratio for large text.
let s:least_ratio = 3.0

" Red, green and blue, or empty for a colour that only the terminal knows.
function! s:rgb(colour) abort
  if a:colour =~# '^#\x\{6}$'
    return map([1, 3, 5], 'str2nr(strpart(a:colour, v:val, 2), 16)')
  elseif +a:colour >= 232
    return repeat([8 + (a:colour - 232) * 10], 3)
  endif
  return +a:colour < 16 ? [] : map(map([36, 6, 1], '(a:colour - 16) / v:val % 6'), 'v:val ? 55 + v:val * 40 : 0')
endfunction

function! s:luminance(rgb) abort
  let [red, green, blue] = map(copy(a:rgb), 'pow((v:val / 255.0 + 0.055) / 1.055, 2.4)')
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
endfunction

function! s:is_legible(front, back) abort
  let [front, back] = [s:rgb(a:front), s:rgb(a:back)]
  if empty(front) || empty(back)
    return a:front !=# a:back
  endif
  let ratio = s:luminance(front) / s:luminance(back)
  return ratio >= s:least_ratio || 1 / ratio >= s:least_ratio
endfunction

function! s:attribute(group, name) abort
  return synIDattr(synIDtrans(hlID(a:group)), a:name, has('gui_running') || &termguicolors ? 'gui' : 'cterm')
endfunction

" The group to draw in place of {group} on CocMenuSel. The backends "surface" remember the answers.
function! cocoon#ui#contrast#on_selection(group) abort
  let front = s:attribute(a:group, 'fg#')
  " In reverse video, the colour of the text would become the background.
  if empty(front) || (!s:attribute('CocMenuSel', 'reverse') && s:is_legible(front, s:attribute('CocMenuSel', 'bg#')))
    return a:group
  endif
  return a:group ==# 'CocPumDeprecated' ? 'CocStrikeThrough' : a:group =~# 'Search$' ? 'CocoonMatch' : 'CocMenuSel'
endfunction
