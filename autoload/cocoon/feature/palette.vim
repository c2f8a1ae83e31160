" Highlight groups for semantic tokens and for colours, defined when they are first needed.

" The types of token that borrow each group, where Neovim has no group of its own for them.
let s:fallbacks = {
      \ 'Include': 'namespace',
      \ 'Type': 'type class enum interface struct typeParameter',
      \ 'Identifier': 'parameter variable property event',
      \ 'Constant': 'enumMember',
      \ 'Function': 'function method',
      \ 'Macro': 'macro decorator',
      \ 'Keyword': 'keyword',
      \ 'StorageClass': 'modifier',
      \ 'Comment': 'comment',
      \ 'String': 'string regexp',
      \ 'Number': 'number',
      \ 'Boolean': 'boolean',
      \ 'Operator': 'operator',
      \ 'Label': 'label',
      \ }
let s:linked = 0
let s:swatches = {}

function! s:link_defaults() abort
  let s:linked = 1
  for [fallback, types] in items(s:fallbacks)
    for type in split(types)
      let own = '@lsp.type.' . type
      execute 'highlight default link CocSemType' . toupper(type[0]) . type[1:] hlexists(own) ? own : fallback
    endfor
  endfor
  highlight default link CocSemModDeprecated CocDeprecatedHighlight
endfunction

function! cocoon#feature#palette#semantic_groups() abort
  if !s:linked && get(g:, 'coc_default_semantic_highlight_groups', 1)
    call s:link_defaults()
  endif
  return filter(getcompletion('CocSem', 'highlight'), {_, group -> execute('highlight ' . group) !~# '\<cleared$'})
endfunction

function! cocoon#feature#palette#add_swatches(swatches) abort
  for swatch in a:swatches
    let s:swatches[swatch.group] = swatch
    execute call('printf', ['highlight %s guifg=%s guibg=%s ctermfg=%d ctermbg=%d', swatch.group] + swatch.gui + swatch.terminal)
  endfor
endfunction

augroup cocoon_palette
  autocmd!
  autocmd ColorScheme * let s:linked = 0 | call cocoon#feature#palette#add_swatches(values(s:swatches))
augroup END
