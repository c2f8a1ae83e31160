-- Tracks which lines of each attached buffer the core has yet to see. autoload/cocoon/sync/vim9/changes.vim is Vim's backend.
local api = vim.api
local sendable = require('cocoon.base.text').sendable

local M = {}

-- Beyond this many separate places, they and all that follow are reported as one.
local MOST_SPANS = 32

-- For each buffer: the `tick` and line `count` that the core has, and the `spans` that changed since, in order.
-- A span is { first, lines it had, lines it has }, and `first` counts from zero in the buffer as it is now.
local tracked = {}
local dirty = {}
local scheduled = false

local function note(state, first, removed, added)
  local crowded = state.crowded or #state.spans >= MOST_SPANS
  state.crowded = crowded
  local start, stop, grown = first, first + removed, 0
  local before, after = {}, {}
  for _, span in ipairs(state.spans) do
    if not crowded and span[1] + span[3] < first then
      before[#before + 1] = span
    elseif not crowded and span[1] > first + removed then
      after[#after + 1] = { span[1] + added - removed, span[2], span[3] }
    else
      start, stop = math.min(start, span[1]), math.max(stop, span[1] + span[3])
      grown = grown + span[3] - span[2]
    end
  end
  before[#before + 1] = { start, stop - start - grown, stop - start + added - removed }
  state.spans = vim.list_extend(before, after)
end

local function report()
  scheduled = false
  if next(dirty) and vim.fn['cocoon#sync#report#paused']() == 0 then
    vim.fn['cocoon#sync#buffers#report_changes']()
  end
end

local function mark(bufnr)
  dirty[bufnr] = true
  if not scheduled then
    scheduled = true
    vim.schedule(report)
  end
end

local function read(bufnr, first, count)
  local lines = api.nvim_buf_get_lines(bufnr, first, first + count, false)
  for index, line in ipairs(lines) do
    lines[index] = sendable(line)
  end
  return lines
end

function M.attach(bufnr)
  local state = { tick = api.nvim_buf_get_changedtick(bufnr), count = api.nvim_buf_line_count(bufnr), spans = {} }
  tracked[bufnr] = state
  api.nvim_buf_attach(bufnr, false, {
    on_lines = function(_, _, _, first, last, new_last)
      if tracked[bufnr] ~= state then
        return true
      end
      note(state, first, last - first, new_last - first)
      state.step = api.nvim_get_current_buf() == bufnr and vim.call('changenr') or nil
      mark(bufnr)
    end,
    on_reload = function()
      M.invalidate(bufnr)
    end,
    -- Unloading detaches, and with autocommands off nothing else says so.
    on_detach = function()
      if tracked[bufnr] == state then
        tracked[bufnr] = nil
        vim.schedule(function()
          if not tracked[bufnr] then
            vim.fn['cocoon#sync#buffers#close'](bufnr)
            vim.fn['cocoon#sync#buffers#suspect'](bufnr)
            vim.fn['cocoon#sync#buffers#flush']()
          end
        end)
      end
    end,
  })
  return read(bufnr, 0, state.count)
end

function M.detach(bufnr)
  tracked[bufnr] = nil
end

function M.invalidate(bufnr)
  if tracked[bufnr] then
    tracked[bufnr].whole = true
    mark(bufnr)
  end
end

--- The undo step of the current buffer's last change or, if that is not known, its present one.
function M.last_step()
  local state = tracked[api.nvim_get_current_buf()]
  return state and state.step or vim.call('changenr')
end

function M.size(bufnr)
  return api.nvim_buf_get_offset(bufnr, api.nvim_buf_line_count(bufnr))
end

--- What has changed, or nil. Whenever the spans do not account for the buffer, all of it is sent; with `trusted`,
--- a change tick that moved by itself is no sign of that.
function M.take(bufnr, trusted)
  local state = tracked[bufnr]
  dirty[bufnr] = nil
  local tick = state and api.nvim_buf_get_changedtick(bufnr)
  if not state or (tick == state.tick and #state.spans == 0 and not state.whole) then
    return nil
  end
  local total = api.nvim_buf_line_count(bufnr)
  local expected, fits = state.count, true
  for _, span in ipairs(state.spans) do
    expected = expected + span[3] - span[2]
    fits = fits and span[2] >= 0 and span[3] >= 0 and span[1] + span[3] <= total
  end
  if state.whole or not fits or expected ~= total or (#state.spans == 0 and not trusted) then
    state.spans = { { 0, state.count, total } }
  end
  local patches = {}
  for index, span in ipairs(state.spans) do
    patches[index] = { span[1], span[2], read(bufnr, span[1], span[3]) }
  end
  local update = { bufnr = bufnr, since = state.tick, tick = tick, patches = patches }
  state.tick, state.count, state.spans = tick, total, {}
  state.crowded, state.whole = false, false
  return update
end

--- The updates of `suspects`, and of the buffers that have changed. Neovim tells of each change at once, so unlike
--- Vim's backend this never has to scan the buffers.
function M.take_all(suspects)
  local updates = {}
  for _, bufnr in ipairs(suspects) do
    updates[#updates + 1] = M.take(bufnr, false)
  end
  for bufnr in pairs(dirty) do
    updates[#updates + 1] = M.take(bufnr, false)
  end
  return updates
end

return M
