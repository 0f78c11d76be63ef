-- The window that shows answers, and its buffer.

local M = {}

local NAME = 'florist://answers'
local namespace = vim.api.nvim_create_namespace('florist.answers')

local buffer = -1

---@type florist.Page
local shown = { lines = {}, keys = {} }

local WINDOW_OPTIONS = {
  colorcolumn = '',
  foldcolumn = '0',
  foldenable = false,
  linebreak = true,
  list = false,
  number = false,
  relativenumber = false,
  signcolumn = 'no',
  spell = false,
  statuscolumn = ' ',
  winfixheight = true,
}

-- Only the rows in sight are highlighted, since a table may have hundreds of thousands.
vim.api.nvim_set_decoration_provider(namespace, {
  on_win = function(_, _, drawn)
    return drawn == buffer
  end,
  on_line = function(_, _, _, row)
    local column = 0
    for _, chunk in ipairs(shown.lines[row + 1] or {}) do
      local mark = { end_col = column + #chunk[1], hl_group = chunk[2], ephemeral = true, strict = false }
      if mark.hl_group then
        vim.api.nvim_buf_set_extmark(buffer, namespace, row, column, mark)
      end
      column = mark.end_col
    end
  end,
})

---@param window integer
local function fit_to_page(window)
  local hints = vim.tbl_map(function(key)
    return ('%%#FloristKey#%s%%* %s'):format(key[1], key[2])
  end, shown.keys)
  vim.wo[window][0].winbar = ' Answers%=' .. table.concat(hints, '   ') .. ' '
  -- A long message must be read whole, but a wrapped table cannot be read at all.
  vim.wo[window][0].wrap = not shown.has_table
end

---Fills the buffer, whether or not a window shows it.
---@param page florist.Page
function M.draw(page)
  shown = page
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  local lines = {}
  for row, line in ipairs(page.lines) do
    local texts = {}
    for index, chunk in ipairs(line) do
      texts[index] = chunk[1]
    end
    lines[row] = table.concat(texts)
  end
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines)
  vim.bo[buffer].modifiable = false
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    vim.api.nvim_win_call(window, function()
      vim.fn.winrestview({ lnum = 1, col = 0, topline = 1, leftcol = 0 })
    end)
    fit_to_page(window)
  end
end

local function create_buffer()
  -- One that was unloaded, or restored with a session, still holds the name.
  if vim.fn.bufexists(NAME) == 1 then
    vim.api.nvim_buf_delete(vim.fn.bufadd(NAME), { force = true })
  end
  buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_name(buffer, NAME)
  vim.bo[buffer].undolevels = -1
  vim.api.nvim_create_autocmd('BufReadCmd', {
    buffer = buffer,
    callback = function()
      M.draw(shown)
    end,
  })
  M.draw(shown)
end

---Opens the window in this tab page if it is not open. The cursor stays where it is.
---@return integer window
function M.open()
  if not vim.api.nvim_buf_is_loaded(buffer) then
    create_buffer()
  end
  local window = vim.fn.bufwinid(buffer)
  if window == -1 then
    local height = math.max(5, math.floor(vim.o.lines * 0.4))
    window = vim.api.nvim_open_win(buffer, false, { split = 'below', win = -1, height = height })
    for name, value in pairs(WINDOW_OPTIONS) do
      vim.wo[window][0][name] = value
    end
    fit_to_page(window)
    vim.api.nvim_win_call(window, function()
      vim.opt_local.fillchars:append({ eob = ' ' })
      -- Last, and in each new window, so that the user's ftplugin has the final word.
      vim.bo.filetype = 'florist-answers'
    end)
  end
  return window
end

---@return boolean
function M.is_current()
  return vim.api.nvim_get_current_buf() == buffer
end

return M
