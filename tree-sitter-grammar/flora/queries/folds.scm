[
  (fact) (rule) (query) (directive) (function_definition)
  (arguments) (methods) (parenthesized) (list) (braces) (reified) (phrase)
  (preproc_define)
] @fold

((comment)+ @fold
  (#set! kind "comment"))

; Conditionals do not nest in the tree, so the language server pairs their commands.
(preproc_if) @region.open
(preproc_else) @region.next
(preproc_endif) @region.close
