; Whether branches that fit on one line are put there.

;; fit
; They are.
[(parenthesized) (braces)] @branches.fitted

;; broken
; Each branch of a goal starts a line.
[(parenthesized) (braces)] @branches.broken

;; typed
; They stay on one line if the author had them so.
[(parenthesized) (braces)] @branches.typed
