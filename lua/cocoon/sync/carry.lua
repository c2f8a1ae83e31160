-- Carries the highlights beside an edit over setbufline(), which collapses the extmarks of its line.
-- autoload/cocoon/sync/vim9/carry.vim does the same for Vim.
local api = vim.api

local M = {}

-- Before 0.9, the extmarks of each namespace have to be asked for separately. Lua would get a marker in place of
-- an empty dictionary of namespaces, so Vim script lists them.
local lists_all = vim.fn.has('nvim-0.9') == 1

--- Calls `visit` with each highlight that lies within one line.
local function each_highlight(bufnr, lnum, visit)
  if lnum == 0 then
    return
  end
  for _, namespace in ipairs(lists_all and { -1 } or vim.fn.eval('values(nvim_get_namespaces())')) do
    local marks = api.nvim_buf_get_extmarks(bufnr, namespace, { lnum - 1, 0 }, { lnum - 1, -1 }, { details = true })
    for _, mark in ipairs(marks) do
      local options = mark[4]
      if options.hl_group and options.end_row == lnum - 1 then
        local highlight = { namespace = options.ns_id or namespace, column = mark[3], options = options }
        options.id, options.ns_id = mark[1], nil
        visit(highlight)
      end
    end
  end
end

--- The highlights outside an edit, each at the place that it has afterwards. See edit.vim for `edit`.
function M.collect(bufnr, edit)
  local shift = edit.new_to - edit.to
  local kept = {}
  each_highlight(bufnr, edit.first, function(highlight)
    if highlight.options.end_col <= edit.from then
      kept[#kept + 1] = highlight
    end
  end)
  each_highlight(bufnr, edit.last, function(highlight)
    if highlight.column >= edit.to then
      highlight.column = highlight.column + shift
      highlight.options.end_row = edit.new_last - 1
      highlight.options.end_col = highlight.options.end_col + shift
      kept[#kept + 1] = highlight
    end
  end)
  return kept
end

function M.restore(bufnr, highlights)
  for _, highlight in ipairs(highlights) do
    local options = highlight.options
    -- Another plugin's extmark may list an option that cannot be set. That must not fail the edit.
    pcall(api.nvim_buf_set_extmark, bufnr, highlight.namespace, options.end_row, highlight.column, options)
  end
end

return M
