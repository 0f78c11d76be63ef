; Where two patterns capture one node, the later wins.

(identifier) @constant
(quoted_symbol) @string.special.symbol
(reserved_word) @constant.builtin
(sign) @operator
(variable) @variable
(anonymous_variable) @variable.builtin
(string) @string
(number) @number
(skolem) @constant.builtin
(quasi_constant) @constant.builtin
(comment) @comment @spell

((number) @number.float
  (#match? @number.float "^[0-9_]+[.eE]"))

((reserved_word) @boolean
  (#any-of? @boolean "\\true" "\\false" "\\undefined"))

; Punctuation and operators

["(" ")" "[" "]" "[|" "|]" "{" "}" "${" "\\(" "\\)"] @punctuation.bracket
["," ";" "|" "#" (full_stop)] @punctuation.delimiter
[":" "::" "." "!" "@" "^^" ":=" (operator)] @operator
[":-" "-:" "?-" "!-" (cut)] @keyword
"%" @punctuation.special

(keyword) @keyword.operator

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "\\if" "\\then" "\\else" "\\unless" "if" "then" "else" "unless"))

((keyword) @keyword.repeat
  (#any-of? @keyword.repeat "\\while" "\\do" "\\loop" "\\until" "while" "do" "loop" "until"))

(function_definition (keyword) @keyword.function)

; Predicates and functions

(call function: (identifier) @function.call)
(call function: (reserved_word) @function.builtin)
(transactional name: (identifier) @function.call)
(braced_call function: (identifier) @function.builtin)

((call function: (identifier) @keyword.operator)
  (#any-of? @keyword.operator "forall" "exists" "exist"))

(_ head: [
  (identifier) @function
  (transactional name: (identifier) @function)
  (call function: [(identifier) @function (transactional name: (identifier) @function)])
])

; Frames and classes

(methods [(identifier) @property (call function: (identifier) @function.method)])
(path method: [(identifier) @property (call function: (identifier) @function.method)])

(method name: [
  (identifier) @property
  (braced_call function: (identifier) @property)
  (call function: (identifier) @function.method)
])

((method
  operator: (_) @_arrow
  value: [(identifier) @type (reserved_word) @type.builtin])
  (#any-of? @_arrow "=>" "*=>" "\\hastype" "hasType"))

(frame object: (identifier) @type methods: (methods "[|"))
(membership class: [(identifier) @type (reserved_word) @type.builtin])
(subclass [(identifier) @type (reserved_word) @type.builtin])
(typed type: [(identifier) @type (reserved_word) @type.builtin])

; Modules and prefixes

(in_module module: [
  (identifier) @module
  (reserved_word) @module.builtin
  (call function: [(identifier) (reserved_word)] @module.builtin)
])

(prefixed_name prefix: (_) @module)

; Directives, descriptors and the preprocessor

(directive ":-" @keyword.directive name: (_) @keyword.directive)

(descriptor ["@" "@!" "@@"] @attribute)
(descriptor [(identifier) @attribute (braces (identifier) @attribute)])

(preproc_keyword) @keyword.directive
(preproc_define (preproc_keyword) @keyword.directive.define)
(preproc_include (preproc_keyword) @keyword.import)
(macro_name) @constant.macro
(macro_parameters) @variable.parameter
(preproc_include path: (_) @string.special.path)
