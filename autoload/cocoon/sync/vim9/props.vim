vim9script
# Keeps our text properties from spanning lines. When one line loses its part of such a property, deleting the line
# next to it gives E685.

# As prop_add(), with a property for each line from {lnum} to "end_lnum".
export def Add(lnum: number, column: number, property: dict<any>)
  if property.end_lnum <= lnum
    prop_add(lnum, column, property)
    return
  endif
  var pieces = mapnew(getbufline(property.bufnr, lnum, property.end_lnum), (n, text) => [lnum + n, 1, lnum + n, strlen(text) + 1])
  pieces[0][1] = min([column, pieces[0][3]])
  pieces[-1][3] = min([property.end_col, pieces[-1][3]])
  prop_add_list({bufnr: property.bufnr, type: property.type, id: get(property, 'id', 0)}, pieces)
enddef

# Breaking a line inside a property makes it span lines after all. This removes those that reach into the lines
# {first} to {last} from outside, and is for just before these lose their properties.
export def Isolate(bufnr: number, first: number, last: number, prefix = 'cocoon:')
  for [lnum, step, edge] in [[first, -1, 'start'], [last, 1, 'end']]
    for piece in PiecesOf(bufnr, lnum)
      if !piece[edge] && stridx(get(piece, 'type', ''), prefix) == 0
        RemoveFrom(bufnr, lnum + step, step, piece)
      endif
    endfor
  endfor
enddef

def PiecesOf(bufnr: number, lnum: number): list<dict<any>>
  return empty(getbufline(bufnr, lnum)) ? [] : prop_list(lnum, {bufnr: bufnr})
enddef

def RemoveFrom(bufnr: number, from: number, step: number, piece: dict<any>)
  var edge = step < 0 ? 'start' : 'end'
  var lnum = from
  while !empty(getbufline(bufnr, lnum))
    var goes_on = indexof(PiecesOf(bufnr, lnum), (_, other) => get(other, 'type', '') == piece.type
      && get(other, 'id', -1) == piece.id && !other[edge]) >= 0
    prop_remove({bufnr: bufnr, type: piece.type, id: piece.id, both: true, all: true}, lnum)
    if !goes_on
      break
    endif
    lnum += step
  endwhile
enddef
