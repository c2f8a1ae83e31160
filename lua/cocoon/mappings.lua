-- Looks through the Insert-mode mappings for bindings.vim. autoload/cocoon/vim/mappings.vim is its twin.
local M = {}

--- The `candidates` are the keys whose mappings may have been written for Vim's own menu. `translated` says whether
--- a mapping that may call us has `replace_keycodes`.
function M.survey()
  local found = { candidates = {}, translated = false }
  for _, mapping in ipairs(vim.list_extend(vim.api.nvim_get_keymap('i'), vim.api.nvim_buf_get_keymap(0, 'i'))) do
    local rhs = mapping.rhs or ''
    if rhs:find('pumvisible(', 1, true) or rhs:find('complete_info(', 1, true) or rhs:find('^<C%-[NnPp]>$') then
      table.insert(found.candidates, mapping.lhs)
    end
    -- Any Lua function might, except Neovim's own, whose descriptions name its API.
    local calls_us = rhs:find('coc#', 1, true) or (rhs == '' or rhs:find('v:lua', 1, true)) and not (mapping.desc or ''):find('^vim%.')
    if mapping.expr == 1 and calls_us and (mapping.replace_keycodes == 1 or vim.fn.has('nvim-0.8') == 0 and rhs == '') then
      found.translated = true
    end
  end
  return found
end

return M
