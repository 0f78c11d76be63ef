; A variable belongs to its clause. It is taken to be defined where the head names it.

[(fact) (rule) (query) (directive) (function_definition)] @local.scope

(_ head: [
  (call arguments: (arguments (variable) @local.definition.parameter))
  (membership object: (variable) @local.definition.parameter)
  (frame object: (variable) @local.definition.parameter)
])

(_ head: (frame methods: (methods (method value: (variable) @local.definition.parameter))))

(variable) @local.reference

(macro_name) @local.definition.macro

(identifier) @local.reference
