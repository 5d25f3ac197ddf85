; The space after the bracket or semicolon that starts a branch.

;; column
; Enough to reach the column of branchIndent. An argument without branches may have none.
[(parenthesized) (braces)] @lead.column

;; space
; One space.
[(parenthesized) (braces)] @lead.space

;; none
; None after the bracket, and one after a semicolon.
[(parenthesized) (braces)] @lead.none

;; typed
; The author's.
[(parenthesized) (braces)] @lead.typed
