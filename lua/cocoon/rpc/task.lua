-- Receives the tasks that want no answer. They come as JSON, which the core writes faster than MessagePack.
local M = {}

-- The function of each task that is written in Lua, and false for any other. Going through Vim script would copy its
-- arguments there and back.
local functions = setmetatable({}, {
  __index = function(known, task)
    local module, name = unpack(vim.call('cocoon#rpc#task#lua_function', task))
    known[task] = module ~= '' and require(module)[name] or false
    return known[task]
  end,
})

function M.obey(json)
  local task, args = unpack(vim.json.decode(json))
  if not functions[task] then
    return vim.call('cocoon#rpc#task#obey', task, args)
  end
  local done, failure = pcall(functions[task], unpack(args))
  if not done then
    vim.call('cocoon#rpc#task#fail', task, failure == 'Keyboard interrupt' and 'Vim:Interrupt' or tostring(failure), 'Lua')
  end
end

return M
