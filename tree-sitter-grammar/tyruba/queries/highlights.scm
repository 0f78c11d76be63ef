; Where two patterns capture one node, the later wins.

(identifier) @constant
(variable) @variable
(anonymous_variable) @variable.builtin
(parameter) @variable.parameter
(string) @string
(regexp) @string.regexp
(code_text) @string
(escape) @string.escape
(java_class) @type
(number) @number
(comment) @comment @spell

((number) @number.float
  (#match? @number.float "^-?[0-9]*[.eEfFdD]"))

; Punctuation and keywords

["(" ")" "[" "]" "<" ">"] @punctuation.bracket
["{" "}"] @punctuation.special
["," ";" "|" ":" (full_stop)] @punctuation.delimiter
["::" "="] @operator
[":-" "MODES" "END" "IS"] @keyword
["TYPE" "AS"] @keyword.type
["PERSISTENT" "REALLY"] @keyword.modifier
["NOT" "TEST" "EXISTS" "UNIQUE" "FINDALL" "COUNTALL"] @keyword.operator
["#include" "#library"] @keyword.import

(mode_case "BOUND" @keyword.conditional)
(default_case "DEFAULT" @keyword.conditional)

[(binding) (determinism)] @constant.builtin

(include path: (string) @string.special.path)

; Types

(type_identifier) @type
(type_variable) @variable.parameter

((type_identifier) @type.builtin
  (#any-of? @type.builtin "Object" "String" "Number" "Integer" "Float" "RegExp"))

(type_declaration name: (type_identifier) @type.definition)
(compound constructor: (identifier) @constructor)

; Predicates

(call function: (identifier) @function.call)
(_ head: (call function: (identifier) @function))
(predicate_declaration name: (identifier) @function)
