-- Drives joli --lsp with Neovim's own client, and writes what it saw to seen.json.
local seen = {}

local function lines() return vim.api.nvim_buf_get_lines(0, 0, -1, true) end

local function request(client, method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  params.options = { tabSize = 8, insertSpaces = true }
  local response = vim.lsp.buf_request_sync(0, method, params, 60000)[client]
  vim.lsp.util.apply_text_edits(response.result or {}, vim.api.nvim_get_current_buf(), 'utf-16')
  return lines()
end

local function diagnostics(count)
  vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20)
  return vim.tbl_map(function(each) return { each.lnum, each.col, each.message } end, vim.diagnostic.get(0))
end

local function type_line(row, text) vim.api.nvim_buf_set_lines(0, row, row, true, { text }) end

local ok, failure = pcall(function()
  local client = vim.lsp.start({ cmd = { 'joli', '--lsp' }, root_dir = vim.fn.getcwd(), flags = { debounce_text_changes = 0 } })
  vim.wait(60000, function() return vim.lsp.get_client_by_id(client) and vim.lsp.get_client_by_id(client).initialized end, 20)

  type_line(3, "half( '😀', X")
  seen.half_typed = diagnostics(1)
  seen.range = request(client, 'textDocument/rangeFormatting', { range = { start = { line = 1, character = 0 }, ['end'] = { line = 2, character = 0 } } })

  vim.api.nvim_buf_set_text(0, 3, 15, 3, 15, { '.y ).' })
  seen.finished = diagnostics(0)
  seen.other_dot = request(client, 'textDocument/onTypeFormatting', { ch = '.', position = { line = 3, character = 14 } })
  seen.full_stop = request(client, 'textDocument/onTypeFormatting', { ch = '.', position = { line = 3, character = 18 } })

  seen.document = request(client, 'textDocument/formatting', {})
  vim.fn.writefile({ '{ "style": "compact" }' }, 'joli.json')
  seen.new_config = request(client, 'textDocument/formatting', {})
end)

seen.failure = not ok and tostring(failure) or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
