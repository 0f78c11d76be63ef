# Turns the capture names of the grammar's queries, which are Neovim's, into Helix's.

s/ @spell//g
s/@number\.float/@constant.numeric.float/g
s/@number($|[^.])/@constant.numeric\1/g
s/@boolean/@constant.builtin.boolean/g
s/@property/@variable.other.member/g
s/@module(\.builtin)?/@namespace/g
s/@keyword\.(conditional|repeat|import)/@keyword.control.\1/g
s/@keyword\.(type|modifier)/@keyword.storage.\1/g
s/@constant\.macro/@function.macro/g
s/@string\.escape/@constant.character.escape/g

s/\.inner/.inside/g
s/\.outer/.around/g
