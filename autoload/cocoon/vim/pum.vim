vim9script
# Puts the completion menu on screen, before menu.vim hears of it. lua/cocoon/pum.lua is its twin.

import autoload './surface.vim'

const LAYER = 150

# The core's Menu (src/editor/tasks/menu.ts), as menu.vim has amended it. "top" is its first row on screen.
var menu: dict<any> = {}

def Bytes(text: string, units: number): number
  return strchars(text) == strlen(text) ? units : cocoon#text#bytes(text, units)
enddef

# Under the cursor if the rows fit there or there is more room, and with its text in line with the input.
def Place(): dict<any>
  var [row: number, column: number] = surface.Cursor()
  var size: number = menu.size
  var edge = empty(get(menu.style, 'border')) ? 0 : 1
  var wanted = min([size, &pumheight > 0 ? &pumheight : &lines])
  var [over, under] = [row - 2 * edge, &lines - &cmdheight - row - 1 - 2 * edge]
  var above = under < wanted && over > under
  var rows = max([min([wanted, above ? over : under]), 1])
  var width = min([max([menu.width, &pumwidth]) + (rows < size ? 1 : 0) + 2 * edge, &columns])
  var before = strpart(getline('.'), 0, col('.') - 1)
  column -= strdisplaywidth(strpart(before, Bytes(before, menu.start)))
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

def FloatIn(box: dict<any>): dict<any>
  var [rows: number, size: number, selected: number] = [box.rows, menu.size, menu.selected]
  var reversed: bool = box.above && menu.reverse
  var top = max([min([menu.top, max([selected, 0]), len(menu.rows) - rows]), selected - rows + 1, 0])
  menu.top = top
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

# Gives the "box" that the menu takes, its "winid", and the "ms" that drawing took.
export def Draw(): dict<any>
  var started = reltime()
  var box = Place()
  var winid = surface.Draw('menu', FloatIn(box))
  return {box: box, winid: winid, ms: reltimefloat(reltime(started)) * 1000}
enddef

export def Amend(changes: dict<any>)
  extend(menu, changes)
enddef

def IsCurrent(new: dict<any>): bool
  return new.bufnr == bufnr() && new.tick == b:changedtick && mode(1) == 'i'
    && new.cursor.line == line('.') - 1 && Bytes(getline('.'), new.cursor.character) == col('.') - 1
enddef

export def Show(new: dict<any>)
  # A slow source does not get to move the rows under a user who is choosing, and a macro meets no menu.
  if IsCurrent(new) && !(get(menu, 'moved') == 1 && menu.tick == new.tick) && reg_executing() == ''
    menu = extendnew(new, {top: 0})
    var drawn = Draw()
    redraw
    cocoon#menu#shown(new, drawn)
  endif
enddef
