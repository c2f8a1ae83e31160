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

local function run(task, args)
  if functions[task] then
    functions[task](unpack(args))
  else
    vim.call('cocoon#rpc#task#obey', task, args)
  end
end

function M.obey(json)
  local task, args = unpack(vim.json.decode(json))
  local done, failure = pcall(run, task, args)
  if not done then
    -- Neovim turns CTRL-C into this error, also when it comes just as a Vim function returns.
    local message = tostring(failure)
    vim.call('cocoon#rpc#task#fail', task, message:find('Keyboard interrupt$') and 'Vim:Interrupt' or message, 'Lua')
  end
end

return M
