; Helix indents by other rules than Neovim, so this query cannot be derived from the grammar's.

[
  (fact) (rule) (query) (type_declaration) (modes)
  (arguments) (parenthesized) (list) (tuple) (tuple_type)
] @indent

[")" "]" ">" "END"] @outdent
