-- While a prompt reads keys, pasted text reaches it as typed characters.
local M = {}

local original

local function type_out(lines)
  vim.fn.feedkeys((table.concat(lines, ' '):gsub('%c', ' ')), 'nt')
  return true
end

function M.divert(on)
  if on and not original then
    original, vim.paste = vim.paste, type_out
  elseif not on and original then
    original, vim.paste = nil, original
  end
end

return M
