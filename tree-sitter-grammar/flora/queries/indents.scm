; The later lines of a clause are indented once, and once more for each bracket that is still open.

[
  (fact) (rule) (query) (directive) (function_definition)
  (arguments) (methods) (parenthesized) (list) (braces) (reified) (phrase)
] @indent.begin

; A clause that is still being typed.
((ERROR [":-" "?-" "(" "[" "[|" "{" "${"]) @indent.begin
  (#set! indent.immediate 1))

[")" "]" "|]" "}" "\\)"] @indent.branch @indent.end

(full_stop) @indent.end

; A head on the line below its descriptors starts where they do.
(_ (descriptor) . head: (_) @indent.branch)

(preproc_keyword) @indent.zero

[(comment) (string) (quoted_symbol) (preproc_text)] @indent.auto
