" The default look. It borrows from the colour scheme, so it suits light and dark ones alike.

let s:links = {
      \ 'Special': 'CocMarkdownCode',
      \ 'Title': 'CocMarkdownHeader CocTreeTitle',
      \ 'Underlined': 'CocMarkdownLink CocLink',
      \ 'Comment': 'CocFadeOut CocDisabled CocCodeLens CocInlayHint CocTreeDescription CocListPath CocPumDetail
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
      \ 'PmenuSel': 'CocMenuSel',
      \ 'NonText': 'CocFloatDividingLine',
      \ 'CocSearch': 'CocFloatActive CocPumSearch CocListSearch CocNotificationProgress',
      \ 'CocInlayHint': 'CocInlayHintParameter CocInlayHintType',
      \ 'CursorLine': 'CocListLine CocTreeSelected',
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

function! cocoon#highlights#define() abort
  let shade = &background ==# 'dark' ? 0 : 2
  for [group, colours] in items(s:colours)
    execute 'highlight default' group 'ctermfg=' . colours[shade] 'guifg=' . colours[shade + 1]
  endfor
  for [group, style] in items({'Bold': 'bold', 'Italic': 'italic', 'Underline': 'underline', 'StrikeThrough': 'strikethrough',
        \ 'PromptCursor': 'reverse'})
    execute 'highlight default Coc' . group 'term=' . style 'cterm=' . style 'gui=' . style
  endfor
  " The editors' own schemes give floats a pink on which no colour can be read, or no background at all.
  if get(g:, 'colors_name', 'default') !=# 'default'
    execute 'highlight default link CocFloating' has('nvim') ? 'NormalFloat' : 'Pmenu'
  else
    execute 'highlight default CocFloating' shade ? 'ctermbg=254 guibg=#e4e4e4' : 'ctermbg=236 guibg=#303030'
    execute 'highlight default CocFloatThumb' shade ? 'ctermbg=245 guibg=#8a8a8a' : 'ctermbg=246 guibg=#949494'
    highlight default link CocFloatSbar CocFloating
    execute 'highlight default CocMenuSel' shade ? 'ctermbg=250 guibg=#bcbcbc' : 'ctermbg=240 guibg=#585858'
  endif
  execute 'highlight default link CocFloatBorder' hlexists('FloatBorder') ? 'FloatBorder' : 'CocFloating'
  for [target, groups] in items(s:links)
    for group in split(groups)
      execute 'highlight default link' group target
    endfor
  endfor
  for severity in ['Error', 'Warning', 'Info', 'Hint']
    execute 'highlight default Coc' . severity . 'Line term=NONE'
  endfor
endfunction
