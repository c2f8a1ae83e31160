vim9script
# Draws floats as popups. lua/cocoon/surface.lua is its twin.

# For each name: its "buffer", its "window", and the "options" that the window has.
var surfaces: dict<dict<any>> = {}
var types: dict<bool> = {}

def NewBuffer(): number
  var bufnr: number
  noautocmd bufnr = bufadd('')
  for [name, value] in items({'&buftype': 'nofile', '&bufhidden': 'hide', '&swapfile': 0, '&undolevels': -1, cocoon_float: 1})
    noautocmd setbufvar(bufnr, name, value)
  endfor
  noautocmd silent bufload(bufnr)
  return bufnr
enddef

def Property(first: number, last: number, group: string, priority: number): dict<any>
  var name = $'cocoon:{priority}:{group}'
  if !has_key(types, name)
    types[name] = true
    prop_type_add(name, hlexists(group) ? {highlight: group, priority: priority, combine: true} : {})
  endif
  return {col: first + 1, length: last - first, type: name}
enddef

def Content(float: dict<any>): list<dict<any>>
  var content: list<dict<any>> = []
  var thumb: list<number> = get(float, 'thumb', [])
  for line in float.lines
    var text: string = line.text
    var ascii = strlen(text) == strchars(text)
    var selected = len(content) == get(float, 'selected', -1)
    if selected || !empty(thumb)
      text ..= repeat(' ', float.width - strdisplaywidth(text))
    endif
    var props = selected ? [Property(0, strlen(text), 'CocMenuSel', 0)] : []
    for [first, last, group] in line.spans
      add(props, ascii ? Property(first, last, group, len(props) + 1)
        : Property(cocoon#text#bytes(text, first), cocoon#text#bytes(text, last), group, len(props) + 1))
    endfor
    if !empty(thumb)
      var on_thumb = len(content) >= thumb[0] && len(content) < thumb[1]
      add(props, Property(strlen(text), strlen(text) + 1, on_thumb ? 'CocFloatThumb' : 'CocFloatSbar', 0))
      text ..= ' '
    endif
    add(content, {text: text, props: props})
  endfor
  return content
enddef

def Options(float: dict<any>, border: list<string>): dict<any>
  var style: dict<any> = float.style
  var padding = empty(get(float, 'padded')) ? 0 : 1
  var width: number = float.width + (has_key(float, 'thumb') ? 1 : 0)
  var edge = empty(border) ? 0 : 1
  var options = {
    line: float.row + 1, col: float.col + 1, pos: 'topleft', fixed: true, posinvert: false, wrap: false, scrollbar: false,
    minwidth: width, maxwidth: width, minheight: float.height, maxheight: float.height,
    padding: [0, padding, 0, padding], border: [edge, edge, edge, edge], zindex: get(float, 'layer', 50),
    title: edge ? get(style, 'title', '') : '',
    highlight: get(style, 'highlight', 'CocFloating'),
    borderhighlight: [get(style, 'borderhighlight', 'CocFloatBorder')],
  }
  return edge ? extend(options, {borderchars: border}) : options
enddef

export def Draw(name: string, float: dict<any>, border: list<string>): number
  if !has_key(surfaces, name) || !bufloaded(surfaces[name].buffer)
    surfaces[name] = {buffer: NewBuffer(), window: 0, options: {}}
  endif
  var surface = surfaces[name]
  var options = Options(float, border)
  if index(popup_list(), surface.window) < 0 || popup_getoptions(surface.window).tabpage > 0
    Close(surface.window)
    noautocmd surface.window = popup_create(surface.buffer, options)
  elseif options != surface.options
    popup_setoptions(surface.window, options)
  endif
  surface.options = options
  popup_settext(surface.window, Content(float))
  if len(float.lines) > float.height
    popup_setoptions(surface.window, {firstline: 1})
  endif
  return surface.window
enddef

export def Close(winid: number)
  if index(popup_list(), winid) >= 0
    noautocmd popup_close(winid)
  endif
enddef
