local test = ...
local expect = require('expect')

-- Its fifth line has a type error.
local FAMILY = table.concat(vim.fn.readfile(require('editor').root .. '/tests/editors/family.rub'), '\n')
local MENDED = FAMILY:gsub('cy, 1', 'cy, di')

test('see the type error, hover, mend it, run the lens, and ask', function(editor)
  editor:open(FAMILY, 'café crème.rub')
  editor:expect_diagnostics({ '5:12 type' })
  editor:type('5Gf1rx')
  editor:expect_diagnostics({})
  editor:type('8GfpK')
  editor:expect_on_screen('NONDET')
  editor:expect_on_screen('parent/2')

  editor:type('9G')
  editor:expect_on_screen(':- hasChild(?name).  ▸ Run')
  editor:command('lua vim.lsp.codelens.run()')
  editor:expect_answers({ ':- hasChild(?name).', '2 answers · TIME', '', '?name', '─────', '"ann"', '"cy"' })
  editor:command('FloristQuery parent(ann, bob)')
  editor:expect_answers({ ':- parent(ann, bob)', 'Yes · TIME' })
end)

test('inlay hints follow the option and the settings', function(editor)
  editor:start({
    init = [[
      vim.g.florist = { inlay_hints = true }
      vim.lsp.config('florist', { settings = { florist = { inlayHints = { variableBindings = true } } } })]],
  })
  editor:open(MENDED, 'a.rub')
  editor:expect_on_screen(':- hasChild(binds ?name: String).')
end)

test('the shell speaks TyRuBa, with a file or without', function(editor)
  editor:open(MENDED, 'a.rub')
  editor:type(':FloristShell<CR>')
  editor:expect_on_screen('?name = "cy"')
  editor:type('parent(ann, ?child).<CR>')
  editor:expect_on_screen('?child = "bob"')
  editor:type('<C-\\><C-n>:new unsaved.rub<CR>:FloristShell<CR>sum(40, 2, ?n).<CR>')
  editor:expect_on_screen('?n = 42')
end)

test('file types, comments and words', function(editor)
  editor:open('p(?name).\n', 'a.rub')
  editor:type('fn')
  expect.equal(editor:eval([=[[&filetype, expand('<cword>')]]=]), { 'tyruba', '?name' })
  editor:type('gcc:write<CR>')
  expect.equal(editor:eval('getline(1)'), '// p(?name).')
  editor:edit('B.JRUB')
  expect.equal(editor:eval('&filetype'), 'tyruba')
end)

local INDENTED = [[
#include "a (.rub"
TYPE Tree<?t> = Leaf<?t>
    | Node<?t>
TYPE Leaf<?t> AS <?t,
                  String>
size, depth :: Tree<?t>,
    =Integer
    PERSISTENT
MODES
    // Why.
    (B,F) IS DET
END
done :: ()
size(?t, ?n) :-
    BOUND ?t : a(?t, c++., 1., .5),
               b(?n, 'it\'s (', /\/(/)
  | DEFAULT :
      c(?t),
      d(?n).
unfinished :: String
MODES
    (F) IS DET
p(?x) :-
    q([1,
       2]),
    NOT(
        EXISTS ?y :
            r(?x, {it's { ).
  } // not a comment }),
            s(?y)
    ).
broken(a, ?b .
:- p(?x),
    q(?x).]]

test('= indents a file', function(editor)
  editor:open('', 'a.rub')
  editor:expect_indents(INDENTED, { '  } // not a comment }),' })
end)

test('lines are indented as they are typed', function(editor)
  editor:open('', 'a.rub')
  editor:command('setlocal expandtab shiftwidth=2')
  editor:type('iTYPE A = B<CR>| C<CR>p :: A,<CR>B<CR>MODES<CR>(B,F) IS DET<CR>END<CR>p(?x) :-<CR>q().<CR>r<Esc>')
  expect.equal(
    editor:eval([[join(getline(1, '$'), "\n")]]),
    'TYPE A = B\n  | C\np :: A,\n  B\nMODES\n  (B,F) IS DET\nEND\np(?x) :-\n  q().\nr'
  )
end)

test('indentation follows a change of file type', function(editor)
  editor:open('p :-\n  a.\n  b,\nc\n')
  editor:command('setlocal expandtab shiftwidth=2 | normal 4G==')
  editor:command([[call setline(1, ['p() :-', '  q(a.', '  ,', 'c']) | normal 4G==]])
  editor:command('setlocal filetype=tyruba | normal 4G==')
  expect.equal(editor:eval('indent(4)'), 4)
end)

test('the syntax file highlights when there is no parser', function(editor)
  editor:open(
    [[
#include "a.rub"
TYPE Tree = Leaf | Node
size, depth :: =Shape, Integer // note
MODES (B,F) IS DET END
wide(point<12, a.NOT>, Oslo::City, /x'y/, {it's ?hole}) :- TEST(q(?y)).]],
    'a.rub'
  )
  editor:expect_syntax({
    include = 'tyrubaInclude',
    TYPE = 'tyrubaKeyword',
    Node = 'tyrubaTypeName',
    depth = 'tyrubaDeclared',
    Integer = 'tyrubaTypeName',
    note = 'tyrubaComment',
    ['F)'] = 'tyrubaMode',
    END = 'tyrubaKeyword',
    wide = 'tyrubaFunctor',
    point = 'tyrubaConstructor',
    ['12'] = 'tyrubaNumber',
    NOT = '',
    Oslo = '',
    City = 'tyrubaTypeName',
    ["x'y"] = 'tyrubaRegexp',
    ["it's"] = 'tyrubaCode',
    hole = 'tyrubaVariable',
    [':-'] = 'tyrubaNeck',
    TEST = 'tyrubaKeyword',
  })
end)
