-- Runs the tests under cases/, each with a Neovim and a home of its own. `editors/neovim/test` starts it.

local here = vim.fn.fnamemodify(arg[0], ':p:h')
package.path = here .. '/?.lua;' .. package.path

local Editor = require('editor')

local wanted = arg[1] or ''
local passed, failed = 0, 0

---@param name string
---@param body fun(editor: Editor)
local function run(name, body)
  local editor = Editor.new()
  local succeeded, failure = xpcall(function()
    body(editor)
    editor:expect_no_unread_messages()
  end, debug.traceback)
  if succeeded then
    passed = passed + 1
    io.write('ok    ', name, '\n')
  else
    failed = failed + 1
    io.write('FAIL  ', name, '\n', failure, '\n', editor:describe(), '\n')
  end
  io.flush()
  editor:dispose()
end

for file in vim.fs.dir(here .. '/cases') do
  local add_tests = assert(loadfile(here .. '/cases/' .. file))
  add_tests(function(title, body)
    local name = file:gsub('%.lua$', '') .. ': ' .. title
    if name:find(wanted, 1, true) then
      run(name, body)
    end
  end)
end

io.write(('%d passed, %d failed\n'):format(passed, failed))
vim.cmd.cquit({ count = (failed == 0 and passed > 0) and 0 or 1 })
