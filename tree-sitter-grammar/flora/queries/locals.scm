; A variable belongs to its clause. It is taken to be defined where the head names it.

[(fact) (rule) (query) (directive) (function_definition)] @local.scope

(_ head: [
  (call arguments: (arguments (variable) @local.definition))
  (membership object: (variable) @local.definition)
  (frame object: (variable) @local.definition)
])

(_ head: (frame methods: (methods (method value: (variable) @local.definition))))

(variable) @local.reference

(macro_name) @local.definition

(identifier) @local.reference
