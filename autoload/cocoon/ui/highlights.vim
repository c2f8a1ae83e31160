" The default look. It borrows from the colour scheme, so it suits light and dark ones alike.

let s:links = {
      \ 'Special': 'CocMarkdownCode',
      \ 'Title': 'CocMarkdownHeader CocTreeTitle',
      \ 'Underlined': 'CocMarkdownLink CocLink',
      \ 'CocoonDim': 'CocFadeOut CocDisabled CocCodeLens CocInlayHint CocTreeDescription CocPumDetail
      \   CocPumShortcut CocNotificationKey CocPumVirtualText CocInlineVirtualText CocInputBoxVirtualText CocSymbolText',
      \ 'CocErrorSign': 'CocErrorVirtualText CocErrorFloat CocNotificationError',
      \ 'CocWarningSign': 'CocWarningVirtualText CocWarningFloat CocNotificationWarning',
      \ 'CocInfoSign': 'CocInfoVirtualText CocInfoFloat CocNotificationInfo',
      \ 'CocHintSign': 'CocHintVirtualText CocHintFloat',
      \ 'CocUnderline': 'CocErrorHighlight CocWarningHighlight CocInfoHighlight CocHintHighlight CocNotificationButton
      \   CocSnippetPlaceholder',
      \ 'CocStrikeThrough': 'CocDeprecatedHighlight CocPumDeprecated',
      \ 'CocFadeOut': 'CocUnusedHighlight',
      \ 'CursorColumn': 'CocHighlightText',
      \ 'CocHighlightText': 'CocHighlightRead CocHighlightWrite CocSelectedRange',
      \ 'PmenuThumb': 'CocFloatThumb',
      \ 'PmenuSbar': 'CocFloatSbar',
      \ 'CocoonRule': 'CocFloatDividingLine',
      \ 'CocSearch': 'CocFloatActive CocPumSearch CocListSearch CocNotificationProgress',
      \ 'CocInlayHint': 'CocInlayHintParameter CocInlayHintType',
      \ 'CocoonLine': 'CocListLine CocTreeSelected',
      \ 'StatusLine': 'CocListPath',
      \ 'CocoonBorder': 'CocFloatBorder',
      \ 'ModeMsg': 'CocListMode',
      \ 'Visual': 'CocSelectedLine CocSnippetVisual',
      \ 'Search': 'CocCursorRange CocHoverRange',
      \ 'CocCursorRange': 'CocLinkedEditing',
      \ 'CocPumDetail': 'CocPumMenu',
      \ 'CocBold': 'CocTreeOpenClose',
      \ 'MoreMsg': 'CocSymbolDefault CocInlineAnnotation CocSelectedText',
      \ 'Function': 'CocSymbolMethod CocSymbolFunction CocSymbolConstructor',
      \ 'Identifier': 'CocSymbolProperty CocSymbolField CocSymbolVariable CocSymbolKey CocSymbolReference CocSymbolEvent',
      \ 'Type': 'CocSymbolClass CocSymbolEnum CocSymbolInterface CocSymbolStruct CocSymbolTypeParameter CocSymbolArray
      \   CocSymbolObject',
      \ 'Include': 'CocSymbolModule CocSymbolNamespace CocSymbolPackage',
      \ 'Constant': 'CocSymbolConstant CocSymbolEnumMember CocSymbolValue CocSymbolUnit CocSymbolColor CocSymbolNull',
      \ 'Directory': 'CocSymbolFolder CocSymbolFile',
      \ 'Keyword': 'CocSymbolKeyword CocSymbolSnippet',
      \ 'String': 'CocSymbolString',
      \ 'Number': 'CocSymbolNumber',
      \ 'Boolean': 'CocSymbolBoolean',
      \ 'Operator': 'CocSymbolOperator',
      \ }

" The cterm and GUI colour on a dark background, then on a light one.
let s:colours = {
      \ 'CocErrorSign': [203, '#ff5f5f', 160, '#d70000'],
      \ 'CocWarningSign': [214, '#ffaf00', 130, '#af5f00'],
      \ 'CocInfoSign': [75, '#5fafff', 25, '#005faf'],
      \ 'CocHintSign': [73, '#5fafaf', 30, '#008787'],
      \ 'CocSearch': [81, '#5fd7ff', 26, '#005fd7'],
      \ }

" The same for backgrounds. Many schemes hide the text under DiffDelete, which is meant for filler lines.
let s:backgrounds = {
      \ 'CocNextEditInsert': [22, '#1f4a2a', 194, '#c8f0c8'],
      \ 'CocNextEditDelete': [52, '#5f2228', 224, '#ffd0d0'],
      \ }

" The editors' own schemes give floats a pink on which no colour can be read, or nothing in 256 colours.
let s:without_scheme = {
      \ 'CocFloating': [236, '#303030', 254, '#e4e4e4', 'bg'],
      \ 'CocFloatThumb': [246, '#949494', 245, '#8a8a8a', 'bg'],
      \ 'CocoonLine': [237, '#3a3a3a', 253, '#dadada', 'bg'],
      \ 'CocoonDim': [247, '#9e9e9e', 242, '#6c6c6c', 'fg'],
      \ }

" The colours that we have given to groups, and the 'background' that they were for.
let s:painted = {}
let s:background = ''

function! s:colour(group, side) abort
  let id = synIDtrans(hlID(a:group))
  return [synIDattr(id, a:side, 'cterm'), synIDattr(id, a:side, 'gui')]
endfunction

" Unlike ":highlight default", this replaces what we gave before. What the user or their scheme gave stays.
function! s:paint(group, side, cterm, gui) abort
  if get(s:painted, a:group, []) ==# s:colour(a:group, a:side)
    execute 'highlight clear' a:group
  endif
  execute 'highlight default' a:group 'cterm' . a:side . '=' . a:cterm 'gui' . a:side . '=' . a:gui
  let s:painted[a:group] = [string(a:cterm), a:gui]
endfunction

" A shade off the background of floats. PmenuSel serves only if it is no more than that: where it sets the colour of
" the text too, the colours of a row could not be read on it.
function! s:paint_selection() abort
  let [cterm, gui] = s:colour('CocFloating', 'bg')
  let dark = gui =~# '^#\x\{6}$' ? str2nr(gui[3:4], 16) < 0x80 : &background ==# 'dark'
  " A background that is near the middle already leaves less room before the text fades.
  let step = !dark ? -36 : str2nr(gui[3:4], 16) < 0x40 ? 36 : 22
  let shifted = substitute(gui, '\x\x', {hex -> printf('%02x', min([max([str2nr(hex[0], 16) + step, 0]), 255]))}, 'g')
  let own = s:colour('PmenuSel', 'bg')[1]
  let is_shade = own =~# '^#\x\{6}$' && own !=? gui && empty(s:colour('PmenuSel', 'fg')[1]) && !s:colour('PmenuSel', 'reverse')[1]
  call s:paint('CocMenuSel', 'bg', +cterm >= 232 ? cterm + (+cterm < 244 ? 4 : -4) : &t_Co == 8 || &t_Co == 16 ? 4 : dark ? 240 : 250,
        \ is_shade ? own : gui =~# '^#\x\{6}$' ? shifted : dark ? '#585858' : '#bcbcbc')
endfunction

" These come before our own defaults, which then have no effect.
function! s:link_to_neovim() abort
  for [ours, theirs] in items({'Error': 'Error', 'Warning': 'Warn', 'Info': 'Info', 'Hint': 'Hint'})
    execute 'highlight default link Coc' . ours . 'Sign DiagnosticSign' . theirs
    execute 'highlight default link Coc' . ours . 'Highlight DiagnosticUnderline' . theirs
    " A colour that the user has given to the sign goes on to the other groups, through s:links.
    if synIDtrans(hlID('Coc' . ours . 'Sign')) == synIDtrans(hlID('DiagnosticSign' . theirs))
      execute 'highlight default link Coc' . ours . 'VirtualText DiagnosticVirtualText' . theirs
      execute 'highlight default link Coc' . ours . 'Float DiagnosticFloating' . theirs
      execute 'highlight default link CocNotification' . ours 'Diagnostic' . theirs
    endif
  endfor
  if has('nvim-0.10')
    highlight default link CocUnusedHighlight DiagnosticUnnecessary
    highlight default link CocDeprecatedHighlight DiagnosticDeprecated
    " A copy, because schemes link it to Search, which floats turn off.
    call nvim_set_hl(0, 'CocoonActive', extend(nvim_get_hl(0, {'name': 'LspSignatureActiveParameter', 'link': v:false}), {'default': v:false}))
    highlight default link CocFloatActive CocoonActive
  endif
  if has('nvim-0.11')
    highlight default link CocHoverRange LspReferenceTarget
  endif
endfunction

" A terminal may tell its background only after the start.
function! cocoon#ui#highlights#follow_background() abort
  if s:background !=# &background
    call cocoon#ui#highlights#define()
  endif
endfunction

function! cocoon#ui#highlights#define() abort
  let s:background = &background
  let shade = &background ==# 'dark' ? 0 : 2
  if has('nvim')
    call s:link_to_neovim()
  endif
  for [group, colours] in items(s:colours)
    call s:paint(group, 'fg', colours[shade], colours[shade + 1])
  endfor
  for [group, colours] in items(s:backgrounds)
    call s:paint(group, 'bg', colours[shade], colours[shade + 1])
  endfor
  for [group, style] in items({'Bold': 'bold', 'Italic': 'italic', 'Underline': 'underline', 'StrikeThrough': 'strikethrough',
        \ 'PromptCursor': 'reverse'})
    execute 'highlight default Coc' . group 'term=' . style 'cterm=' . style 'gui=' . style
  endfor
  highlight default CocoonMatch term=bold,underline cterm=bold,underline gui=bold,underline
  if get(g:, 'colors_name', 'default') ==# 'default'
    for [group, colours] in items(s:without_scheme)
      call s:paint(group, colours[-1], colours[shade], colours[shade + 1])
    endfor
    highlight default link CocFloatSbar CocFloating
  else
    execute 'highlight default link CocFloating' has('nvim') ? 'NormalFloat' : 'Pmenu'
    highlight default link CocoonDim Comment
    highlight default link CocoonLine CursorLine
  endif
  " In many schemes FloatBorder is only the bar between windows.
  let border_fits = hlexists('FloatBorder') && s:colour('FloatBorder', 'bg') ==# s:colour('CocFloating', 'bg')
  execute 'highlight! link CocoonBorder' border_fits ? 'FloatBorder' : 'CocFloating'
  execute 'highlight! link CocoonRule' s:colour('NonText', 'fg') ==# s:colour('CocFloating', 'bg') ? 'CocoonDim' : 'NonText'
  call s:paint_selection()
  for [target, groups] in items(s:links)
    for group in split(groups)
      execute 'highlight default link' group target
    endfor
  endfor
  for severity in ['Error', 'Warning', 'Info', 'Hint']
    execute 'highlight default Coc' . severity . 'Line term=NONE'
  endfor
endfunction
