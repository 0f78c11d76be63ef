local test = ...
local expect = require('expect')

local PROGRAM = 'q :- p(?X).\n%spin :- %spin. p(1) :- \\false.\n?- q.\n'
local WARNING = { '1:8 singleton-variable' }

---@param editor Editor
---@param script string
---@return string path
local function write_program(editor, script)
  local path = editor:write('my tools/florist', '#!/bin/sh\n' .. script .. '\n')
  vim.fn.setfperm(path, 'rwx------')
  return path
end

---A script that notes its process id, then becomes the real server.
---@param editor Editor
---@return string path
local function write_server(editor)
  return write_program(editor, ('echo $$ > "$HOME/pid"; exec %s "$@"'):format(vim.fn.shellescape(editor.server)))
end

---@param editor Editor
---@return integer
local function server_pid(editor)
  return assert(tonumber(vim.fn.readfile(editor.home .. '/pid')[1]))
end

local INIT = [[
vim.g.florist = { path = '~/mes règles/my tools/florist' }
vim.lsp.config('florist', { settings = { florist = { query = { timeout = 0, memory = 0 } } } })
]]

test('a missing server gives one message, and can be started later', function(editor)
  editor:write('a.flr', PROGRAM)
  editor:start({ init = INIT })
  editor:edit('b.flr')
  editor:edit('a.flr')
  editor:expect_message(editor.folder .. '/my tools/florist', ':help florist-path', ':FloristRestart')
  editor:expect_no_unread_messages()
  expect.contains(editor:health(), 'ERROR cannot run')

  for _, command in ipairs({ 'FloristQuery q', 'FloristShell' }) do
    editor:command(command)
    editor:expect_message('cannot run')
  end

  write_server(editor)
  editor:command('FloristRestart')
  editor:expect_diagnostics(WARNING)
end)

test('a server that dies in a query gives one message, and can be restarted', function(editor)
  local path = write_server(editor)
  editor:start({ init = INIT })
  editor:open(PROGRAM)
  for _, signal in ipairs({ 9, 15 }) do
    editor:command('FloristQuery %spin')
    vim.uv.kill(server_pid(editor), signal)
    editor:expect_message(path, 'signal ' .. signal, ':FloristRestart')
    editor:expect_answers({ '?- %spin', 'Stopped: the server has ended · TIME' })
    editor:expect_diagnostics({})
    expect.equal(editor:screen():find('▸'), nil)

    editor:command('FloristRestart')
    editor:expect_diagnostics(WARNING)
    editor:expect_on_screen('?- q.  ▸ Run\n')
  end
end)

test('a program that fails as it starts gives one message', function(editor)
  local path = write_program(editor, 'exit 3')
  editor:start({ init = INIT })
  for _, name in ipairs({ 'a.flr', 'b.flr' }) do
    editor:edit(name)
    expect.eventually(function()
      expect.equal(editor:eval([[luaeval('#vim.lsp.get_clients({ _uninitialized = true })')]]), 0)
    end)
  end
  editor:expect_message(path, 'status 3', ':FloristRestart')
  expect.contains(editor:health(), 'does not answer as Florist does')
end)

test('restarting and stopping a healthy server are silent', function(editor)
  write_server(editor)
  editor:start({ init = INIT })
  editor:open(PROGRAM, 'a.flr')
  editor:open(PROGRAM, 'b.flr')
  local first = server_pid(editor)
  editor:command('FloristRestart')
  editor:wait_for_server()
  expect.eventually(function()
    expect.equal(vim.uv.kill(first, 0), nil)
  end)
  editor:command('buffer a.flr')
  editor:expect_diagnostics(WARNING)
  editor:command('lua vim.lsp.get_clients()[1]:stop()')
  editor:expect_diagnostics({})
end)

test("a `cmd` of the user's is obeyed", function(editor)
  local init = "vim.g.florist = { path = 'absent' } vim.lsp.config('florist', { cmd = { %q, '--stdio' } })"
  editor:start({ init = init:format(editor.server) })
  editor:open(PROGRAM)
  editor:expect_diagnostics(WARNING)
end)

test('health names the server, and mistaken options', function(editor)
  editor:start({ init = 'vim.g.florist = { lens = false, path = true }' })
  local report = editor:health()
  expect.contains(report, 'OK ' .. vim.trim(vim.fn.system({ editor.server, '--version' })))
  expect.contains(report, 'vim.g.florist.lens is not an option')
  expect.contains(report, 'vim.g.florist.path must be a string')
end)
