-- Treesitter for autoload/cocoon/ui/syntax.vim, on Neovim 0.10 and later.
local api = vim.api

local M = {}

local namespace = api.nvim_create_namespace('cocoon-treesitter')
--- Under the spans of a float, which start at 100.
local PRIORITY = 90

local function is_colour(capture)
  return capture ~= 'spell' and capture ~= 'nospell' and capture ~= 'conceal' and capture:sub(1, 1) ~= '_'
end

--- The language of a filetype, if it has a parser and a query that suits that parser.
local function language_of(filetype)
  local language = vim.treesitter.language.get_lang(filetype) or filetype
  local loaded, query = pcall(function()
    local _, problem = vim.treesitter.language.add(language)
    return not problem and vim.treesitter.query.get(language, 'highlights')
  end)
  return loaded and query and language or nil
end

local function highlight_block(buffer, block, language)
  local text = table.concat(api.nvim_buf_get_lines(buffer, block.first, block['end'], false), '\n')
  local parser = vim.treesitter.get_string_parser(text, language)
  parser:parse(true)
  parser:for_each_tree(function(tree, layer)
    local query = vim.treesitter.query.get(layer:lang(), 'highlights')
    if not query then
      return
    end
    for id, node, metadata in query:iter_captures(tree:root(), text) do
      if is_colour(query.captures[id]) then
        local row, column, end_row, end_column = node:range()
        api.nvim_buf_set_extmark(buffer, namespace, block.first + row, column, {
          end_row = block.first + end_row,
          end_col = end_column,
          hl_group = ('@%s.%s'):format(query.captures[id], layer:lang()),
          priority = math.min(PRIORITY + (tonumber(metadata.priority) or 100) - 100, 99),
          strict = false,
        })
      end
    end
  end)
end

--- Gives back the blocks that it could not highlight.
function M.highlight(buffer, blocks)
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  return vim.tbl_filter(function(block)
    local language = language_of(block.filetype)
    return not (language and pcall(highlight_block, buffer, block, language))
  end, blocks)
end

function M.start(filetype)
  local language = filetype ~= '' and language_of(filetype)
  return language and pcall(vim.treesitter.start, 0, language) or false
end

function M.stop()
  if vim.b.ts_highlight then
    vim.treesitter.stop()
  end
end

--- Such as "@comment.lua". Code within a string is captured as "none", which cancels the captures around it.
function M.captures_at(row, column)
  local buffer = api.nvim_get_current_buf()
  local highlighter = vim.treesitter.highlighter.active[buffer]
  if not highlighter then
    return ''
  end
  -- The key has not been drawn yet, so the tree is behind. With a callback, a long parse goes on in the background.
  highlighter.tree:parse({ row, row + 1 }, function() end)
  local names = {}
  for _, found in ipairs(vim.treesitter.get_captures_at_pos(buffer, row, column)) do
    if found.capture == 'none' then
      names = {}
    elseif is_colour(found.capture) then
      table.insert(names, ('@%s.%s'):format(found.capture, found.lang))
    end
  end
  return table.concat(names, ' ')
end

return M
