; ProbLog. It lies between base.scm and the style.

; A probability stays with its fact.
((atom) @operator.tight.glued (#eq? @operator.tight.glued "::"))
