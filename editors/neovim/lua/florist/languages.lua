-- The languages that Florist serves. A new one needs a row here and a grammar.

---@class florist.Language
---@field filetype string Also the name of its tree-sitter grammar, and of that grammar's folder.
---@field extensions string[] In lower case, with no dot.

---@type florist.Language[]
local all = {
  { filetype = 'flora', extensions = { 'flr', 'flh', 'ergo' } },
}

return {
  all = all,
  ---@type string[]
  filetypes = vim.tbl_map(function(language)
    return language.filetype
  end, all),
}
