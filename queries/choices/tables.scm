; What becomes of tables, grids and columns of comments that were lined up by hand.

;; kept
; Their rows and columns stay, and make room for what is respaced.
[(clause) (directive)] @tables.kept

;; squeezed
; They are laid out as other code is.
[(clause) (directive)] @tables.squeezed
