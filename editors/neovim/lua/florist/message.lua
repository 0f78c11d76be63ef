-- Messages to the user, marked as Florist's.

local M = {}

local PREFIX = 'Florist: '

---@param text string
function M.info(text)
  vim.notify(PREFIX .. text, vim.log.levels.INFO)
end

---@param text string
function M.warn(text)
  vim.notify(PREFIX .. text, vim.log.levels.WARN)
end

---@param text string
function M.warn_once(text)
  vim.notify_once(PREFIX .. text, vim.log.levels.WARN)
end

return M
