-- Cocoon's entry point for Neovim. See :help cocoon-setup

local M = {}

--- Makes Cocoon a part of Neovim's own interfaces. Without this call, it behaves as coc.nvim does.
---@param options? cocoon.Options
function M.setup(options)
  if vim.fn.has('nvim-0.10') == 0 then
    local text = 'setup() needs Neovim 0.10 or later. Cocoon works without it.'
    return vim.schedule(function()
      vim.call('cocoon#rpc#message#echo', text, 'error')
    end)
  end
  local extensions = require('cocoon.feature.setup').apply(options or {}).extensions
  if extensions then
    vim.call('coc#add_extension', extensions)
    -- A core that starts later installs what is missing by itself.
    if vim.g.coc_service_initialized == 1 then
      M.action('installExtensions')
    end
  end
end

--- Starts an action, and does not wait for it. A function as the last argument gets the error or nil, and the result.
--- Without one, an error is shown. See :help coc-actions
---@param name string
---@param ... any
function M.action(name, ...)
  local args = { ... }
  local count = select('#', ...)
  for index = 1, count do
    if args[index] == nil then
      args[index] = vim.NIL
    end
  end
  local callback = args[count]
  if type(callback) == 'function' then
    args[count] = function(failure, result)
      if result == vim.NIL then
        result = nil
      end
      vim.schedule_wrap(callback)(failure ~= vim.NIL and failure or nil, result)
    end
  end
  vim.call('cocoon#sync#action#start', name, args)
end

return M
