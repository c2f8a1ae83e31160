vim9script
# Decorates text with text properties. lua/cocoon/ui/decor.lua is Neovim's backend.

import autoload '../../base/vim9/offsets.vim'

# From this priority on, a background shows over 'cursorline' too.
const OVERRIDING = 4096

# Each owner's property types, with whether their group was defined yet.
var types: dict<dict<bool>> = {}
# For each owner and each buffer that has any of its properties: the "first" and "last" line that got one, how many
# "pieces" were added, and the "total" of lines then.
var decorated: dict<dict<dict<number>>> = {}

# Text that Vim counts as columns is lifted while a key measures its line; see columns.vim. Each has an anchor, an
# empty property that stays. Its id is an index into "anchored", which has the "owner" and the "virtual" text.
var anchored: list<dict<any>> = []
var anchor_ids: dict<number> = {}
# As sets, the property types of the anchors and of those texts.
var anchor_types: dict<bool> = {}
var displacing_types: dict<bool> = {}
# For each buffer: the "first" and "last" line that text is lifted from, and the "total" of lines then.
var lifted: dict<dict<number>> = {}
# The lines that Set() has read so far, in chunks. One may be very long, and have many decorations.
var measured: dict<list<dict<any>>> = {}

def PropertyType(owner: string, group: string, priority: number, grows: bool, role = ''): string
  var name = $'cocoon:{owner}:{group}:{priority}:{grows}{role}'
  if !has_key(types[owner], name)
    types[owner][name] = false
    prop_type_add(name, {priority: priority, start_incl: grows, end_incl: grows, combine: true, override: priority >= OVERRIDING})
  endif
  if !types[owner][name] && hlexists(group)
    types[owner][name] = true
    prop_type_change(name, {highlight: group})
  endif
  return name
enddef

def Column(bufnr: number, position: dict<number>): number
  if !has_key(measured, position.line)
    measured[position.line] = offsets.Split(get(getbufline(bufnr, position.line + 1), 0, ''))
  endif
  return 1 + offsets.Bytes(measured[position.line], position.character)
enddef

def Note(bufnr: number, owner: string, first: number, last: number, total: number)
  var buffers = decorated[owner]
  var extent = get(buffers, bufnr, {first: first, last: last, pieces: 0})
  buffers[bufnr] = {first: min([extent.first, first]), last: max([extent.last, last]),
    pieces: extent.pieces + last - first + 1, total: total}
enddef

def Remove(bufnr: number, owner: string, first: number, last: number): number
  if first > last || empty(types[owner])
    return 0
  endif
  cocoon#sync#vim9#props#Isolate(bufnr, first, last, $'cocoon:{owner}:')
  return prop_remove({bufnr: bufnr, types: keys(types[owner]), all: true}, first, last)
enddef

# Vim reads every line that it removes from, so the whole buffer is searched only for what is not where it was left.
def RemoveAll(bufnr: number, owner: string, total: number)
  var buffers = decorated[owner]
  var extent = buffers[bufnr]
  unlet buffers[bufnr]
  var moved = abs(total - extent.total)
  if Remove(bufnr, owner, max([extent.first - moved, 1]), min([extent.last + moved, total])) < extent.pieces
    Remove(bufnr, owner, 1, total)
  endif
enddef

def AddHighlight(bufnr: number, owner: string, highlight: dict<any>, total: number)
  var [start, stop] = [highlight.range.start, highlight.range.end]
  if stop.line >= total
    stop = {line: total - 1, character: 0x7fffffff}
  endif
  var [first, last] = [Column(bufnr, start), Column(bufnr, stop)]
  if stop.line < start.line || (stop.line == start.line && last < first)
    return
  endif
  var name = PropertyType(owner, highlight.group, get(highlight, 'priority', 0), !empty(get(highlight, 'grows')))
  cocoon#sync#vim9#props#Add(start.line + 1, first, {bufnr: bufnr, type: name, end_lnum: stop.line + 1, end_col: last})
  Note(bufnr, owner, start.line + 1, stop.line + 1, total)
enddef

def Displaces(virtual: dict<any>): bool
  return virtual.place == 'inline' || virtual.place == 'above'
enddef

# A property has one highlight, so the chunks of a text that has a line or an edge to itself take the first one's.
def DrawText(bufnr: number, owner: string, virtual: dict<any>, lnum: number, column: number): number
  var chunks: list<list<string>> = virtual.chunks
  if virtual.place != 'inline' && virtual.place != 'after' && !empty(chunks)
    chunks = [[mapnew(chunks, (_, chunk) => chunk[0])->join(''), chunks[0][1]]]
  endif
  # Neovim leaves a gap after the end of a line too.
  var gap = virtual.place == 'after' ? 1 : 0
  if !empty(get(virtual, 'indented'))
    var indent = matchstr(getbufline(bufnr, lnum)[0], '^\s*')
    gap = strlen(substitute(indent, '\t', repeat(' ', getbufvar(bufnr, '&tabstop')), 'g'))
  endif
  var pieces = 0
  for [text, group] in chunks
    if empty(text)
      continue
    endif
    var property = {bufnr: bufnr, type: PropertyType(owner, group, 0, false, Displaces(virtual) ? ':displacing' : ''), text: text}
    if Displaces(virtual)
      displacing_types[property.type] = true
    endif
    if virtual.place == 'inline'
      prop_add(lnum, column, property)
    else
      prop_add(lnum, 0, extend(property, {text_align: virtual.place, text_padding_left: gap}))
      gap = 0
    endif
    pieces += 1
  endfor
  return pieces
enddef

def AddAnchor(bufnr: number, owner: string, virtual: dict<any>, lnum: number, column: number)
  var text = {owner: owner, virtual: {place: virtual.place, chunks: virtual.chunks, indented: get(virtual, 'indented')}}
  var key = string(text)
  if !has_key(anchor_ids, key)
    anchor_ids[key] = len(anchored)
    add(anchored, text)
  endif
  var type = PropertyType(owner, '', 0, false, ':anchor')
  anchor_types[type] = true
  prop_add(lnum, column, {bufnr: bufnr, type: type, id: anchor_ids[key], length: 0})
enddef

def AddText(bufnr: number, owner: string, virtual: dict<any>, total: number)
  var lnum: number = virtual.position.line + 1
  var column = virtual.place == 'inline' ? Column(bufnr, virtual.position) : 1
  var pieces = DrawText(bufnr, owner, virtual, lnum, column)
  if Displaces(virtual)
    AddAnchor(bufnr, owner, virtual, lnum, column)
    pieces += 1
  endif
  for _ in range(pieces)
    Note(bufnr, owner, lnum, lnum, total)
  endfor
enddef

export def Lift(bufnr: number, first: number, last: number)
  if first <= last && !empty(displacing_types) && prop_remove({bufnr: bufnr, types: keys(displacing_types), all: true}, first, last) > 0
    var extent = get(lifted, bufnr, {first: first, last: last, total: getbufinfo(bufnr)[0].linecount})
    lifted[bufnr] = {first: min([extent.first, first]), last: max([extent.last, last]), total: extent.total}
  endif
enddef

def RestoreIn(bufnr: number, extent: dict<number>)
  var total: number = getbufinfo(bufnr)[0].linecount
  var moved = abs(total - extent.total)
  var [first, last] = [min([max([extent.first - moved, 1]), total]), min([extent.last + moved, total])]
  prop_remove({bufnr: bufnr, types: keys(displacing_types), all: true}, first, last)
  # Of the properties in one place, the newest is listed first.
  for anchor in reverse(prop_list(first, {bufnr: bufnr, end_lnum: last, types: keys(anchor_types)}))
    DrawText(bufnr, anchored[anchor.id].owner, anchored[anchor.id].virtual, anchor.lnum, anchor.col)
  endfor
enddef

export def Restore()
  var extents = lifted
  lifted = {}
  for [bufnr, extent] in items(extents)
    if bufloaded(str2nr(bufnr))
      RestoreIn(str2nr(bufnr), extent)
    endif
  endfor
enddef

export def Set(bufnr: number, owner: string, decorations: dict<any>): bool
  if !bufloaded(bufnr) || get(decorations, 'tick', getbufvar(bufnr, 'changedtick')) != getbufvar(bufnr, 'changedtick')
    return false
  endif
  extend(types, {[owner]: {}}, 'keep')
  extend(decorated, {[owner]: {}}, 'keep')
  var total: number = getbufinfo(bufnr)[0].linecount
  if has_key(decorations, 'lines')
    Remove(bufnr, owner, decorations.lines[0] + 1, min([decorations.lines[1], total]))
  elseif has_key(decorated[owner], bufnr)
    RemoveAll(bufnr, owner, total)
  endif
  measured = {}
  for highlight in get(decorations, 'highlights', [])
    if highlight.range.start.line < total
      AddHighlight(bufnr, owner, highlight, total)
    endif
  endfor
  for virtual in get(decorations, 'texts', [])
    if virtual.position.line < total
      AddText(bufnr, owner, virtual, total)
    endif
  endfor
  measured = {}
  if indexof(get(decorations, 'texts', []), (_, virtual) => Displaces(virtual)) >= 0
    cocoon#ui#columns#guard(bufnr)
  endif
  return true
enddef

def ClearAll()
  for [owner, buffers] in items(decorated)
    for bufnr in keys(buffers)
      Set(str2nr(bufnr), owner, {})
    endfor
  endfor
enddef

augroup cocoon_decor
  autocmd!
  autocmd User CocoonReset ClearAll()
augroup END
