-- Drives snippets from a mapping. See :help cocoon-lua

local M = {}

--- Whether the current buffer has a snippet with placeholders to visit.
---@return boolean
function M.active()
  local active = vim.call('coc#jumpable')
  return active == 1 or active == true
end

--- Goes to the next placeholder, or with -1 to the previous one. False if no snippet is active.
---@param direction? 1|-1
---@return boolean
function M.jump(direction)
  local active = M.active()
  if active then
    vim.call('coc#snippet#jump', (direction or 1) > 0)
  end
  return active
end

--- Inserts a snippet in the protocol's syntax at the cursor.
---@param body string
function M.expand(body)
  local cursor = vim.call('cocoon#base#text#cursor')
  require('cocoon').action('snippetInsert', { start = cursor, ['end'] = cursor }, body)
end

return M
