-- Indents TyRuBa.

local indenting = require('florist.indenting')
local scanner = require('florist.tyruba.scanner')

local M = {}

---The 'indentexpr'.
---@param number integer
---@return integer
function M.of_line(number)
  local state, line = indenting.state_before(scanner, number), vim.fn.getline(number)
  if state.closer or state.open_braces then
    return indenting.KEEP
  elseif not state.inside then
    return scanner.continues_declaration(line) and vim.fn.shiftwidth() or 0
  elseif line:find('^%s*MODES%f[^%w]') or (state.inside == 'modes' and scanner.leaves_modes(line)) then
    return 0
  end

  local bracket = state.brackets[#state.brackets]
  local scope = bracket or state
  if bracket and line:find('^%s*[)%]>]') then
    return indenting.of_closer(bracket)
  elseif not bracket and state.case_column and line:find('^%s*|') then
    return math.max(state.case_column - #'| ', 0)
  elseif scope.colon_indent then
    return scope.colon_indent + vim.fn.shiftwidth()
  end
  return scope.goal_column or indenting.inside(bracket)
end

return M
