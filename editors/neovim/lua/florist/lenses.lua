-- Draws the lenses. Neovim's own drawing wipes a line's lens at each keystroke, and so flickers.

local options = require('florist.options')
local server = require('florist.server')

local M = {}

local namespace = vim.api.nvim_create_namespace('florist.lenses')

---Calls back only if the buffer is still as it was.
---@param client vim.lsp.Client
---@param buffer integer
---@param on_lenses fun(lenses: lsp.CodeLens[])
function M.fetch(client, buffer, on_lenses)
  local changedtick = vim.b[buffer].changedtick
  local params = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
  client:request('textDocument/codeLens', params, function(failure, lenses)
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= changedtick then
      return
    elseif not failure then
      on_lenses(lenses or {})
    elseif failure.code == vim.lsp.protocol.ErrorCodes.ContentModified then
      M.fetch(client, buffer, on_lenses)
    end
  end, buffer)
end

---@param buffer integer
function M.clear(buffer)
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
end

---@param buffer integer
---@param lenses lsp.CodeLens[]
local function draw(buffer, lenses)
  local labels = {} ---@type table<integer, string>
  for _, lens in ipairs(lenses) do
    local row = lens.range.start.line
    labels[row] = (labels[row] or '') .. ' ▸ ' .. lens.command.title
  end
  M.clear(buffer)
  for row, label in pairs(labels) do
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, 0, {
      virt_text = { { label, 'FloristLens' } },
      hl_mode = 'combine',
      invalidate = true,
      strict = false,
    })
  end
end

---Does nothing while the user types, since a half-written clause can swallow the query below it.
---@param buffer integer
function M.refresh(buffer)
  local client = server.client(buffer)
  local is_typing = buffer == vim.api.nvim_get_current_buf() and vim.fn.mode():find('^[iR]')
  if not client or is_typing or not options.get().lenses then
    return
  end
  M.fetch(client, buffer, function(lenses)
    draw(buffer, lenses)
    -- For `vim.lsp.codelens.run()`.
    vim.lsp.codelens.save(lenses, buffer, client.id)
  end)
end

---Keeps the lenses of a buffer fresh for as long as the client is attached to it.
---@param client vim.lsp.Client
---@param buffer integer
function M.follow(client, buffer)
  local group = vim.api.nvim_create_augroup(('florist.lenses.%d.%d'):format(client.id, buffer), {})
  local function refresh()
    M.refresh(buffer)
  end

  vim.api.nvim_create_autocmd({ 'BufEnter', 'BufWritePost' }, { group = group, buffer = buffer, callback = refresh })
  vim.api.nvim_create_autocmd('ModeChanged', {
    group = group,
    -- Unlike InsertLeave, this follows CTRL-C too.
    pattern = '[iR]*:n',
    callback = function(event)
      if event.buf == buffer then
        refresh()
      end
    end,
  })
  vim.api.nvim_create_autocmd('LspNotify', {
    group = group,
    callback = function(event)
      local is_edit = event.data.client_id == client.id and event.data.method == 'textDocument/didChange'
      if is_edit and event.data.params.textDocument.uri == vim.uri_from_bufnr(buffer) then
        refresh()
      end
    end,
  })
  vim.api.nvim_create_autocmd('LspDetach', {
    group = group,
    buffer = buffer,
    callback = function(event)
      if event.data.client_id == client.id then
        vim.api.nvim_del_augroup_by_id(group)
        M.clear(buffer)
      end
    end,
  })
  refresh()
end

return M
