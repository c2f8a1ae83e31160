-- Drives the completion menu from a mapping. See :help cocoon-lua
-- Each function says whether it had anything to act on. It takes effect before the next key is read.

local M = {}

---@return boolean
function M.visible()
  return vim.call('coc#pum#visible') == 1
end

local function if_visible(name, ...)
  local visible = M.visible()
  if visible then
    vim.call(name, ...)
  end
  return visible
end

--- Asks for completion at the cursor, in Insert mode.
---@return boolean
function M.open()
  vim.call('coc#refresh')
  return vim.fn.mode() == 'i'
end

--- Selects the next item. Unless `insert` is false, its word goes into the text.
---@param options? { insert?: boolean }
---@return boolean
function M.next(options)
  return if_visible('coc#pum#next', (options or {}).insert == false and 0 or 1)
end

--- Selects the previous item. Unless `insert` is false, its word goes into the text.
---@param options? { insert?: boolean }
---@return boolean
function M.prev(options)
  return if_visible('coc#pum#prev', (options or {}).insert == false and 0 or 1)
end

--- Accepts the selected item. With `select`, it accepts the first one if none is selected.
---@param options? { select?: boolean }
---@return boolean
function M.accept(options)
  local has_item = (options or {}).select or vim.call('coc#pum#has_item_selected') == 1
  return has_item and if_visible('coc#pum#select_confirm')
end

--- Closes the menu, and brings back what was typed.
---@return boolean
function M.cancel()
  return if_visible('coc#pum#cancel')
end

--- Scrolls the documentation, or another float of ours, by some lines: up, if that number is negative.
---@param lines integer
---@return boolean
function M.scroll_documentation(lines)
  local can_scroll = vim.call('coc#float#has_scroll') == 1
  if can_scroll then
    vim.call('coc#float#scroll', lines > 0, math.abs(lines))
  end
  return can_scroll
end

return M
