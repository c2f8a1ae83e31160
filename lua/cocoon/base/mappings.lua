-- What only Lua can see of a mapping.
local M = {}

local function dump(value)
  local ok, compiled = pcall(string.dump, value, true)
  return ok and compiled or ''
end

-- The names and strings in a callback and in the local functions that it calls, among other characters.
function M.dump_callback(callback)
  local parts = { dump(callback) }
  for n = 1, debug.getinfo(callback, 'u').nups do
    table.insert(parts, dump(select(2, debug.getupvalue(callback, n))))
  end
  return (table.concat(parts, ' '):gsub('[^!-~]', ' '))
end

-- Insert mode's mappings, a buffer's before the global ones. A function gives way to its names and strings as "rhs",
-- and to its "source", because Neovim 0.7 cannot hand it to Vim script.
function M.insert_mappings(bufnr)
  return vim.tbl_map(function(map)
    local described = { lhs = map.lhs, rhs = map.rhs or '', sid = map.sid, desc = map.desc or '' }
    if map.callback then
      local info = debug.getinfo(map.callback, 'S')
      described.rhs = M.dump_callback(map.callback)
      described.source = info.source:gsub('^@', '') .. ':' .. info.linedefined
    end
    return described
  end, vim.list_extend(vim.api.nvim_buf_get_keymap(bufnr, 'i'), vim.api.nvim_get_keymap('i')))
end

return M
