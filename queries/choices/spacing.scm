; The spaces around necks, arrows, comparisons and arithmetic.

;; spaced
; One on each side, but for Name/Arity.
; inherits: neckSpacing, arrowSpacing, equalsSpacing, arithmeticSpacing

;; tight
; None.
; inherits: neckSpacing, arrowSpacing, equalsSpacing, arithmeticSpacing

;; typed
; The author's, around every operator.
(atom) @operator.typed
(atom) @prefix.typed
