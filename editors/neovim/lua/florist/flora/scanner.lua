-- The `florist.Scanner` of Flora-2.

local scanning = require('florist.scanning')

local M = {}

---@class florist.flora.State: florist.ScanState
---@field is_in_clause? boolean Descriptors such as `@!{id}` do not start a clause.
---@field is_in_directive? boolean A `#define` goes on after a backslash.
---@field last_word? string The last token, if it is a word.

---@param state florist.flora.State
---@return boolean
function M.is_between_clauses(state)
  return not (state.closer or state.is_in_clause or state.is_in_directive or state.brackets[1])
end

---@param state florist.flora.State
---@param line string
---@param at integer
---@return integer next
local function read_token(state, line, at)
  state.last_word = nil
  if not state.is_in_clause and not state.brackets[1] then
    local descriptor_brace = line:match('^@[!@]?(){', at)
    state.is_in_clause = not descriptor_brace
    at = descriptor_brace or at
  end

  local character = line:sub(at, at)
  -- The quote of `0'a` and of `16'ff` opens nothing.
  local word = line:match("^0'\\.", at)
    or line:match("^0'''", at)
    or line:match("^0'.", at)
    or line:match("^%d+'%w+", at)
    or line:match('^[\\?]?[%w_]+', at)
  if word then
    state.last_word = word
    return at + #word
  elseif character == "'" or character == '"' then
    state.closer = character
  elseif character:find('[(%[{]') then
    scanning.open_bracket(state, line, at, line:match('^%[|%s*()', at) or line:match('^.%s*()', at))
  elseif character:find('[)%]}]') then
    table.remove(state.brackets)
  elseif line:find('^%.%.', at) then
    return at + 2
  elseif character == '.' and not line:find('^%S', at + 1) then
    -- The full stop also closes what a mistake left open.
    state.brackets, state.is_in_clause = {}, false
  end
  return at + 1
end

---@param line string
---@return boolean
function M.is_directive(line)
  return line:find('^%s*#%s*%l') ~= nil
end

---@param state florist.flora.State
---@param line string
function M.read_line(state, line)
  if state.is_in_directive or (not state.closer and M.is_directive(line)) then
    state.is_in_directive = vim.endswith(line, '\\')
    return
  end
  scanning.read_tokens(state, line, read_token)
end

return M
