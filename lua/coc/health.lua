-- :checkhealth coc
local M = {}

function M.check()
  local health = vim.health and (vim.health.start or vim.health.report_start) and vim.health or require('health')
  local function report(kind, ...)
    return (health[kind] or health['report_' .. kind])(...)
  end
  for _, section in ipairs(vim.fn['cocoon#feature#health#report']()) do
    report('start', section[1])
    for _, check in ipairs(section[2]) do
      if check[3] then
        report(check[1], check[2], { check[3] })
      else
        report(check[1], check[2])
      end
    end
  end
end

return M
