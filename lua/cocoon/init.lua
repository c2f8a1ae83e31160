-- Cocoon's entry point for Neovim. See :help cocoon-setup

local M = {}

--- Makes Cocoon a part of Neovim's own interfaces. Without this call, it behaves as coc.nvim does.
function M.setup()
  if vim.fn.has('nvim-0.10') == 0 then
    return vim.notify('[cocoon] setup() needs Neovim 0.10 or later. Cocoon works without it.', vim.log.levels.ERROR)
  end
  vim.g.cocoon_setup = 1
end

return M
