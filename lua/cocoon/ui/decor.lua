-- Decorates text with extmarks. autoload/cocoon/ui/vim9/decor.vim is Vim's backend.
local api = vim.api
local counter = require('cocoon.base.text').counter

local M = {}

local has_inline = vim.fn.has('nvim-0.10') == 1
local namespaces = {}
--- The namespaces that have had inline text, which columns.vim has lifted while a key measures its line.
local displacing = {}
--- The extmarks that are without their text for now: `{ bufnr, namespace, id, chunks }`.
local lifted = {}

--- A table that gives a line's `text` and its `bytes` counter, and reads each line once: one may be very long.
local function line_cache(bufnr)
  return setmetatable({}, {
    __index = function(cache, line)
      local text = api.nvim_buf_get_lines(bufnr, line, line + 1, false)[1]
      cache[line] = { text = text, bytes = counter(text) }
      return cache[line]
    end,
  })
end

local function add_highlight(bufnr, namespace, highlight, total, cache)
  local start, stop = highlight.range.start, highlight.range['end']
  if stop.line >= total then
    stop = { line = total - 1, character = math.huge }
  end
  api.nvim_buf_set_extmark(bufnr, namespace, start.line, cache[start.line].bytes(start.character), {
    end_row = stop.line,
    end_col = cache[stop.line].bytes(stop.character),
    hl_group = highlight.group,
    priority = highlight.priority and math.max(0, math.min(highlight.priority, 65535)),
    right_gravity = not highlight.grows,
    end_right_gravity = highlight.grows == true,
  })
end

--- A line above the first one shows only in a window that is told to scroll that far.
local function reveal_top(bufnr)
  for _, window in ipairs(vim.fn.win_findbuf(bufnr)) do
    if vim.fn.line('w0', window) == 1 then
      vim.fn.win_execute(window, "noautocmd call winrestview({'topfill': max([winsaveview().topfill, 1])})")
    end
  end
end

--- The rows over or under one line keep their order only in one extmark, so `stacks` holds the options of those.
local function add_text(bufnr, namespace, virtual, stacks, cache)
  local line = cache[virtual.position.line]
  local text, column, place = line.text, line.bytes(virtual.position.character), virtual.place
  local options = { virt_text = virtual.chunks, hl_mode = 'combine' }
  if place == 'above' or place == 'below' then
    local indent = virtual.indented and text:match('^%s*'):gsub('\t', (' '):rep(vim.bo[bufnr].tabstop)) or ''
    local key = place .. virtual.position.line
    options = stacks[key] or { virt_lines = {}, virt_lines_above = place == 'above' }
    stacks[key] = options
    table.insert(options.virt_lines, vim.list_extend({ { indent } }, virtual.chunks))
  elseif place == 'right' then
    options.virt_text_pos = 'right_align'
  elseif place == 'inline' then
    -- At the end of a line an overlay looks the same as inline text, but would hide what has been moved there.
    local key = place .. virtual.position.line
    options.virt_text_pos = has_inline and 'inline' or column == #text and not stacks[key] and 'overlay' or 'eol'
    stacks[key] = options
  else
    options.virt_text_win_col = virtual.windowColumn
  end
  options.id = api.nvim_buf_set_extmark(bufnr, namespace, virtual.position.line, column, options)
  if place == 'above' and virtual.position.line == 0 then
    reveal_top(bufnr)
  end
end

function M.lift(bufnr, first, last)
  for namespace in pairs(displacing) do
    for _, mark in ipairs(api.nvim_buf_get_extmarks(bufnr, namespace, { first - 1, 0 }, { last - 1, -1 }, { details = true })) do
      local id, line, column, details = unpack(mark)
      if details.virt_text_pos == 'inline' then
        api.nvim_buf_set_extmark(bufnr, namespace, line, column, { id = id, strict = false })
        table.insert(lifted, { bufnr, namespace, id, details.virt_text })
      end
    end
  end
end

function M.restore()
  for _, mark in ipairs(lifted) do
    local bufnr, namespace, id, chunks = unpack(mark)
    local place = api.nvim_buf_is_loaded(bufnr) and api.nvim_buf_get_extmark_by_id(bufnr, namespace, id, {}) or {}
    if place[1] then
      local options = { id = id, virt_text = chunks, virt_text_pos = 'inline', hl_mode = 'combine', strict = false }
      api.nvim_buf_set_extmark(bufnr, namespace, place[1], place[2], options)
    end
  end
  lifted = {}
end

local function before_key(key)
  if vim.b.cocoon_displaced then
    -- Neovim would stop calling us after an error, such as CTRL-C.
    pcall(vim.call, 'cocoon#ui#columns#before', key)
  end
end

local function guard(bufnr, namespace)
  if not next(displacing) then
    vim.on_key(before_key, api.nvim_create_namespace('cocoon-columns'))
  end
  displacing[namespace] = true
  vim.call('cocoon#ui#columns#guard', bufnr)
end

function M.set(bufnr, owner, decorations)
  if not api.nvim_buf_is_loaded(bufnr) or (decorations.tick and decorations.tick ~= api.nvim_buf_get_changedtick(bufnr)) then
    return false
  end
  namespaces[owner] = namespaces[owner] or api.nvim_create_namespace('cocoon-' .. owner)
  local namespace, total, lines = namespaces[owner], api.nvim_buf_line_count(bufnr), decorations.lines or { 0, -1 }
  -- Deleting the last lines leaves their marks past the end.
  api.nvim_buf_clear_namespace(bufnr, namespace, lines[1], lines[2] < total and lines[2] or -1)
  -- The id of a cleared extmark may be given out again.
  lifted = vim.tbl_filter(function(mark)
    return mark[1] ~= bufnr or mark[2] ~= namespace or api.nvim_buf_get_extmark_by_id(bufnr, namespace, mark[3], {})[1] ~= nil
  end, lifted)
  local cache = line_cache(bufnr)
  for _, highlight in ipairs(decorations.highlights or {}) do
    if highlight.range.start.line < total then
      add_highlight(bufnr, namespace, highlight, total, cache)
    end
  end
  local stacks, displaces = {}, false
  for _, virtual in ipairs(decorations.texts or {}) do
    if virtual.position.line < total then
      add_text(bufnr, namespace, virtual, stacks, cache)
      displaces = displaces or virtual.place == 'inline'
    end
  end
  if displaces and has_inline then
    guard(bufnr, namespace)
  end
  return true
end

api.nvim_create_autocmd('User', {
  group = api.nvim_create_augroup('cocoon_decor', {}),
  pattern = 'CocoonReset',
  callback = function()
    for _, bufnr in ipairs(api.nvim_list_bufs()) do
      for owner in pairs(namespaces) do
        M.set(bufnr, owner, {})
      end
    end
  end,
})

return M
