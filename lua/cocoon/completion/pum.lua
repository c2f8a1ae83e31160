-- Puts the completion menu on screen, before menu.vim hears of it. autoload/cocoon/completion/vim9/pum.vim is Vim's backend.
local api = vim.api
local surface = require('cocoon.ui.surface')
local bytes = require('cocoon.base.text').bytes

local M = {}

local LAYER = 150
local clock = (vim.uv or vim.loop).hrtime

local function option(name)
  return api.nvim_get_option_value(name, {})
end

--- Under the cursor if the rows fit there or there is more room, and with its text in line with the input.
local function place(menu, before)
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

local function float_in(menu, box, top)
  local rows, scrolls, reversed = box.rows, box.rows < menu.size, box.above and menu.reverse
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

--- Draws the Menu of src/editor/tasks/menu.ts. Gives its `box`, `top` and `winid`, and the `ms` that drawing took.
function M.draw(menu)
  local started = clock()
  local box = place(menu, before_cursor())
  local rows, selected = box.rows, menu.selected
  local top = math.max(math.min(menu.top or 0, math.max(selected, 0), #menu.rows - rows), selected - rows + 1, 0)
  local winid = surface.draw('menu', float_in(menu, box, top))
  return { box = box, top = top, winid = winid, ms = (clock() - started) / 1e6 }
end

function M.show(menu)
  if vim.call('cocoon#completion#menu#can_show', menu.bufnr, menu.tick, menu.cursor) == 1 then
    local done, drawn = pcall(M.draw, menu)
    if not done then
      -- Unlike Vim's popups, no float can change while an <expr> mapping waits.
      local locked = vim.call('cocoon#base#lock#is_refusal', drawn) == 1
      return locked and vim.call('cocoon#completion#menu#postpone', menu) or error(drawn, 0)
    end
    api.nvim_command('redraw')
    vim.call('cocoon#completion#menu#shown', menu, drawn)
  end
end

return M
