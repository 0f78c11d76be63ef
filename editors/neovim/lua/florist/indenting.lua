-- What the languages' indentation shares. It needs neither parser nor server, and copes with a half-written clause.

local M = {}

---What an 'indentexpr' gives to leave its line alone.
M.KEEP = -1

---For each buffer, rising numbers of lines that start between clauses, so that it is not read from the top each time.
---@type table<integer, integer[]>
local starts_by_buffer = {}

---The scanner that found them. It changes with the file type.
---@type table<integer, florist.Scanner>
local scanner_by_buffer = {}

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
        starts_by_buffer[buffer], scanner_by_buffer[buffer] = nil, nil
      end,
    })
  end
  return starts_by_buffer[buffer]
end

---@param scanner florist.Scanner
---@param number integer
---@return florist.ScanState
function M.state_before(scanner, number)
  local buffer = vim.api.nvim_get_current_buf()
  local starts = starts_of(buffer)
  if scanner_by_buffer[buffer] ~= scanner then
    scanner_by_buffer[buffer] = scanner
    forget_after(starts, 1)
  end
  -- A line that was just split is indented before the change is announced.
  forget_after(starts, number - 1)
  local first, state = starts[#starts], { brackets = {} }
  for index, line in ipairs(vim.api.nvim_buf_get_lines(0, first - 1, number - 1, true)) do
    scanner.read_line(state, line)
    if scanner.is_between_clauses(state) then
      table.insert(starts, first + index)
    end
  end
  return state
end

---@param bracket florist.Bracket
---@return integer
function M.of_closer(bracket)
  return bracket.content_column and bracket.column or bracket.indent
end

---@param bracket? florist.Bracket With none, the line is in a clause.
---@return integer
function M.inside(bracket)
  local step = vim.fn.shiftwidth()
  return bracket and (bracket.content_column or bracket.indent + step) or step
end

return M
