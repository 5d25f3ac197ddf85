; How many elements share a line in a list that does not fit on one.

;; filled
; As many as fit.
(list) @elements.filled

;; lines
; Each has a line.
(list) @elements.lines

;; exports
; Each has a line in a list of Name/Arity, as exports and imports are. Other lists are filled.
(list) @elements.filled
((list) @elements.lines (#match? @elements.lines "^\\[(\\s|%.*\\n)*([a-z]\\w*|'[^']*'|\\([^()]*\\))\\s*//?\\s*\\d"))
