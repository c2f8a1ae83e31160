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

return M
