; A clause counts as a function, and a frame as a class.

[(fact) (rule) (query) (directive) (function_definition)] @function.outer

(_ body: (_) @function.inner (full_stop))
(fact head: (_) @function.inner)
(function_definition (keyword) . (_) @function.inner)

(frame methods: (_) @class.inner) @class.outer

[(call) (braced_call)] @call.outer
(_ arguments: (_) @call.inner)

(arguments (_) @parameter.inner @parameter.outer)
(methods (_) @parameter.inner @parameter.outer)
(list (_) @parameter.inner @parameter.outer)

(conjunction (_) @statement.outer)
(disjunction (_) @statement.outer)

[(parenthesized) (braces) (reified)] @block.outer
(parenthesized (_) @block.inner)
(braces (_) @block.inner)
(reified (_) @block.inner)

(method name: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(number) @number.inner

(comment) @comment.outer
