local ignored = require('florist.options').get().ignored_extensions

local patterns = {}
for _, language in ipairs(require('florist.languages').all) do
  for _, extension in ipairs(language.extensions) do
    if not vim.list_contains(ignored, extension) then
      local in_any_case = extension:gsub('%l', function(letter)
        return '[' .. letter .. letter:upper() .. ']'
      end)
      -- A negative priority lets any other claim to the extension win.
      patterns['.*%.' .. in_any_case] = { language.filetype, { priority = -1 } }
    end
  end
end
vim.filetype.add({ pattern = patterns })
