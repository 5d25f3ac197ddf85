; The spaces inside braces, and parentheses around branches, on one line.

;; none
; None.
[(parenthesized) (braces)] @padding.none

;; spaced
; One on each side.
(braces) @padding.spaced
(parenthesized) @padding.spaced.branches

;; typed
; One on each side where the author had any.
[(parenthesized) (braces)] @padding.typed.sides
