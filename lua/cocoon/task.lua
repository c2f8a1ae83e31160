-- Receives the tasks that want no answer. They come as JSON, which the core writes faster than MessagePack.
local M = {}

function M.obey(json)
  vim.call('cocoon#task#obey', unpack(vim.json.decode(json)))
end

return M
