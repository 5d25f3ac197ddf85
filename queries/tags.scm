; `tree-sitter tags` refuses capture names of one's own, so a node that is only tested is a @local.reference, which it ignores.

; A clause defines the predicate of its head.
(clause (head . (compound functor: (atom) @name))) @definition.function

; The same without arguments.
(clause (head . (atom) @name .)) @definition.function

; The same for a head with a module.
((clause (head . (atom) . (atom) @local.reference . (compound functor: (atom) @name))) @definition.function
  (#eq? @local.reference ":"))

; A module declaration names its module.
((directive (body (compound functor: (atom) @local.reference . (atom) @name))) @definition.module
  (#eq? @local.reference "module"))

; A compound term in a body, outside any argument, is taken for a call.
((clause (body (compound functor: (atom) @name) @reference.call))
  (#match? @name "^[a-z']"))

; So is one inside a control construct.
((parenthesized (compound functor: (atom) @name) @reference.call)
  (#match? @name "^[a-z']"))
