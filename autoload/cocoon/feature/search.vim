" Completes the options of :CocSearch.

let s:options = ['--regexp', '--fixed-strings', '--follow', '--glob', '--hidden', '--no-ignore', '--no-ignore-vcs',
      \ '--word-regexp', '--line-regexp', '--smart-case', '--ignore-case', '--case-sensitive', '--type', '--type-not',
      \ '--context', '--after-context', '--before-context', '--max-count', '--no-config']

function! cocoon#feature#search#complete(lead, line, position) abort
  return join(s:options, "\n")
endfunction
