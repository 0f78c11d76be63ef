; A variable belongs to its clause. It is taken to be defined where the head or a quantifier names it.

[(fact) (rule) (query) (quantification) (type_declaration)] @local.scope

(_ head: (call arguments: (arguments (variable) @local.definition)))
(quantification variable: (variable) @local.definition)
(type_parameters (type_variable) @local.definition)

[(variable) (type_variable)] @local.reference
