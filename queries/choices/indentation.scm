; What lines are indented with.

;; spaces
; Spaces only.
[(clause) (directive)] @tabs.expanded

;; tabs
; A tab for each level, and spaces to line up beyond that.
[(clause) (directive)] @tabs.levels

;; mixed
; A tab for each tabWidth columns, and spaces for the rest.
[(clause) (directive)] @tabs.columns

;; typed
; The author's tabs, where they reach the right column.
[(clause) (directive)] @tabs.typed
