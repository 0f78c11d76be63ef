local ftplugin = require('florist.ftplugin')

ftplugin.apply({
  -- `?name` and `#include` are one word each.
  iskeyword = '@,48-57,_,?,$,#',
  include = [[^\s*#include]],
  define = [[^\s*TYPE\>]],
  suffixesadd = '.rub',
  matchpairs = '(:),[:],{:},<:>',
})
ftplugin.colour_variables('tyruba')
