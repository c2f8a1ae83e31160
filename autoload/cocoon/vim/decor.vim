vim9script
# Decorates text with text properties. lua/cocoon/decor.lua is its twin.

# From this priority on, a background shows over 'cursorline' too.
const OVERRIDING = 4096

# Each owner's property types, with whether their group was defined yet.
var types: dict<dict<bool>> = {}
# For each owner and each buffer that has any of its properties: the "first" and "last" line that got one, how many
# "pieces" were added, and the "total" of lines then.
var decorated: dict<dict<dict<number>>> = {}

def PropertyType(owner: string, group: string, priority: number, grows: bool): string
  var name = $'cocoon:{owner}:{group}:{priority}:{grows}'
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
  var text = get(getbufline(bufnr, position.line + 1), 0, '')
  return 1 + (strlen(text) == strchars(text) ? min([position.character, strlen(text)]) : cocoon#text#bytes(text, position.character))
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
  cocoon#vim#props#Isolate(bufnr, first, last, $'cocoon:{owner}:')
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
  cocoon#vim#props#Add(start.line + 1, first, {bufnr: bufnr, type: name, end_lnum: stop.line + 1, end_col: last})
  Note(bufnr, owner, start.line + 1, stop.line + 1, total)
enddef

# A property has one highlight, so the chunks of a text that has a line or an edge to itself take the first one's.
def AddText(bufnr: number, owner: string, virtual: dict<any>, total: number)
  var chunks: list<list<string>> = virtual.chunks
  if virtual.place != 'inline' && virtual.place != 'after' && !empty(chunks)
    chunks = [[mapnew(chunks, (_, chunk) => chunk[0])->join(''), chunks[0][1]]]
  endif
  # Neovim leaves a gap after the end of a line too.
  var gap = virtual.place == 'after' ? 1 : 0
  if !empty(get(virtual, 'indented'))
    var indent = matchstr(getbufline(bufnr, virtual.position.line + 1)[0], '^\s*')
    gap = strlen(substitute(indent, '\t', repeat(' ', getbufvar(bufnr, '&tabstop')), 'g'))
  endif
  for [text, group] in chunks
    if empty(text)
      continue
    endif
    var property = {bufnr: bufnr, type: PropertyType(owner, group, 0, false), text: text}
    if virtual.place == 'inline'
      prop_add(virtual.position.line + 1, Column(bufnr, virtual.position), property)
    else
      prop_add(virtual.position.line + 1, 0, extend(property, {text_align: virtual.place, text_padding_left: gap}))
      gap = 0
    endif
    Note(bufnr, owner, virtual.position.line + 1, virtual.position.line + 1, total)
  endfor
enddef

export def Set(bufnr: number, owner: string, decorations: dict<any>): bool
  if !bufloaded(bufnr) || get(decorations, 'tick', getbufvar(bufnr, 'changedtick')) != getbufvar(bufnr, 'changedtick')
    return false
  endif
  extend(types, {[owner]: {}}, 'keep')
  extend(decorated, {[owner]: {}}, 'keep')
  var total: number = getbufinfo(bufnr)[0].linecount
  if has_key(decorated[owner], bufnr) && has_key(decorations, 'lines')
    Remove(bufnr, owner, decorations.lines[0] + 1, min([decorations.lines[1], total]))
  elseif has_key(decorated[owner], bufnr)
    RemoveAll(bufnr, owner, total)
  endif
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
