-- Hands messages to the plugin that has replaced vim.notify.
local M = {}

local levels = { info = vim.log.levels.INFO, warning = vim.log.levels.WARN, error = vim.log.levels.ERROR }

--- False if vim.notify is Neovim's own. That only echoes, and a long message would then ask for a key.
function M.show(text, level)
  local source = type(vim.notify) == 'function' and debug.getinfo(vim.notify, 'S').source or ''
  if source:match('vim/_editor') or source:match('vim/_core/') then
    return false
  end
  -- A plugin's window cannot open while an <expr> mapping is evaluated.
  vim.schedule(function()
    vim.notify(text, levels[level], { title = 'Cocoon' })
  end)
  return true
end

return M
