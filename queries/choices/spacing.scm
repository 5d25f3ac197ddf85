; The spaces around necks, arrows, comparisons and arithmetic.

;; spaced
; One on each side, but for Name/Arity.
((atom) @operator.spaced (#any-of? @operator.spaced ":-" "-->" "=>" "?-" "->" "*->" ";"))
((atom) @operator.spaced
  (#any-of? @operator.spaced "=" "\\=" "==" "\\==" "=.." "<" ">" "=<" ">=" "=:=" "=\\=" "@<" "@>" "@=<" "@>="))
((atom) @operator.spaced (#any-of? @operator.spaced "+" "-" "/\\" "\\/" "<<" ">>" "*" "**" "^"))
((atom) @operator.tight.indicator (#any-of? @operator.tight.indicator "/" "//"))

;; tight
; None.
((atom) @operator.tight.always (#any-of? @operator.tight.always ":-" "-->" "=>" "?-" "->" "*->" ";"))
((atom) @operator.tight.always
  (#any-of? @operator.tight.always "=" "\\=" "==" "\\==" "=.." "<" ">" "=<" ">=" "=:=" "=\\=" "@<" "@>" "@=<" "@>="))
((atom) @operator.tight.always
  (#any-of? @operator.tight.always "+" "-" "/\\" "\\/" "<<" ">>" "*" "/" "//" "**" "^"))

;; typed
; The author's, around every operator.
(atom) @operator.typed
(atom) @prefix.typed
