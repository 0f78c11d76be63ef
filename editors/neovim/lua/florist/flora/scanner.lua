-- Reads Flora-2 a line at a time, just far enough to know what is open at the end of each.

local M = {}

---@class florist.flora.Bracket
---@field indent integer That of the bracket's line.
---@field column integer
---@field content_column? integer Where the first token after it stands, if that is on its line.

---@class florist.flora.State
---@field brackets florist.flora.Bracket[]
---@field closer? string What ends the comment or the quote that is open.
---@field is_in_clause? boolean Descriptors such as `@!{id}` do not start a clause.
---@field is_in_directive? boolean A `#define` goes on after a backslash.
---@field last_word? string The last token, if it is a word.

---@return florist.flora.State
function M.start()
  return { brackets = {} }
end

---@param state florist.flora.State
---@return boolean
function M.is_between_clauses(state)
  return not (state.closer or state.is_in_clause or state.is_in_directive or state.brackets[1])
end

---@param line string
---@param at integer
---@return integer
local function column_of(line, at)
  local before = line:sub(1, at - 1)
  return before:find('[^ -~]') and vim.fn.strdisplaywidth((before:gsub('%z', '\n'))) or #before
end

---@param state florist.flora.State
---@param line string
---@param at integer
---@return integer next
local function read_to_closer(state, line, at)
  local closer = state.closer --[[@as string]]
  while at <= #line do
    if line:sub(at, at + #closer - 1) == closer then
      state.closer = nil
      return at + #closer
    end
    at = at + (closer ~= '*/' and line:sub(at, at) == '\\' and 2 or 1)
  end
  return at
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
    local content = line:match('^%[|%s*()', at) or line:match('^.%s*()', at)
    local hangs = content > #line or line:find('^/[/*]', content)
    table.insert(state.brackets, {
      indent = column_of(line, line:find('%S')),
      column = column_of(line, at),
      content_column = not hangs and column_of(line, content) or nil,
    })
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

---Moves the state past the line.
---@param state florist.flora.State
---@param line string
function M.read_line(state, line)
  if state.is_in_directive or (not state.closer and M.is_directive(line)) then
    state.is_in_directive = vim.endswith(line, '\\')
    return
  end
  local at = line:find('%S')
  while at do
    if state.closer then
      at = read_to_closer(state, line, at)
    elseif line:find('^//', at) then
      return
    elseif line:find('^/%*', at) then
      state.closer, at = '*/', at + 2
    else
      at = read_token(state, line, at)
    end
    at = line:find('%S', at)
  end
end

return M
