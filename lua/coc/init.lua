-- Public functions. Each waits for the core, as CocAction() does, and CTRL-C ends the wait. See :help coc-api-lua

local M = {}

local function action(name, ...)
  local result = vim.fn.CocAction(name, ...)
  if result ~= vim.NIL then
    return result
  end
end

function M.get_diagnostics()
  return action('diagnosticList')
end

function M.get_config(section)
  return action('getConfig', section or '')
end

function M.execute_command(name, ...)
  return action('runCommand', name, ...)
end

function M.workspace_symbols(query)
  return action('getWorkspaceSymbols', query or '')
end

function M.document_symbols(bufnr)
  return action('documentSymbols', bufnr or vim.api.nvim_get_current_buf())
end

function M.command_list()
  return vim.tbl_map(function(command)
    return command.id
  end, action('commands'))
end

function M.extension_stats()
  return action('extensionStats')
end

return M
