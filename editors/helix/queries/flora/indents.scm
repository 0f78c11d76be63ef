; Helix indents by other rules than Neovim, so this query cannot be derived from the grammar's.

[
  (fact) (rule) (query) (directive) (function_definition)
  (arguments) (methods) (parenthesized) (list) (braces) (reified) (phrase)
] @indent

[")" "]" "|]" "}" "\\)"] @outdent
