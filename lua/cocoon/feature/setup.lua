-- Applies the options of require('cocoon').setup().
local M = {}

local TYPES = {
  servers = 'table',
  settings = 'table',
  extensions = 'table',
  keymap = 'string',
  lsp = 'boolean',
  diagnostics = 'boolean',
  ui = 'boolean',
  notify = 'boolean',
}
local KEYMAPS = { 'enter', 'tab', 'none' }

--- The options in force, once setup() has been called.
M.options = nil
--- What was wrong with them, for :checkhealth.
M.faults = {}

local function echo(text)
  vim.call('cocoon#rpc#message#echo', text, 'warning')
end

local function warn(text)
  table.insert(M.faults, text)
  -- A message during start-up would ask for a key, and the user's notifier may not be set up yet.
  vim.schedule_wrap(echo)(text)
end

local function fault_in(name, value)
  if not TYPES[name] then
    return 'is not an option; see :help cocoon-setup'
  elseif type(value) ~= TYPES[name] then
    return ('must be a %s, not a %s'):format(TYPES[name], type(value))
  elseif name == 'keymap' and not vim.list_contains(KEYMAPS, value) then
    return 'must be "enter", "tab" or "none"'
  elseif name == 'settings' and (value[1] ~= nil or not pcall(vim.json.encode, value)) then
    return 'must hold only what JSON can, by name'
  elseif name == 'extensions' and not (vim.islist(value) and pcall(table.concat, value)) then
    return 'must be a list of names'
  end
end

--- A wrong option is reported, and its default stands in.
local function checked(given)
  local options = { keymap = 'enter', lsp = true, diagnostics = true, ui = true, notify = true }
  if type(given) ~= 'table' then
    warn('setup() takes a table, not a ' .. type(given))
    return options
  end
  for name, value in pairs(given) do
    local fault = fault_in(name, value)
    if fault then
      warn(('setup(): %s %s'):format(name, fault))
    else
      options[name] = value
    end
  end
  return options
end

local function set_defaults(options, update_in_insert)
  vim.call('cocoon#rpc#core#set_setup_defaults', {
    ['suggest.keymap'] = options.keymap,
    ['suggest.autoBrackets'] = true,
    ['dialog.useVimUi'] = options.ui,
    ['diagnostic.displayByVimDiagnostic'] = options.diagnostics,
    ['diagnostic.refreshOnInsertMode'] = update_in_insert,
  })
end

local function warn_of_duplicate(client)
  local servers = require('cocoon.feature.servers')
  local args = servers.identify(client)
  table.insert(args, function(_, id)
    if type(id) == 'string' then
      echo(servers.duplicate_message(client, id) .. '. ' .. servers.DUPLICATE_ADVICE)
    end
  end)
  vim.call('cocoon#sync#action#start', 'sameServer', args)
end

local function listen(options)
  local group = vim.api.nvim_create_augroup('cocoon_setup', {})
  local function on_ready()
    if options.lsp then
      vim.call('cocoon#rpc#channel#send', 'clientWanted')
    end
    -- vim.diagnostic can update in Insert mode only if the core hands over diagnostics then.
    if options.diagnostics and package.loaded['vim.diagnostic'] and vim.diagnostic.config().update_in_insert then
      set_defaults(options, true)
    end
  end
  vim.api.nvim_create_autocmd('User', { group = group, pattern = 'CocoonReady', callback = on_ready })
  if vim.g.coc_service_initialized == 1 then
    on_ready()
  end

  local seen = { cocoon = true }
  vim.api.nvim_create_autocmd('LspAttach', {
    group = group,
    callback = function(event)
      local client = vim.lsp.get_client_by_id(event.data.client_id)
      if client and not seen[client.name] then
        seen[client.name] = true
        vim.schedule_wrap(warn_of_duplicate)(client)
      end
    end,
  })
end

function M.apply(given)
  M.faults = {}
  local options = checked(given)
  M.options = options
  vim.g.cocoon_setup = 1
  vim.g.cocoon_notify = options.notify and 1 or 0
  set_defaults(options, false)
  for key, value in vim.spairs(options.settings or {}) do
    vim.call('cocoon#rpc#core#override', key, value)
  end
  if options.servers then
    -- By then the rest of init.lua has run, with its plugins and its calls of vim.lsp.config().
    vim.schedule(function()
      local entries = require('cocoon.feature.servers').entries(options.servers, warn)
      vim.call('cocoon#rpc#core#override', 'languageserver', entries)
    end)
  end
  listen(options)
  return options
end

return M
