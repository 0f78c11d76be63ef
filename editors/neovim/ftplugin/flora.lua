if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = '// %s'
vim.bo.comments = 's1:/*,mb:*,ex:*/,://'
vim.opt_local.formatoptions:remove('t')
vim.opt_local.formatoptions:append('croql')

-- `?Name`, `\naf` and `%write` are one word each.
vim.bo.iskeyword = '@,48-57,_,?,\\,%'

vim.bo.include = [[^\s*#\s*include]]
vim.bo.define = [[^\s*#\s*define]]
vim.bo.suffixesadd = '.flr,.ergo,.flh'

-- Most colour schemes leave variables plain, and here they must stand out from symbols.
vim.api.nvim_set_hl(0, '@variable.flora', { link = 'Identifier', default = true })

vim.b.undo_ftplugin = 'setlocal commentstring< comments< formatoptions< iskeyword< include< define< suffixesadd<'
