local test = ...
local expect = require('expect')

---@param editor Editor
---@param name string
---@return string
local function filetype_of(editor, name)
  editor:edit(name)
  return editor:eval('&filetype')
end

test('file types', function(editor)
  editor:start()
  for _, name in ipairs({ 'a.flr', 'b.flh', 'c.ergo', 'D.FLR' }) do
    expect.equal(filetype_of(editor, name), 'flora')
  end
  expect.equal(filetype_of(editor, 'a.flrx'), '')
end)

test('.ergo can be left alone', function(editor)
  editor:start({ init = "vim.g.florist = { ignored_extensions = { 'ergo' } }" })
  expect.equal(filetype_of(editor, 'a.ergo'), '')
  expect.equal(filetype_of(editor, 'a.flr'), 'flora')
end)

test('another claim to .ergo wins', function(editor)
  editor:start({ init = "vim.filetype.add({ extension = { ergo = 'ergoscript' } })" })
  expect.equal(filetype_of(editor, 'a.ergo'), 'ergoscript')
end)

test('comments and words', function(editor)
  editor:open('p(?Name) :- \\naf %q.\n')
  for letter, word in pairs({ N = '?Name', f = '\\naf', q = '%q' }) do
    editor:type('0f' .. letter)
    expect.equal(editor:eval([[expand('<cword>')]]), word)
  end
  editor:type('gcc')
  expect.equal(editor:eval('getline(1)'), '// p(?Name) :- \\naf %q.')
end)

local INDENTED = [[
#define TWO \
  2
@!{rule}
@{tag} @@{strict}
p(?X) :- // it's (open
    q(?X, '(', 0'(, 16'ff,
      "a. [", 'it''s \' ('),
    ?X.next[|a -> 1,
             b{1..
               2} => c|],
    \if r \then
        s
    \else
        t.
john[
    name -> 'two.
  lines',
    kids -> {
        a,
        b
    }
].
/* Not code: (
     don't touch. */
broken(a.
?- p(1),
    q(1.5).]]

test('= indents a file', function(editor)
  editor:open('')
  editor:expect_indents(INDENTED, { '  2', "  lines',", "     don't touch. */" })
end)

test('lines are indented as they are typed, and after an edit above', function(editor)
  editor:open('')
  editor:command('setlocal expandtab shiftwidth=2')
  editor:type('ip :-<CR>o[<CR>m -> 1<CR>].<CR>q.<CR>r.<Esc>')
  expect.equal(editor:eval([[getline(1, '$')]]), { 'p :-', '  o[', '    m -> 1', '  ].', 'q.', 'r.' })
  editor:type('4G$r,5G$r,G==')
  expect.equal(editor:eval([[getline('$')]]), '  r.')
end)

test('the syntax file highlights when there is no parser', function(editor)
  editor:open([[?- likes(?Who, 'it''s // so', 0'a), \naf %go, count{?X | o[size{1..2} => "s"]}. // why]])
  editor:expect_syntax({
    ['?-'] = 'floraNeck',
    likes = 'floraFunctor',
    Who = 'floraVariable',
    so = 'floraQuoted',
    ["'a"] = 'floraNumber',
    naf = 'floraReserved',
    go = 'floraTransactional',
    count = 'floraPrimitive',
    size = '',
    ['"s"'] = 'floraString',
    why = 'floraComment',
  })
end)
