local ftplugin = require('florist.ftplugin')

ftplugin.apply({
  -- `?Name`, `\naf` and `%write` are one word each.
  iskeyword = '@,48-57,_,?,\\,%',
  include = [[^\s*#\s*include]],
  define = [[^\s*#\s*define]],
  suffixesadd = '.flr,.ergo,.flh',
})
ftplugin.colour_variables('flora')
