-- The `florist.Scanner` of TyRuBa. A declaration has no closing mark: it ends with the first line that leaves it whole.

local scanning = require('florist.scanning')

local M = {}

---A bracket, or the clause outside any.
---@class florist.tyruba.Scope
---@field colon_indent? integer That of the line of a colon whose goal has yet to come.
---@field goal_column? integer Where the first goal after the last colon stands.

---@class florist.tyruba.State: florist.ScanState, florist.tyruba.Scope
---@field inside? 'declaration'|'modes'|'clause'
---@field last_token? string
---@field case_column? integer Where the first `BOUND` of the rule stands.
---@field open_braces? integer Of quoted code that goes on in the next line.

local NAME = '^[%a_$#\128-\255][%w_$#.*+\128-\255]*'
local OTHER_TOKENS = { '^?[%w_$\128-\255]*', '^%d+%.?%w*', '^%.%d%w*', '^:[:-]' }

---@param words string
---@return table<string, boolean>
local function set_of(words)
  return vim.iter(vim.gsplit(words, ' ')):fold({}, function(set, word)
    set[word] = true
    return set
  end)
end

local WANTS_A_TYPE = set_of(':: , | = AS TYPE')
local IN_MODES = set_of('( ) , B BOUND F FREE REALLY IS DET SEMIDET MULTI NONDET')

---@param state florist.tyruba.State
---@return boolean
function M.is_between_clauses(state)
  return not (state.closer or state.open_braces or state.inside)
end

---Strings and regular expressions end on their line.
---@param line string
---@param at integer
---@return string?
local function quoted_at(line, at)
  local quote, index = line:match([=[^["'/]]=], at), at + 1
  while quote and index <= #line and line:sub(index, index) ~= quote do
    index = index + (line:sub(index, index) == '\\' and 2 or 1)
  end
  return quote and line:sub(at, index)
end

---@param line string
---@param at integer
---@return string
local function token_at(line, at)
  local token = line:match(NAME, at) or quoted_at(line, at)
  for _, pattern in ipairs(OTHER_TOKENS) do
    token = token or line:match(pattern, at)
  end
  return token or line:sub(at, at)
end

---@param state florist.tyruba.State
---@param line string
---@param at integer
---@return integer next
local function read_code(state, line, at)
  for brace, after in line:sub(at):gmatch('([{}])()') do
    state.open_braces = (state.open_braces or 0) + (brace == '{' and 1 or -1)
    if state.open_braces == 0 then
      state.open_braces = nil
      return at + after - 1
    end
  end
  return #line + 1
end

---@param state florist.tyruba.State
---@param inside? 'declaration'|'modes'|'clause'
local function begin(state, inside)
  state.inside, state.brackets = inside, {}
  state.case_column, state.colon_indent, state.goal_column = nil, nil, nil
end

---@param state florist.tyruba.State
---@param token string
local function follow_statement(state, token)
  local starts_call = token == '(' and state.inside == 'declaration' and state.last_token ~= '::'
  if token == '.' or token == 'END' then
    -- It also closes what a mistake left open.
    begin(state, nil)
  elseif token == 'MODES' then
    begin(state, 'modes')
  elseif starts_call or (token == ':-' and state.inside ~= 'clause') then
    begin(state, 'clause')
  elseif token == 'TYPE' or not state.inside or (state.inside == 'modes' and not IN_MODES[token]) then
    begin(state, 'declaration')
  end
end

---@param state florist.tyruba.State
---@param token string
---@param line string
---@param at integer
local function follow_colons(state, token, line, at)
  local scope = state.brackets[#state.brackets] or state
  if scope.colon_indent then
    scope.colon_indent, scope.goal_column = nil, scanning.column_of(line, at)
  elseif token == ':' then
    scope.colon_indent = scanning.indent_of(line)
  elseif token == '|' then
    scope.goal_column = nil
  elseif token == 'BOUND' and state.inside == 'clause' then
    state.case_column = state.case_column or scanning.column_of(line, at)
  end
end

---@param state florist.tyruba.State
---@param line string
---@param at integer
---@return integer next
local function read_token(state, line, at)
  local token = token_at(line, at)
  follow_statement(state, token)
  follow_colons(state, token, line, at)
  state.last_token = token
  if token == '{' then
    return read_code(state, line, at)
  elseif token:find('^[(%[<]') then
    scanning.open_bracket(state, line, at, line:match('^.%s*()', at))
  elseif token:find('^[)%]>]') then
    table.remove(state.brackets)
  end
  return at + #token
end

---@param state florist.tyruba.State
---@param line string
function M.read_line(state, line)
  scanning.read_tokens(state, line, read_token, state.open_braces and read_code(state, line, 1))
  if state.inside == 'declaration' and not state.brackets[1] and not WANTS_A_TYPE[state.last_token] then
    begin(state, nil)
  end
end

---Whether the line goes on with a declaration that seemed whole.
---@param line string
---@return boolean
function M.continues_declaration(line)
  local token = token_at(line, line:find('%S') or 1)
  return token == 'PERSISTENT' or (token ~= 'TYPE' and WANTS_A_TYPE[token] == true)
end

---Whether the line starts something new after `MODES`, though `END` is missing.
---@param line string
---@return boolean
function M.leaves_modes(line)
  local at = line:find('%S')
  return at ~= nil and not line:find('^/[/*]', at) and not IN_MODES[token_at(line, at)]
end

return M
