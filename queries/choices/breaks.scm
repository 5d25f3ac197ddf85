; Who breaks the lines among arguments, elements and operands.

;; fitted
; The width does.
[(clause) (directive)] @breaks.fitted

;; typed
; The author does, and a line that is too long gets more breaks.
[(clause) (directive)] @breaks.typed

;; indented
; The same, and those lines keep the author's indentation from their goal.
[(clause) (directive)] @breaks.typed.indented
