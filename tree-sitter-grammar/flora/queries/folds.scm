[
  (fact) (rule) (query) (directive) (function_definition)
  (arguments) (methods) (parenthesized) (list) (braces) (reified) (phrase)
  (preproc_define)
] @fold

(comment)+ @fold

; For the language server, which joins comments and pairs the commands of conditionals itself.
(comment) @comment
(preproc_if) @region.open
(preproc_else) @region.next
(preproc_endif) @region.close
