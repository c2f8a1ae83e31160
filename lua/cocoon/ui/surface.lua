-- Draws floats as floating windows. autoload/cocoon/ui/vim9/surface.vim is Vim's backend.
local api = vim.api
local counter = require('cocoon.base.text').counter

local M = {}

local namespace = api.nvim_create_namespace('cocoon-surface')
local has_titles = vim.fn.has('nvim-0.9') == 1
local has_bars = vim.fn.exists('+winbar') == 1
-- With 'rightleft', older editors count a window's columns from the right.
local counts_from_right = vim.fn.has('patch-9.2.0791') == 0

-- For each name: its `buffer`, its `window`, and the `config` and `look` that the window has.
local surfaces = {}

local group_ids = setmetatable({}, {
  __index = function(ids, name)
    ids[name] = api.nvim_get_hl_id_by_name(name)
    return ids[name]
  end,
})

-- The group that stands in for each on the selected row.
local selected_groups = {}

api.nvim_create_autocmd({ 'ColorScheme', 'CmdlineLeave' }, {
  group = api.nvim_create_augroup('cocoon_surface', {}),
  callback = function()
    selected_groups = {}
  end,
})

local function on_selection(group)
  selected_groups[group] = selected_groups[group] or vim.call('cocoon#ui#contrast#on_selection', group)
  return selected_groups[group]
end

local function new_buffer()
  local ignored = vim.o.eventignore
  vim.o.eventignore = 'all'
  local buffer = api.nvim_create_buf(false, true)
  vim.bo[buffer].undolevels = -1
  vim.o.eventignore = ignored
  api.nvim_buf_set_var(buffer, 'cocoon_float', 1)
  return buffer
end

local function fill(buffer, float)
  local texts, thumb = {}, float.thumb
  for index, line in ipairs(float.lines) do
    local text = line.text
    if thumb or index - 1 == float.selected then
      text = text .. (' '):rep(float.width - api.nvim_strwidth(text) + (thumb and 1 or 0))
    end
    texts[index] = text
  end
  api.nvim_buf_set_lines(buffer, 0, -1, false, texts)
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  local mark = {}
  local function paint(row, first, last, group, priority, url)
    mark.end_col, mark.hl_group, mark.priority, mark.url = last, group_ids[group], priority, url
    api.nvim_buf_set_extmark(buffer, namespace, row, first, mark)
  end
  for index, text in ipairs(texts) do
    local row = index - 1
    if row == float.selected then
      paint(row, 0, #text - (thumb and 1 or 0), 'CocMenuSel', 100)
    end
    local bytes = counter(text)
    for order, span in ipairs(float.lines[index].spans) do
      local group = row == float.selected and on_selection(span[3]) or span[3]
      paint(row, bytes(span[1]), bytes(span[2]), group, 100 + order, span[4])
    end
    if thumb then
      paint(row, #text - 1, #text, (row >= thumb[1] and row < thumb[2]) and 'CocFloatThumb' or 'CocFloatSbar', 100)
    end
  end
end

--- As Vim script would judge it: a style may come from there, where 0 is false.
function M.has_border(style)
  return style.border and style.border ~= 0 and style.border ~= vim.NIL
end

local function config_of(float)
  local style = float.style
  local border = style.shadow and 'shadow' or 'none'
  if M.has_border(style) then
    local edges = vim.call('cocoon#ui#border#characters', style)
    border = { edges[5], edges[1], edges[6], edges[2], edges[7], edges[3], edges[8], edges[4] }
  end
  return {
    relative = 'editor',
    row = float.row,
    col = float.col,
    width = float.width + (float.thumb and 1 or 0) + (float.padded and 2 or 0),
    height = float.height,
    border = border,
    title = has_titles and type(border) == 'table' and style.title ~= '' and style.title or nil,
    focusable = style.focusable ~= false,
    zindex = float.layer or 50,
  }
end

--- The options of the window, as arguments of `:setlocal`.
local function look_of(float)
  local function group(name, default)
    return name and name:match('^[%w_.@]+$') or default
  end
  local normal = group(float.style.highlight, 'CocFloating')
  local border = group(float.style.borderhighlight, 'CocFloatBorder')
  return ('winhighlight=Normal:%s,NormalNC:%s,FoldColumn:%s,Search:,FloatBorder:%s%s winblend=%d foldcolumn=%d'):format(
    normal, normal, normal, border, has_titles and ',FloatTitle:' .. border or '', float.style.winblend or 0,
    float.padded and 1 or 0
  ) .. ' nowrap norightleft nofoldenable scrolloff=0 sidescrolloff=0 noscrollbind nocursorbind nodiff conceallevel=0'
end

function M.draw(name, float)
  if not (surfaces[name] and api.nvim_buf_is_loaded(surfaces[name].buffer)) then
    surfaces[name] = { buffer = new_buffer(), window = -1 }
  end
  local surface, config, look = surfaces[name], config_of(float), look_of(float)
  fill(surface.buffer, float)
  if not api.nvim_win_is_valid(surface.window) or api.nvim_win_get_tabpage(surface.window) ~= api.nvim_get_current_tabpage() then
    M.close(surface.window)
    surface.look = nil
    surface.window = api.nvim_open_win(surface.buffer, false, vim.tbl_extend('keep', config, { style = 'minimal', noautocmd = true }))
  elseif not vim.deep_equal(config, surface.config) then
    api.nvim_win_set_config(surface.window, config)
    -- An older Neovim makes the window minimal again, which takes the padding away.
    if float.padded and vim.wo[surface.window].foldcolumn == '0' then
      surface.look = nil
    end
  end
  if look ~= surface.look then
    vim.fn.win_execute(surface.window, 'noautocmd setlocal ' .. look)
  end
  if #float.lines > float.height then
    api.nvim_win_set_cursor(surface.window, { 1, 0 })
  end
  surface.config, surface.look = config, look
  return surface.window
end

--- Where the cursor is on the screen: { row, column }, from zero.
function M.cursor()
  local row, column = unpack(api.nvim_win_get_position(0))
  local config = api.nvim_win_get_config(0)
  local floats = config.relative ~= ''
  local frame = floats and type(config.border) == 'table' and 1 or 0
  local bar = has_bars and not floats and api.nvim_get_option_value('winbar', {}) ~= '' and 1 or 0
  local across = vim.call('wincol')
  if counts_from_right and api.nvim_get_option_value('rightleft', {}) then
    across = api.nvim_win_get_width(0) + 1 - across
  end
  return { row + vim.call('winline') + frame + bar - 1, column + across + frame - 1 }
end

function M.close(window)
  if api.nvim_win_is_valid(window) then
    vim.cmd(('noautocmd call nvim_win_close(%d, v:true)'):format(window))
  end
end

return M
