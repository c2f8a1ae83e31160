-- Receives the tasks that want no answer. Their arguments come as JSON, which the core writes faster than MessagePack.
local M = {}

function M.obey(task, json)
  vim.fn['cocoon#task#obey'](task, vim.json.decode(json))
end

return M
