; Definitions

(_ head: [
  [(identifier) (quoted_symbol) (transactional)] @name
  (call function: [(identifier) (quoted_symbol) (prefixed_name) (transactional)] @name)
]) @definition.function

(_ head: (frame methods: (methods
  (method name: [
    [(identifier) (quoted_symbol) (prefixed_name)] @name
    (call function: [(identifier) (quoted_symbol) (prefixed_name)] @name)
    (braced_call function: (identifier) @name)
  ]) @definition.method)))

(_ head: [
  (subclass class: [(identifier) (quoted_symbol) (prefixed_name)] @name)
  (frame object: [(identifier) (quoted_symbol) (prefixed_name)] @name methods: (methods "[|"))
]) @definition.class

(preproc_define name: (macro_name) @name) @definition.macro

; References. A name that is tagged above keeps that tag.

(call function: [(identifier) (quoted_symbol) (prefixed_name) (transactional)] @name) @reference.call

(method name: [(identifier) (quoted_symbol) (prefixed_name)] @name) @reference.call

(membership class: [(identifier) (quoted_symbol) (prefixed_name)] @name) @reference.class

(subclass superclass: [(identifier) (quoted_symbol) (prefixed_name)] @name) @reference.class
