; The spaces around arithmetic operators.

;; spaced
; One on each side, but for Name/Arity.
((atom) @operator.spaced (#any-of? @operator.spaced "+" "-" "/\\" "\\/" "<<" ">>" "*" "**" "^"))
((atom) @operator.tight.indicator (#any-of? @operator.tight.indicator "/" "//"))

;; sums
; Around sums, and none around products.
((atom) @operator.spaced (#any-of? @operator.spaced "+" "-" "/\\" "\\/" "<<" ">>"))
((atom) @operator.tight (#any-of? @operator.tight "*" "/" "//" "**" "^"))

;; tight
; None.
((atom) @operator.tight.always
  (#any-of? @operator.tight.always "+" "-" "/\\" "\\/" "<<" ">>" "*" "/" "//" "**" "^"))

;; typed
; The author's.
((atom) @operator.typed (#any-of? @operator.typed "+" "-" "/\\" "\\/" "<<" ">>" "*" "/" "//" "**" "^"))
