-- Starts the language server, and tells the user when it is missing or dies.

local languages = require('florist.languages')
local message = require('florist.message')
local options = require('florist.options')

local M = {}

local START_TIMEOUT_MS = 20000
local STOP_TIMEOUT_MS = 2000

---Every file that is opened meets the same trouble, which is told once.
---@type string?
local told_trouble

---@param trouble string
local function tell_once(trouble)
  if trouble ~= told_trouble then
    told_trouble = trouble
    message.warn(trouble)
  end
end

---@return string
function M.program()
  local cmd = vim.lsp.config.florist.cmd
  local program = type(cmd) == 'table' and cmd[1] or options.get().path
  if not program:find('[/\\]') then
    return program
  end
  return vim.fn.fnamemodify(program, ':p')
end

---@return string? trouble Why the program cannot be run, and the cure.
function M.trouble()
  local program = M.program()
  if vim.fn.executable(program) == 0 then
    return ('cannot run "%s". Install it or set its path (:help florist-path), then :FloristRestart.'):format(program)
  end
end

---The `cmd` of the configuration.
---@param dispatchers vim.lsp.rpc.Dispatchers
---@param config? vim.lsp.ClientConfig Not given by the first releases of 0.11.
---@return vim.lsp.rpc.PublicClient
function M.spawn(dispatchers, config)
  config = config or vim.lsp.config.florist
  local program = vim.fn.exepath(M.program())
  local was_told_to_stop = false

  local function on_exit(code, signal)
    -- Neovim would add a message of its own for any other status.
    dispatchers.on_exit(0, 0)
    if not was_told_to_stop then
      local cause = signal ~= 0 and 'signal ' .. signal or 'status ' .. code
      vim.schedule(function()
        tell_once(('"%s" ended with %s. Run :FloristRestart, or :checkhealth florist.'):format(program, cause))
      end)
    end
  end

  local rpc = vim.lsp.rpc.start(
    { program, '--stdio' },
    vim.tbl_extend('force', dispatchers, { on_exit = on_exit }),
    { cwd = config.cmd_cwd, env = config.cmd_env, detached = config.detached }
  )
  return vim.tbl_extend('force', rpc, {
    request = function(method, ...)
      was_told_to_stop = was_told_to_stop or method == 'shutdown'
      return rpc.request(method, ...)
    end,
    terminate = function()
      was_told_to_stop = true
      rpc.terminate()
    end,
  })
end

---Neovim tells a server which document it means by the buffer's name.
---@param buffer integer
---@return boolean
local function is_named(buffer)
  return vim.api.nvim_buf_get_name(buffer) ~= ''
end

---@param buffer integer
---@return boolean
function M.serves(buffer)
  return vim.bo[buffer].buftype == '' and vim.list_contains(languages.filetypes, vim.bo[buffer].filetype)
end

---Attaches the buffer after the next event that can give it a name.
---@param buffer integer
local function attach_when_named(buffer)
  local group = vim.api.nvim_create_augroup('florist.naming.' .. buffer, {})
  vim.api.nvim_create_autocmd({ 'BufFilePost', 'BufWritePost' }, {
    group = group,
    -- Not local to the buffer: `:write NAME` drops those autocommands from a buffer that had no name.
    callback = function(event)
      if event.buf ~= buffer then
        return
      end
      vim.api.nvim_del_augroup_by_id(group)
      if M.serves(buffer) then
        M.attach(buffer)
      end
    end,
  })
end

---Neovim leaves a renamed buffer open in the server under its old name, until it is written.
---@param buffer integer
function M.follow_rename(buffer)
  local client = M.client(buffer)
  if client then
    vim.lsp.buf_detach_client(buffer, client.id)
    attach_when_named(buffer)
  end
end

---The `root_dir` of the configuration. No server is started unless it calls back.
---@param buffer integer
---@param on_root fun(root?: string)
function M.find_root(buffer, on_root)
  local trouble = M.trouble()
  if trouble then
    tell_once(trouble)
  elseif is_named(buffer) then
    on_root(vim.fs.root(buffer, vim.lsp.config.florist.root_markers))
  else
    attach_when_named(buffer)
  end
end

---Attaches the buffer to a server, which is started if need be.
---@param buffer integer
---@return integer? client_id
function M.attach(buffer)
  local client_id
  M.find_root(buffer, function(root)
    local config = vim.deepcopy(vim.lsp.config.florist)
    config.root_dir = type(config.root_dir) == 'string' and config.root_dir or root
    client_id = vim.lsp.start(config, { bufnr = buffer, reuse_client = config.reuse_client })
  end)
  return client_id
end

---A server is working, so the next trouble is news.
function M.forget_trouble()
  told_trouble = nil
end

---@param buffer integer
---@return vim.lsp.Client?
function M.client(buffer)
  return vim.iter(vim.lsp.get_clients({ name = 'florist', bufnr = buffer })):find(function(client)
    return not client:is_stopped()
  end)
end

---The client for something that the user asked for. If there can be none, the user is told why.
---@param buffer integer
---@return vim.lsp.Client?
function M.require_client(buffer)
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return message.warn('the buffer of this query has been closed.')
  elseif M.client(buffer) then
    return M.client(buffer)
  elseif not M.serves(buffer) then
    return message.warn(('this needs a buffer of file type %s.'):format(table.concat(languages.filetypes, ' or ')))
  elseif not is_named(buffer) then
    local extension = languages.of(buffer).extensions[1]
    return message.warn(('name this buffer first, as in ":file scratch.%s". It need not be saved.'):format(extension))
  end

  M.forget_trouble()
  local client_id = M.attach(buffer)
  local has_settled = not client_id
    or vim.wait(START_TIMEOUT_MS, function()
      return M.client(buffer) ~= nil or vim.lsp.get_client_by_id(client_id) == nil
    end, 10)
  if not has_settled then
    message.warn(('"%s" does not answer. Run :FloristRestart, or :checkhealth florist.'):format(M.program()))
  end
  return M.client(buffer)
end

function M.restart()
  local buffers = vim.tbl_filter(function(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and M.serves(buffer)
  end, vim.api.nvim_list_bufs())

  -- `_uninitialized` also finds a server that hangs as it starts.
  local filter = { name = 'florist', _uninitialized = true }
  for _, client in ipairs(vim.lsp.get_clients(filter)) do
    client:stop(true)
  end
  vim.wait(STOP_TIMEOUT_MS, function()
    return #vim.lsp.get_clients(filter) == 0
  end, 10)

  M.forget_trouble()
  for _, buffer in ipairs(buffers) do
    M.attach(buffer)
  end
end

return M
