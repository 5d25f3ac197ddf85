; What becomes of several spaces in a row, as in a table that was lined up by hand.

;; squeezed
; They become one or none.
[(clause) (directive)] @spaces.squeezed

;; typed
; They stay.
[(clause) (directive)] @spaces.typed
