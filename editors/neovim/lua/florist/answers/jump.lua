-- Goes from the answers window to the place of an error.

local M = {}

---@param buffer integer
local function enter(buffer)
  local previous = vim.fn.win_getid(vim.fn.winnr('#'))
  local function is_usable(window)
    return vim.bo[vim.api.nvim_win_get_buf(window)].buftype == '' and not vim.wo[window].winfixbuf
  end

  local showing = vim.fn.bufwinid(buffer)
  if showing ~= -1 then
    vim.api.nvim_set_current_win(showing)
    vim.cmd("normal! m'")
  elseif previous ~= 0 and is_usable(previous) then
    vim.api.nvim_set_current_win(previous)
    vim.cmd('hide buffer ' .. buffer)
  else
    vim.cmd('aboveleft sbuffer ' .. buffer)
  end
  vim.bo[buffer].buflisted = true
end

---@param location florist.Location
---@param folder string
function M.to(location, folder)
  local is_absolute = location.file:find('^[/\\]') or location.file:find('^%a:[/\\]')
  enter(vim.fn.bufadd(is_absolute and location.file or vim.fs.joinpath(folder, location.file)))
  vim.fn.setcursorcharpos(location.line, 1)
  -- The server counts a combining mark as a character, which Vim's own functions do not.
  local column = vim.str_byteindex(vim.api.nvim_get_current_line(), 'utf-32', location.column - 1, false)
  vim.fn.cursor(0, column + 1)
  vim.cmd('normal! zv')
end

return M
