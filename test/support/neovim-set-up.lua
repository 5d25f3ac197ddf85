-- Uses Neovim under the manual's init.lua, and writes what it saw to seen.json.
local seen = { requests = 0 }

local function wait_for_server()
  vim.wait(60000, function() return next(vim.lsp.get_clients({ bufnr = 0, name = 'joli' })) ~= nil end, 20)
end

local ok, failure = pcall(function()
  for _ = 1, 3 do
    wait_for_server()
    vim.cmd('edit')
  end
  wait_for_server()
  vim.api.nvim_create_autocmd('LspRequest', {
    callback = function(event)
      local request = event.data.request
      if request.type == 'pending' and request.method == 'textDocument/formatting' then seen.requests = seen.requests + 1 end
    end,
  })
  vim.fn.append('$', 'a( 2 ).')
  vim.cmd('write')
  seen.on_save = vim.fn.readfile('a.pl')

  vim.fn.append('$', 'a( 3 ).')
  vim.cmd('normal Ggqq')
  seen.gq = vim.fn.getline(1, '$')

  seen.is_highlighted = vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil
  if seen.is_highlighted then vim.treesitter.get_parser():parse() end
  seen.captures = vim.tbl_map(function(each) return each.capture end, vim.treesitter.get_captures_at_pos(0, 0, 0))
end)

seen.failure = not ok and tostring(failure) or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
