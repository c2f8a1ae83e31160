-- With 'cmdheight' at 0, Neovim asks for a key after a message that does not fit one row. Such a message gets a float.
local api = vim.api

local M = {}

local TIMEOUT_MS = 8000
local shown

local function close(window)
  -- No window can close while text is locked, or from the command-line window.
  if window and api.nvim_win_is_valid(window) and not pcall(api.nvim_win_close, window, true) then
    vim.defer_fn(function()
      close(window)
    end, TIMEOUT_MS)
  end
end

function M.hide()
  close(shown)
end

--- Covers the last rows of the screen, until the cursor moves or a command starts.
function M.show(text, group)
  M.hide()
  local buffer, columns = api.nvim_create_buf(false, true), vim.o.columns
  api.nvim_buf_set_lines(buffer, 0, -1, false, { text })
  vim.bo[buffer].bufhidden = 'wipe'
  local window = api.nvim_open_win(buffer, false, {
    relative = 'editor',
    anchor = 'SW',
    row = vim.o.lines,
    col = 0,
    width = columns,
    -- A wide character may leave the last cell of a row empty.
    height = math.ceil(api.nvim_strwidth(text) / (columns - 1)),
    style = 'minimal',
    border = 'none',
    focusable = false,
    noautocmd = true,
    zindex = 200,
  })
  shown = window
  vim.fn.win_execute(window, 'noautocmd setlocal wrap nolinebreak nobreakindent showbreak=NONE winhighlight=Normal:Normal')
  api.nvim_buf_set_extmark(buffer, api.nvim_create_namespace('cocoon-message'), 0, 0, { end_col = #text, hl_group = group })
  local function dismiss()
    close(window)
    return true
  end
  vim.defer_fn(dismiss, TIMEOUT_MS)
  api.nvim_create_autocmd({ 'CursorMoved', 'CursorMovedI', 'CmdlineEnter', 'VimResized' }, {
    group = api.nvim_create_augroup('cocoon_message', {}),
    callback = dismiss,
  })
  vim.cmd('redraw')
end

return M
