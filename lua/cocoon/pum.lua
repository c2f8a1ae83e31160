-- Puts the completion menu on screen, before menu.vim hears of it. autoload/cocoon/vim/pum.vim is its twin.
local api = vim.api
local surface = require('cocoon.surface')
local bytes = require('cocoon.text').bytes

local M = {}

local LAYER = 150
local clock = (vim.uv or vim.loop).hrtime

-- The core's Menu (src/editor/tasks/menu.ts), as menu.vim has amended it. `top` is its first row on screen.
local menu = {}

local function option(name)
  return api.nvim_get_option_value(name, {})
end

--- Under the cursor if the rows fit there or there is more room, and with its text in line with the input.
local function place(before)
  local row, column = unpack(surface.cursor())
  local lines, columns, most = option('lines'), option('columns'), option('pumheight')
  local edge = surface.has_border(menu.style) and 1 or 0
  local wanted = math.min(menu.size, most > 0 and most or lines)
  local over, under = row - 2 * edge, lines - option('cmdheight') - row - 1 - 2 * edge
  local above = under < wanted and over > under
  local rows = math.max(math.min(wanted, above and over or under), 1)
  local width = math.min(math.max(menu.width, option('pumwidth')) + (rows < menu.size and 1 or 0) + 2 * edge, columns)
  local input = before:sub(bytes(before, menu.start) + 1)
  column = column - (input:find('[^ -~]') and vim.fn.strdisplaywidth(input) or #input)
  return {
    above = above,
    rows = rows,
    edge = edge,
    width = width,
    height = rows + 2 * edge,
    row = above and row - rows - 2 * edge or row + 1,
    col = math.max(math.min(column - menu.lead - edge, columns - width), 0),
  }
end

local function float_in(box)
  local rows, scrolls, reversed = box.rows, box.rows < menu.size, box.above and menu.reverse
  local top = math.max(math.min(menu.top, math.max(menu.selected, 0), #menu.rows - rows), menu.selected - rows + 1, 0)
  menu.top = top
  local lines, count = {}, math.min(rows, #menu.rows - top)
  for index = 1, count do
    lines[index] = menu.rows[top + (reversed and count + 1 - index or index)]
  end
  local length = math.max(math.floor(rows * rows / menu.size), 1)
  local thumb = scrolls and math.floor(top * (rows - length) / (menu.size - rows))
  return {
    lines = lines,
    selected = reversed and rows - 1 - menu.selected + top or menu.selected - top,
    thumb = thumb and (reversed and { rows - thumb - length, rows - thumb } or { thumb, thumb + length }),
    row = box.row,
    col = box.col,
    width = box.width - (scrolls and 1 or 0) - 2 * box.edge,
    height = rows,
    style = menu.style,
    layer = LAYER,
  }
end

local function before_cursor()
  return (api.nvim_get_current_line():sub(1, api.nvim_win_get_cursor(0)[2]):gsub('%z', '\n'))
end

--- Gives the `box` that the menu takes, its `winid`, and the `ms` that drawing took.
function M.draw()
  local started = clock()
  local box = place(before_cursor())
  local winid = surface.draw('menu', float_in(box))
  return { box = box, winid = winid, ms = (clock() - started) / 1e6 }
end

function M.amend(changes)
  menu = vim.tbl_extend('force', menu, changes)
end

local function is_current(new)
  local cursor = api.nvim_win_get_cursor(0)
  return new.bufnr == api.nvim_get_current_buf()
    and new.tick == api.nvim_buf_get_changedtick(0)
    and api.nvim_get_mode().mode == 'i'
    and new.cursor.line == cursor[1] - 1
    and bytes(api.nvim_get_current_line(), new.cursor.character) == cursor[2]
end

function M.show(new)
  -- A slow source does not get to move the rows under a user who is choosing, and a macro meets no menu.
  if is_current(new) and not (menu.moved == 1 and menu.tick == new.tick) and vim.call('reg_executing') == '' then
    local held = menu
    menu, new.top = new, 0
    local done, drawn = pcall(M.draw)
    if not done then
      menu = held
      -- Unlike Vim's popups, no float can change while an <expr> mapping waits.
      local locked = drawn:find('E565:') or drawn:find('E523:')
      return locked and vim.call('cocoon#menu#postpone', new) or error(drawn, 0)
    end
    api.nvim_command('redraw')
    vim.call('cocoon#menu#shown', new, drawn)
  end
end

return M
