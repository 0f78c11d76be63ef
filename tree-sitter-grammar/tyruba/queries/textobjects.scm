; A clause counts as a function, and a declaration as a class.

[(fact) (rule) (query)] @function.outer

(_ body: (_) @function.inner (full_stop))
(fact head: (_) @function.inner)

[(predicate_declaration) (type_declaration)] @class.outer
(predicate_declaration signature: (_) @class.inner)
(type_declaration [member: (_) representation: (_)] @class.inner)

[(call) (aggregate) (compound)] @call.outer
(_ arguments: (_) @call.inner)

(arguments (_) @parameter.inner @parameter.outer)
(list (_) @parameter.inner @parameter.outer)
(tuple (_) @parameter.inner @parameter.outer)
(signature (_) @parameter.inner @parameter.outer)
(bindings (_) @parameter.inner @parameter.outer)

(conjunction (_) @statement.outer)
(disjunction (_) @statement.outer)
(mode) @statement.outer

[(mode_case) (default_case)] @conditional.outer
(mode_case body: (_) @conditional.inner)
(default_case body: (_) @conditional.inner)

[(parenthesized) (modes) (quoted_code)] @block.outer
(parenthesized (_) @block.inner)

(number) @number.inner

(comment) @comment.outer
