local server = require('florist.server')

---@type vim.lsp.Config
return {
  cmd = server.spawn,
  filetypes = require('florist.languages').filetypes,
  root_markers = { 'florist.toml', '.git' },
  root_dir = server.find_root,
  commands = {
    ['florist.runQuery'] = function(command, context)
      require('florist.query').run_lens(context.bufnr, command.arguments[1].position)
    end,
  },
}
