-- Indents Flora-2. It needs neither the parser nor the server, and copes with a clause that is half written.

local scanner = require('florist.flora.scanner')

local M = {}

local KEEP = -1
local OPENS_BRANCH = { ['then'] = true, ['else'] = true, ['do'] = true, loop = true }

---For each buffer, rising numbers of lines that start between clauses, so that it is not read from the top each time.
---@type table<integer, integer[]>
local starts_by_buffer = {}

---@param starts integer[]
---@param line integer
local function forget_after(starts, line)
  while #starts > 1 and starts[#starts] > line do
    table.remove(starts)
  end
end

---@param buffer integer
---@return integer[]
local function starts_of(buffer)
  if not starts_by_buffer[buffer] then
    local starts = { 1 }
    starts_by_buffer[buffer] = starts
    vim.api.nvim_buf_attach(buffer, false, {
      on_lines = function(_, _, _, first_row)
        forget_after(starts, first_row + 1)
      end,
      on_reload = function()
        forget_after(starts, 1)
      end,
      on_detach = function()
        starts_by_buffer[buffer] = nil
      end,
    })
  end
  return starts_by_buffer[buffer]
end

---@param number integer
---@return florist.flora.State
local function state_before(number)
  local starts = starts_of(vim.api.nvim_get_current_buf())
  -- A line that was just split is indented before the change is announced.
  forget_after(starts, number - 1)
  local first, state = starts[#starts], scanner.start()
  for index, line in ipairs(vim.api.nvim_buf_get_lines(0, first - 1, number - 1, true)) do
    scanner.read_line(state, line)
    if scanner.is_between_clauses(state) then
      table.insert(starts, first + index)
    end
  end
  return state
end

---The 'indentexpr'.
---@param number integer
---@return integer
function M.of_line(number)
  local state, line = state_before(number), vim.fn.getline(number)
  if state.closer or state.is_in_directive then
    return KEEP
  elseif scanner.is_between_clauses(state) or scanner.is_directive(line) then
    return 0
  end

  local step = vim.fn.shiftwidth()
  local bracket = state.brackets[#state.brackets]
  if bracket and line:find('^%s*|?[)%]}]') then
    return bracket.content_column and bracket.column or bracket.indent
  end
  local indent = bracket and (bracket.content_column or bracket.indent + step) or step
  local follows_branch = state.last_word and OPENS_BRANCH[(state.last_word:gsub('^\\', ''))]
  return follows_branch and indent + step or indent
end

return M
