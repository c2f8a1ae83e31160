vim9script
# Carries the highlights beside an edit over setbufline(), which drops every text property of its line.
# lua/cocoon/sync/carry.lua does the same for Neovim.

# Virtual text has a negative id, and cannot be added again from what every supported Vim lists of it.
def HighlightsOf(bufnr: number, lnum: number): list<dict<any>>
  if lnum == 0
    return []
  endif
  return filter(prop_list(lnum, {bufnr: bufnr}),
    (_, prop) => prop.start && prop.end && prop.col > 0 && has_key(prop, 'type') && get(prop, 'id', -1) >= 0)
enddef

def Piece(prop: dict<any>, lnum: number, start: number, stop: number): dict<any>
  return {type: prop.type, id: prop.id, lnum: lnum, col: start + 1, length: stop - start}
enddef

# The highlights outside an edit, each at the place that it has afterwards. See cocoon#edit for {edit}.
export def Collect(bufnr: number, edit: dict<number>): list<dict<any>>
  var shift = edit.new_to - edit.to
  var within_line = edit.first == edit.last && edit.last == edit.new_last
  var pieces: list<dict<any>> = []
  for prop in HighlightsOf(bufnr, edit.first)
    var stop: number = prop.col - 1 + prop.length
    if prop.col - 1 < edit.from
      add(pieces, Piece(prop, edit.first, prop.col - 1, within_line && stop > edit.to ? stop + shift : min([stop, edit.from])))
    endif
  endfor
  for prop in HighlightsOf(bufnr, edit.last)
    var start: number = prop.col - 1
    if (start >= edit.to || start + prop.length > edit.to) && !(within_line && start < edit.from)
      add(pieces, Piece(prop, edit.new_last, max([start, edit.to]) + shift, start + prop.length + shift))
    endif
  endfor
  return pieces
enddef

export def Restore(bufnr: number, pieces: list<dict<any>>)
  for piece in pieces
    prop_add(piece.lnum, piece.col, {bufnr: bufnr, type: piece.type, id: piece.id, length: piece.length})
  endfor
enddef
