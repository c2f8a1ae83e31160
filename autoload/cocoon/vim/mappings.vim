vim9script
# Looks through the Insert-mode mappings for bindings.vim. lua/cocoon/mappings.lua is its twin.

# The "candidates" are the keys whose mappings may have been written for Vim's own menu.
export def Survey(): dict<any>
  var candidates: list<string> = []
  for mapping in maplist()
    if mapping.mode == 'i' && mapping.rhs =~? 'pumvisible(\|complete_info(\|^<C-[np]>$'
      add(candidates, mapping.lhs)
    endif
  endfor
  return {candidates: candidates, translated: false}
enddef
