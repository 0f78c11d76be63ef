-- Indents Flora-2.

local indenting = require('florist.indenting')
local scanner = require('florist.flora.scanner')

local M = {}

local OPENS_BRANCH = { ['then'] = true, ['else'] = true, ['do'] = true, loop = true }

---The 'indentexpr'.
---@param number integer
---@return integer
function M.of_line(number)
  local state, line = indenting.state_before(scanner, number), vim.fn.getline(number)
  if state.closer or state.is_in_directive then
    return indenting.KEEP
  elseif scanner.is_between_clauses(state) or scanner.is_directive(line) then
    return 0
  end

  local bracket = state.brackets[#state.brackets]
  if bracket and line:find('^%s*|?[)%]}]') then
    return indenting.of_closer(bracket)
  end
  local indent = indenting.inside(bracket)
  local follows_branch = state.last_word and OPENS_BRANCH[(state.last_word:gsub('^\\', ''))]
  return follows_branch and indent + vim.fn.shiftwidth() or indent
end

return M
