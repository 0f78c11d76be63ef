; Definitions

(predicate_declaration name: (identifier) @name) @definition.function

(_ head: (call function: (identifier) @name)) @definition.function

(type_declaration name: (type_identifier) @name) @definition.class

; References. A name that is tagged above keeps that tag.

(call function: (identifier) @name) @reference.call

(compound constructor: (identifier) @name) @reference.class

(type_identifier) @name @reference.class
