; Where the bracket stands that closes goals on several lines.

;; alone
; It starts a line, under its opener.
[(parenthesized) (braces)] @closer.alone

;; beside
; It ends the line of the last goal.
[(parenthesized) (braces)] @closer.beside

;; typed
; Where the author put it.
[(parenthesized) (braces)] @closer.typed
