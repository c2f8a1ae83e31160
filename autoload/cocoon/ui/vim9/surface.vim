vim9script
# Draws floats as popups. lua/cocoon/ui/surface.lua is Neovim's backend.

# With 'rightleft', older editors count a window's columns from the right.
const COUNTS_FROM_RIGHT = exists('+rightleft') && !has('patch-9.2.0791')

# For each name: its "buffer", its "window", and the "options" that the window has.
var surfaces: dict<dict<any>> = {}
var types: dict<bool> = {}
# The group that stands in for each on the selected row.
var selected_groups: dict<string> = {}

augroup cocoon_surface
  autocmd!
  autocmd ColorScheme,CmdlineLeave * selected_groups = {}
augroup END

def OnSelection(group: string): string
  if !has_key(selected_groups, group)
    selected_groups[group] = cocoon#ui#contrast#on_selection(group)
  endif
  return selected_groups[group]
enddef

def NewBuffer(): number
  var bufnr: number
  noautocmd bufnr = bufadd('')
  for [name, value] in items({'&buftype': 'nofile', '&bufhidden': 'hide', '&swapfile': 0, '&undolevels': -1, cocoon_float: 1})
    noautocmd setbufvar(bufnr, name, value)
  endfor
  noautocmd silent bufload(bufnr)
  return bufnr
enddef

# The text property for a highlight group. A higher priority is drawn over a lower one.
def Type(group: string, priority: number): string
  var name = $'cocoon:{priority}:{group}'
  if !has_key(types, name)
    types[name] = true
    prop_type_add(name, hlexists(group) ? {highlight: group, priority: priority, combine: true} : {})
  endif
  return name
enddef

def Fill(buffer: number, window: number, float: dict<any>)
  var texts: list<string> = []
  # By priority and then by group, as prop_add_list() takes them.
  var places: list<dict<list<list<number>>>> = [{CocMenuSel: [], CocFloatThumb: [], CocFloatSbar: []}]
  var thumb: list<number> = get(float, 'thumb', [])
  var selected: number = get(float, 'selected', -1)
  var width: number = float.width
  var lnum = 0
  for line in float.lines
    var text: string = line.text
    var ascii = strlen(text) == strchars(text)
    if lnum == selected || !empty(thumb)
      text ..= repeat(' ', width - strdisplaywidth(text))
    endif
    lnum += 1
    if lnum == selected + 1
      add(places[0].CocMenuSel, [lnum, 1, lnum, strlen(text) + 1])
    endif
    var priority = 0
    for [first: number, last: number, given: string] in line.spans
      var group = lnum == selected + 1 ? OnSelection(given) : given
      priority += 1
      if priority == len(places)
        add(places, {})
      endif
      if !has_key(places[priority], group)
        places[priority][group] = []
      endif
      add(places[priority][group], ascii ? [lnum, first + 1, lnum, last + 1]
        : [lnum, cocoon#base#text#bytes(text, first) + 1, lnum, cocoon#base#text#bytes(text, last) + 1])
    endfor
    if !empty(thumb)
      text ..= ' '
      add(places[0][lnum > thumb[0] && lnum <= thumb[1] ? 'CocFloatThumb' : 'CocFloatSbar'], [lnum, strlen(text), lnum, strlen(text) + 1])
    endif
    add(texts, text)
  endfor
  popup_settext(window, texts)
  for priority in range(len(places))
    for [group, ranges] in items(places[priority])
      prop_add_list({bufnr: buffer, type: Type(group, priority)}, ranges)
    endfor
  endfor
enddef

def Options(float: dict<any>): dict<any>
  var style: dict<any> = float.style
  var padding = empty(get(float, 'padded')) ? 0 : 1
  var width: number = float.width + (has_key(float, 'thumb') ? 1 : 0)
  var edge = empty(get(style, 'border')) ? 0 : 1
  var options = {
    line: float.row + 1, col: float.col + 1, pos: 'topleft', fixed: true, posinvert: false, wrap: false, scrollbar: false,
    minwidth: width, maxwidth: width, minheight: float.height, maxheight: float.height,
    padding: [0, padding, 0, padding], border: [edge, edge, edge, edge], zindex: get(float, 'layer', 50),
    title: edge ? get(style, 'title', '') : '',
    highlight: get(style, 'highlight', 'CocFloating'),
    borderhighlight: [get(style, 'borderhighlight', 'CocFloatBorder')],
  }
  return edge ? extend(options, {borderchars: cocoon#ui#border#characters(style)[: 7]}) : options
enddef

export def Draw(name: string, float: dict<any>): number
  if !has_key(surfaces, name) || !bufloaded(surfaces[name].buffer)
    surfaces[name] = {buffer: NewBuffer(), window: 0, options: {}}
  endif
  var surface = surfaces[name]
  var options = Options(float)
  if index(popup_list(), surface.window) < 0 || popup_getoptions(surface.window).tabpage > 0
    Close(surface.window)
    noautocmd surface.window = popup_create(surface.buffer, options)
  elseif options != surface.options
    popup_setoptions(surface.window, options)
  endif
  surface.options = options
  Fill(surface.buffer, surface.window, float)
  if len(float.lines) > float.height
    popup_setoptions(surface.window, {firstline: 1})
  endif
  return surface.window
enddef

# Where the cursor is on the screen: [row, column], from zero.
export def Cursor(): list<number>
  var window = getwininfo(win_getid())[0]
  var across = COUNTS_FROM_RIGHT && getwinvar(0, '&rightleft') ? window.width + 1 - wincol() : wincol()
  return [window.winrow + window.winbar + winline() - 2, window.wincol + across - 2]
enddef

export def Close(winid: number)
  if index(popup_list(), winid) >= 0
    noautocmd popup_close(winid)
  endif
enddef
