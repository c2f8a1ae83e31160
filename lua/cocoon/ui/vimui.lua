-- Asks the core's questions through vim.ui. src/editor/tasks/neovim.ts declares the tasks.
local M = {}

--- Calls `open` with the function that takes the answer. Neovim's own prompts block, so this happens after the task.
local function ask(id, open)
  if vim.call('cocoon#rpc#channel#is_waiting') == 1 then
    return false
  end
  local function answer(value)
    vim.call('cocoon#rpc#channel#send', 'vimUiAnswered', id, value or vim.NIL)
  end
  vim.schedule(function()
    local done, failure = pcall(open, answer)
    if not done then
      answer(nil)
      if not tostring(failure):match('Keyboard interrupt') then
        vim.call('cocoon#rpc#message#echo', 'vim.ui failed: ' .. tostring(failure), 'error')
      end
    end
  end)
  return true
end

function M.select(id, prompt, labels)
  return ask(id, function(answer)
    vim.ui.select(labels, { prompt = prompt ~= '' and prompt or nil, kind = 'cocoon' }, function(_, index)
      answer(index and index - 1)
    end)
  end)
end

function M.input(id, prompt, value)
  return ask(id, function(answer)
    vim.ui.input({ prompt = prompt, default = value }, answer)
  end)
end

function M.notify(text, level)
  return vim.g.cocoon_notify == 1 and require('cocoon.rpc.notify').show(text, level)
end

return M
