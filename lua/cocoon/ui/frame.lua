-- The outside of a float: its box, its scroll bar and its close button. autoload/cocoon/ui/vim9/frame.vim is Vim's backend.
local api = vim.api

local M = {}

local namespace = api.nvim_create_namespace('cocoon-frame')

function M.all()
  return vim.tbl_filter(function(window)
    return api.nvim_win_get_config(window).relative ~= ''
  end, api.nvim_tabpage_list_wins(0))
end

function M.box(window)
  local config = api.nvim_win_get_config(window)
  local edges = type(config.border) == 'table' and 2 or 0
  -- Before Neovim 0.10 a coordinate comes wrapped in a table.
  local function whole(number)
    return math.floor(type(number) == 'table' and number[false] or number)
  end
  return { row = whole(config.row), col = whole(config.col), width = config.width + edges, height = config.height + edges }
end

--- The first line that shows, the number of lines that do, and the number of all.
function M.view(window)
  return { vim.fn.line('w0', window), api.nvim_win_get_height(window), vim.fn.line('$', window) }
end

--- Draws in the padding on the right, beside the lines that show.
function M.draw_edge(window)
  local buffer, parts = api.nvim_win_get_buf(window), vim.w[window].cocoon_frame
  if not parts then
    return
  end
  local top, height, total = unpack(M.view(window))
  local length = math.max(1, math.floor(height * height / total))
  local first = math.floor((height - length) * math.min((top - 1) / math.max(total - height, 1), 1) + 0.5)
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  for row = 0, math.min(height - 1, total - top) do
    local bar = parts.scrolls and (row >= first and row < first + length and 'CocFloatThumb' or 'CocFloatSbar')
    local button = parts.close and row == 0
    if bar or button then
      local chunk = { button and 'X' or ' ', bar or 'CocBold' }
      api.nvim_buf_set_extmark(buffer, namespace, top - 1 + row, 0, { virt_text = { chunk }, virt_text_pos = 'right_align', hl_mode = 'combine' })
    end
  end
end

function M.close(window)
  api.nvim_win_close(window, true)
end

local function click()
  local mouse, window = vim.fn.getmousepos(), api.nvim_get_current_win()
  local box = M.box(window)
  local edge = (box.width - api.nvim_win_get_width(window)) / 2
  if vim.w.cocoon_frame.close and mouse.screenrow == box.row + edge + 1 and mouse.screencol == box.col + box.width - edge then
    M.close(window)
  end
end

function M.dress(window, scrolls, conduct)
  local buffer = api.nvim_win_get_buf(window)
  vim.w[window].cocoon_frame = { scrolls = scrolls == 1, close = conduct.close }
  vim.fn.win_execute(window, 'noautocmd setlocal ' .. (conduct.cursorline and 'cursorline' or 'nocursorline'))
  if conduct.close then
    vim.keymap.set('n', '<LeftRelease>', click, { buffer = buffer })
  end
  M.draw_edge(window)
end

function M.toggle_focus(window)
  if window == api.nvim_get_current_win() then
    vim.cmd('wincmd p')
    return true
  elseif not api.nvim_win_get_config(window).focusable or vim.fn.mode() ~= 'n' then
    return false
  end
  for _, key in ipairs({ 'q', '<Esc>' }) do
    vim.keymap.set('n', key, '<Cmd>close<CR>', { buffer = api.nvim_win_get_buf(window), nowait = true })
  end
  api.nvim_set_current_win(window)
  return true
end

function M.scroll_to(window, top)
  vim.fn.win_execute(window, ("noautocmd call winrestview({'topline': %d, 'lnum': %d})"):format(top, top))
  M.draw_edge(window)
end

return M
