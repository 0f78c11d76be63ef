; The later lines of a clause are indented once, and once more for each bracket that is still open. MODES and END start
; where their declaration does.

[
  (fact) (rule) (query) (type_declaration) (signature) (modes) (mode_case) (default_case)
  (arguments) (parenthesized) (list) (tuple) (tuple_type)
] @indent.begin

; A clause that is still being typed.
((ERROR [":-" "MODES" "(" "[" "<"]) @indent.begin
  (#set! indent.immediate 1))

[")" "]" ">" "END"] @indent.branch @indent.end

(full_stop) @indent.end

[(comment) (quoted_code)] @indent.auto
