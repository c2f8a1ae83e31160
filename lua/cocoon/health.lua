-- :checkhealth cocoon: the report of :checkhealth coc, and what setup() has done.
local M = {}

local TIMEOUT_MS = 1000

local function check_servers()
  local servers = require('cocoon.feature.servers')
  for name, server in vim.spairs(servers.report) do
    local text = name .. (server.described and ' is taken from vim.lsp.config or lsp/' or ' is a preset, or your own entry')
    local dropped = #server.dropped > 0 and '. Not carried over: ' .. table.concat(server.dropped, ', ') or ''
    vim.health.info(text .. dropped)
  end
  for _, client in ipairs(vim.lsp.get_clients()) do
    local answered, id = pcall(vim.call, 'cocoon#sync#action#call', 'sameServer', servers.identify(client), TIMEOUT_MS)
    if client.name == 'cocoon' then
      vim.health.ok(('The vim.lsp client is attached to %d buffer(s)'):format(vim.tbl_count(client.attached_buffers)))
    elseif answered and type(id) == 'string' then
      vim.health.warn(servers.duplicate_message(client, id), { servers.DUPLICATE_ADVICE })
    end
  end
end

local function check_setup()
  local setup = require('cocoon.feature.setup')
  vim.health.start('setup()')
  if not setup.options then
    return vim.health.info('It has not been called, so Cocoon behaves as coc.nvim does; see :help cocoon-setup')
  end
  for _, part in ipairs({ 'lsp', 'diagnostics', 'ui', 'notify' }) do
    vim.health.info(('%s: %s'):format(part, setup.options[part] and 'on' or 'off'))
  end
  for _, fault in ipairs(setup.faults) do
    vim.health.warn(fault)
  end
  check_servers()
end

function M.check()
  require('coc.health').check()
  if vim.fn.has('nvim-0.10') == 1 then
    check_setup()
  end
end

return M
