" The borders of floats. A shape is a value of Neovim's 'winborder': a name, or eight characters between commas.

" Top, right, bottom, left, the corners clockwise from the top left, and where a rule meets each of the four sides.
let s:shapes = {'single': '─│─│┌┐┘└┬┤┴├', 'rounded': '─│─│╭╮╯╰┬┤┴├', 'double': '═║═║╔╗╝╚╦╣╩╠', 'bold': '━┃━┃┏┓┛┗┳┫┻┣',
      \ 'solid': repeat(' ', 12), 'ascii': '-|-|++++++++'}
call map(s:shapes, 'split(v:val, ''\zs'')')

let s:reported = {'float': '', 'menu': ''}

function! s:winborder() abort
  return exists('+winborder') ? &winborder : ''
endfunction

" Vim has its own words, and 'pumopt' as a second place for them.
function! s:pumborder() abort
  let value = exists('+pumborder') ? &pumborder : ''
  if has('nvim')
    return value
  endif
  let value = matchstr(value . (exists('+pumopt') ? ',' . &pumopt : ''), '\<\%(single\|double\|round\|ascii\|custom:[^,]*\)')
  let custom = split(matchstr(value, '^custom:\zs.*'), ';', 1)
  return len(custom) == 8 ? join(map([4, 0, 5, 1, 6, 2, 7, 3], 'custom[v:val]'), ',') : value ==# 'round' ? 'rounded' : value
endfunction

" The shapes that the editor's options ask for.
function! cocoon#ui#border#shapes() abort
  let menu = s:pumborder()
  return {'float': s:winborder(), 'menu': empty(menu) ? s:winborder() : menu}
endfunction

" The core styles the menu, so that drawing it reads no option. OptionSet would miss what an autocommand sets.
function! cocoon#ui#border#report() abort
  let shapes = cocoon#ui#border#shapes()
  if shapes !=# s:reported
    let s:reported = shapes
    call cocoon#rpc#channel#send('bordersChanged', shapes)
  endif
endfunction

function! s:characters_of(shape) abort
  let custom = split(a:shape, ',', 1)
  return len(custom) == 8 ? map([1, 3, 5, 7, 0, 2, 4, 6, 1, 3, 5, 7], 'custom[v:val]') : get(s:shapes, a:shape, [])
endfunction

" The twelve characters for a FloatStyle, in the order of s:shapes.
function! cocoon#ui#border#characters(style) abort
  if &ambiwidth ==# 'double' || &encoding !=# 'utf-8'
    return s:shapes.ascii
  endif
  let own = get(g:, 'coc_borderchars', [])
  let asked = has_key(a:style, 'rounded') || !empty(own) ? [] : s:characters_of(get(a:style, 'shape', s:winborder()))
  if empty(asked)
    let rounded = get(a:style, 'rounded', get(a:style, 'roundedByDefault'))
    let base = empty(own) ? s:shapes.single : own
    let asked = base[:3] + (empty(rounded) ? base : s:shapes.rounded)[4:7] + s:shapes.single[8:]
  endif
  return asked[:7] + get(g:, 'coc_border_joinchars', asked[8:])
endfunction

augroup cocoon_border
  autocmd!
  autocmd User CocoonReady call cocoon#rpc#channel#send('bordersChanged', s:reported)
augroup END
