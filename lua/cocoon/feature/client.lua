-- The vim.lsp client named "cocoon". src/features/neovim-client answers its requests, and says where it is attached.
-- One client serves all buffers and outlives a restart of the core. vim.lsp is not loaded until a buffer is served.
local requests = require('cocoon.feature.requests')

local M = { respond = requests.respond }

local client
local workspace = { folders = {}, capabilities = {} }
--- By buffer: the capabilities of its providers, and the table that plugins see and may change in LspAttach.
local buffers = {}
--- The tokens of the progress that has begun and not ended.
local progress = {}

local function merged(...)
  local capabilities = vim.tbl_extend('force', {}, workspace.capabilities, ...)
  capabilities.textDocumentSync = { openClose = false, change = 0, willSave = false, willSaveWaitUntil = false, save = false }
  return capabilities
end

--- Neovim knows one set of capabilities for a client. During `work`, it is that of one buffer.
local function with_capabilities_of(bufnr, work, ...)
  local outer = client.server_capabilities
  client.server_capabilities = buffers[bufnr] and buffers[bufnr].visible or outer
  local done, result = pcall(work, ...)
  client.server_capabilities = outer
  if not done then
    error(result, 0)
  end
  return result
end

--- Where no buffer is named, the client offers what any buffer has.
local function publish()
  local all = {}
  for _, buffer in pairs(buffers) do
    for name, value in pairs(buffer.visible) do
      all[name] = all[name] or value
    end
  end
  client.server_capabilities = next(all) and all or merged()
  client.workspace_folders = vim.deepcopy(workspace.folders)
  client.root_dir = workspace.folders[1] and workspace.folders[1].name
  client.config.root_dir = client.root_dir
end

local function attach(bufnr)
  with_capabilities_of(bufnr, vim.lsp.buf_attach_client, bufnr, client.id)
end

local function detach(bufnr)
  if client and client.attached_buffers[bufnr] and vim.api.nvim_buf_is_valid(bufnr) then
    with_capabilities_of(bufnr, vim.lsp.buf_detach_client, bufnr, client.id)
  end
end

--- Also runs for the client that `:lsp restart` makes.
local function adopt(started)
  client = started
  local supports_method = started.supports_method
  -- Neovim 0.10 calls this with a dot and { bufnr = n }, and later versions with a colon and n.
  started.supports_method = function(...)
    local buffer = select(... == started and 3 or 2, ...)
    local bufnr = type(buffer) == 'table' and buffer.bufnr or buffer
    return with_capabilities_of(bufnr == 0 and vim.api.nvim_get_current_buf() or bufnr, supports_method, ...)
  end
  publish()
end

local function start()
  if client and not client.rpc.is_closing() then
    return
  end
  -- With a delay, Neovim would start a timer at each key, for changes that it does not send.
  local config = { name = 'cocoon', cmd = requests.connect, on_init = adopt, flags = { debounce_text_changes = 0 } }
  if vim.fn.has('nvim-0.11') == 1 then
    vim.lsp.start(config, { attach = false })
  else
    vim.lsp.start_client(config)
  end
end

function M.set_workspace(state)
  workspace = state
  for _, buffer in pairs(buffers) do
    buffer.visible = vim.tbl_extend('force', buffer.visible, state.capabilities)
  end
  if client then
    publish()
  end
end

function M.set_buffer(bufnr, capabilities)
  local before = buffers[bufnr] and buffers[bufnr].provided or {}
  local is_served = capabilities and vim.api.nvim_buf_is_loaded(bufnr)
  -- Plugins look at the capabilities only in LspAttach, so that fires again when a slower server adds to them.
  local has_grown = vim.iter(pairs(capabilities or {})):any(function(name)
    return not before[name]
  end)
  if has_grown or not is_served then
    detach(bufnr)
  end
  buffers[bufnr] = is_served and { provided = capabilities, visible = merged(capabilities) } or nil
  if is_served then
    start()
    publish()
    attach(bufnr)
  end
  if client then
    publish()
  end
end

function M.progress(token, value)
  start()
  progress[token] = value.kind ~= 'end' or nil
  local handler = client.handlers['$/progress'] or vim.lsp.handlers['$/progress']
  handler(nil, { token = token, value = value }, { method = '$/progress', client_id = client.id })
end

vim.api.nvim_create_autocmd('User', {
  group = vim.api.nvim_create_augroup('cocoon_client', {}),
  pattern = 'CocoonStop',
  callback = function()
    if vim.v.exiting ~= vim.NIL then
      return
    end
    requests.fail_all(vim.call('cocoon#rpc#core#stop_reason'))
    for token in pairs(progress) do
      M.progress(token, { kind = 'end' })
    end
    for bufnr in pairs(buffers) do
      M.set_buffer(bufnr, nil)
    end
  end,
})

return M
