; The spaces in Key-Value and Name=Value, where they are data and not goals or arithmetic.

;; spaced
; One on each side.
((atom) @data.spaced (#any-of? @data.spaced "-" "+" "="))

;; tight
; None.
((atom) @data.tight (#any-of? @data.tight "-" "+" "="))

;; typed
; The author's.
((atom) @data.typed (#any-of? @data.typed "-" "+" "="))
