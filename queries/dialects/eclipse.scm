; ECLiPSe. It lies between base.scm and the style.

; A matching clause and a delay clause have necks of their own.
((atom) @neck (#any-of? @neck "?-" "if"))

; The mark of a matching clause stands before the goals of its body.
((atom) @prefix.goals (#eq? @prefix.goals "-?->"))

; A loop's do parts its iterators from its goals, as an arrow parts a condition from its branch.
((atom) @control.arrow @operands.iterators (#eq? @control.arrow "do"))

; A goal stays with the module that it is called in.
((atom) @operator.tight.glued (#eq? @operator.tight.glued "@"))
