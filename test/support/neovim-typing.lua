-- Types keys.txt under the manual's init.lua, then strips the indentation and restores it with `=`.
local seen = {}

local function text() return table.concat(vim.fn.getline(1, '$'), '\n') end

local ok, failure = pcall(function()
  assert(vim.wait(60000, function() return next(vim.lsp.get_clients({ bufnr = 0, name = 'joli' })) ~= nil end, 20))
  vim.api.nvim_feedkeys('i' .. table.concat(vim.fn.readfile('keys.txt'), '\r') .. '\27', 'tx', false)
  seen.typed = text()

  vim.api.nvim_feedkeys('A.\27', 'tx', false)
  vim.cmd([[silent %s/^\s*//]])
  vim.cmd('silent normal gg=G')
  seen.reindented = text()
  vim.cmd('silent write')

  vim.api.nvim_feedkeys('ggonew,\27', 'tx', false)
  seen.inserted = vim.fn.getline(2)
end)

seen.failure = not ok and tostring(failure) or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
