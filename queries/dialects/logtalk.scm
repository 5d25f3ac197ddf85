; Logtalk. It lies between base.scm and the style.

; A message stays with its object.
((atom) @operator.tight.glued (#eq? @operator.tight.glued "::"))
