[
  (fact) (rule) (query) (predicate_declaration) (type_declaration)
  (modes) (mode_case) (default_case)
  (arguments) (parenthesized) (list) (tuple) (tuple_type) (quoted_code)
] @fold

(comment)+ @fold

; For the language server, which joins comments itself.
(comment) @comment
