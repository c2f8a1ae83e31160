-- Turns the `servers` of setup() into entries for the setting "languageserver", with what Neovim knows of each name.
local M = {}

--- Neovim's fields that an entry has under another name.
local RENAMED = {
  init_options = 'initializationOptions',
  cmd_env = 'env',
  cmd_cwd = 'cwd',
  workspace_required = 'requireRootPattern',
  offset_encoding = 'positionEncoding',
}

--- Neovim's fields that only its own client can use.
local NOT_CARRIED = {
  'before_init', 'capabilities', 'commands', 'exit_timeout', 'flags', 'get_language_id', 'handlers', 'on_attach',
  'on_error', 'on_exit', 'on_init', 'reuse_client', 'root_dir', 'trace', 'workspace_folders',
}

--- By name: whether Neovim describes the server, and the fields that were left out. For :checkhealth.
M.report = {}

local function neovim_config(name)
  if vim.fn.has('nvim-0.11') == 1 then
    return vim.lsp.config[name]
  end
  local config
  for _, file in ipairs(vim.api.nvim_get_runtime_file(('lsp/%s.lua'):format(name), true)) do
    config = vim.tbl_deep_extend('force', config or {}, dofile(file))
  end
  return config
end

--- Most functions for `cmd` choose a command and pass it to vim.lsp.rpc.start(), so this calls one and notes that
--- command. It gets no root, as it would prefer a program from there whether or not the folder is trusted.
local function command_of(cmd, config)
  if debug.getinfo(cmd, 'S').source:match('vim/lsp/rpc') then
    return nil
  end
  local rpc = vim.lsp.rpc
  local start = rpc.start
  local command
  rpc.start = function(given)
    command = given
  end
  local rootless = vim.deepcopy(config)
  rootless.root_dir = nil
  local _, connection = pcall(cmd, {}, rootless)
  rpc.start = start
  if type(connection) == 'table' then
    pcall(connection.terminate)
  end
  return command
end

--- Cocoon takes the outermost folder with any pattern, so ".git" would beat the server's own markers. It is among the
--- patterns that are tried after those.
local function root_patterns(markers, is_required)
  return vim.iter({ markers }):flatten(math.huge):filter(function(marker)
    return is_required or marker ~= '.git'
  end):totable()
end

--- The entry for a configuration in either vocabulary, and the names of the fields that it could not take.
local function as_entry(config)
  local entry, dropped = {}, {}
  for field, value in pairs(config) do
    if field == 'cmd' then
      local command = type(value) == 'function' and command_of(value, config) or value
      if type(command) == 'table' then
        entry.command = command[1]
        entry.args = vim.list_slice(command, 2)
      else
        table.insert(dropped, field)
      end
    elseif field == 'root_markers' then
      entry.rootPatterns = root_patterns(value, config.workspace_required)
    elseif vim.list_contains(NOT_CARRIED, field) or not pcall(vim.json.encode, value) then
      table.insert(dropped, field)
    elseif field ~= 'name' then
      entry[RENAMED[field] or field] = value
    end
  end
  table.sort(dropped)
  return entry, dropped
end

local function resolve(name, own, warn)
  local described = neovim_config(name)
  local entry, dropped = as_entry(described or {})
  local own_entry, own_dropped = as_entry(own)
  if own_entry.command or own_entry.module or own_entry.port then
    entry.command = nil
    entry.args = own_entry.command == (described and type(described.cmd) == 'table' and described.cmd[1]) and entry.args or nil
  elseif vim.list_contains(dropped, 'cmd') then
    warn(('The cmd of %s is a function that Cocoon cannot use; give it a "command" in setup()'):format(name))
  end
  if #own_dropped > 0 then
    warn(('setup() cannot use %s of %s; see :help cocoon-setup-servers'):format(table.concat(own_dropped, ', '), name))
  end
  M.report[name] = { described = described ~= nil, dropped = vim.list_extend(dropped, own_dropped) }
  for field, value in pairs(own_entry) do
    local are_maps = type(value) == 'table' and type(entry[field]) == 'table' and not vim.islist(value)
    entry[field] = are_maps and vim.tbl_deep_extend('force', entry[field], value) or value
  end
  entry.fromNeovim = described and true or nil
  return next(entry) and entry or vim.empty_dict()
end

--- A server whose description is broken costs only itself.
function M.entries(servers, warn)
  local entries = {}
  for key, value in pairs(servers) do
    local name = type(key) == 'number' and value or key
    local own = (type(key) == 'number' or value == true) and {} or value
    if type(name) ~= 'string' or (own and type(own) ~= 'table') then
      warn(('setup(): servers.%s must be a table, a boolean, or a name in a list'):format(key))
    elseif not own then
      entries[name] = { enable = false }
    else
      local done, result = pcall(resolve, name, own, warn)
      entries[name] = done and result or nil
      if not done then
        warn(('The configuration of %s is broken: %s'):format(name, result))
      end
    end
  end
  return entries
end

--- The arguments of the action "sameServer" for one of Neovim's own clients.
function M.identify(client)
  local cmd = client.config.cmd
  return { client.name, type(cmd) == 'table' and cmd[1] or '' }
end

function M.duplicate_message(client, id)
  return ("Neovim's own client runs %s, and so does Cocoon (%s)"):format(client.name, id)
end

M.DUPLICATE_ADVICE = 'Take it out of vim.lsp.enable(), or of the servers of Cocoon.'

return M
