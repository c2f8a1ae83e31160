vim9script
# Puts the completion menu on screen, before menu.vim hears of it. lua/cocoon/completion/pum.lua is Neovim's backend.

import autoload '../../ui/vim9/surface.vim'

const LAYER = 150

# Under the cursor if the rows fit there or there is more room, and with its text in line with the input.
def Place(menu: dict<any>): dict<any>
  var [row: number, column: number] = surface.Cursor()
  var size: number = menu.size
  var edge = empty(get(menu.style, 'border')) ? 0 : 1
  var wanted = min([size, &pumheight > 0 ? &pumheight : &lines])
  var [over, under] = [row - 2 * edge, &lines - &cmdheight - row - 1 - 2 * edge]
  var above = under < wanted && over > under
  var rows = max([min([wanted, above ? over : under]), 1])
  var width = min([max([menu.width, &pumwidth]) + (rows < size ? 1 : 0) + 2 * edge, &columns])
  var before = strpart(getline('.'), 0, col('.') - 1)
  column -= strdisplaywidth(strpart(before, cocoon#base#text#bytes(before, menu.start)))
  return {
    above: above,
    rows: rows,
    edge: edge,
    width: width,
    height: rows + 2 * edge,
    row: above ? row - rows - 2 * edge : row + 1,
    col: max([min([column - menu.lead - edge, &columns - width]), 0]),
  }
enddef

def FloatIn(menu: dict<any>, box: dict<any>, top: number): dict<any>
  var [rows: number, size: number, selected: number] = [box.rows, menu.size, menu.selected]
  var reversed: bool = box.above && menu.reverse
  var lines = slice(menu.rows, top, top + rows)
  var float = {
    lines: reversed ? reverse(lines) : lines,
    selected: reversed ? rows - 1 - selected + top : selected - top,
    row: box.row,
    col: box.col,
    width: box.width - (rows < size ? 1 : 0) - 2 * box.edge,
    height: rows,
    style: menu.style,
    layer: LAYER,
  }
  if rows < size
    var length = max([rows * rows / size, 1])
    var thumb = top * (rows - length) / (size - rows)
    float.thumb = reversed ? [rows - thumb - length, rows - thumb] : [thumb, thumb + length]
  endif
  return float
enddef

# Draws the Menu of src/editor/tasks/menu.ts. Gives its "box", "top" and "winid", and the "ms" that drawing took.
export def Draw(menu: dict<any>): dict<any>
  var started = reltime()
  var box = Place(menu)
  var [rows: number, selected: number] = [box.rows, menu.selected]
  var top = max([min([get(menu, 'top', 0), max([selected, 0]), len(menu.rows) - rows]), selected - rows + 1, 0])
  var winid = surface.Draw('menu', FloatIn(menu, box, top))
  return {box: box, top: top, winid: winid, ms: reltimefloat(reltime(started)) * 1000}
enddef

export def Show(menu: dict<any>)
  if cocoon#completion#menu#can_show(menu.bufnr, menu.tick, menu.cursor)
    var drawn = Draw(menu)
    redraw
    cocoon#completion#menu#shown(menu, drawn)
  endif
enddef
