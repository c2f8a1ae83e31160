-- What vim.lsp takes for a connection to a server. It passes requests and notifications on to the core.
local M = {}

local REQUEST_FAILED = -32803

local last_id = 0
--- The callbacks of the requests that wait for an answer, by id.
local pending = {}

local function send(...)
  vim.call('cocoon#rpc#channel#send', ...)
end

local function describe_error(failure)
  return ('%s (%d)'):format(failure.message, failure.code)
end

--- As with a real server, the handler of a cancelled request, which has no `response`, is not called.
local function settle(id, response)
  local request = pending[id]
  pending[id] = nil
  if not request then
    return
  end
  vim.schedule(function()
    if request.on_reply then
      request.on_reply(id)
    end
    if response then
      local failure = response.error and setmetatable(response.error, { __tostring = describe_error })
      request.callback(failure, response.result, id)
    end
  end)
end

local function fail(id, message)
  settle(id, { error = { code = REQUEST_FAILED, message = message } })
end

function M.respond(id, json)
  settle(id, vim.json.decode(json, { luanil = { object = true } }))
end

function M.fail_all(message)
  for id in pairs(pending) do
    fail(id, message)
  end
end

--- The `cmd` of the client's configuration.
function M.connect(dispatchers)
  local closing = false
  local connection = {}

  function connection.request(method, params, callback, on_reply)
    if closing then
      return false
    end
    last_id = last_id + 1
    local id = last_id
    if method == 'initialize' or method == 'shutdown' then
      callback(nil, method == 'initialize' and { capabilities = {}, serverInfo = { name = 'Cocoon' } } or nil, id)
      return true, id
    end
    local json = vim.json.encode(params or vim.empty_dict())
    pending[id] = { callback = callback, on_reply = on_reply }
    if vim.g.coc_service_initialized == 1 then
      -- The core must have the text that the request is about.
      vim.call('cocoon#sync#report#flush')
      send('clientRequest', id, method, json, vim.api.nvim_get_current_buf())
    else
      fail(id, 'Cocoon is not running; see :CocStart')
    end
    return true, id
  end

  function connection.notify(method, params)
    if closing then
      return false
    elseif method == 'exit' then
      connection.terminate()
    elseif not vim.startswith(method, 'textDocument/') then
      if method == '$/cancelRequest' then
        settle(params.id, nil)
      end
      local json = vim.json.encode(params or vim.empty_dict())
      -- A file manager may notify from a callback of libuv, where Vim script cannot be called.
      if vim.in_fast_event() then
        vim.schedule_wrap(send)('clientNotification', method, json)
      else
        send('clientNotification', method, json)
      end
    end
    return true
  end

  function connection.is_closing()
    return closing
  end

  function connection.terminate()
    if not closing then
      closing = true
      dispatchers.on_exit(0, 0)
    end
  end

  return connection
end

return M
