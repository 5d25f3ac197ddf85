; The space after a comma between goals on one line.

;; spaced
; One space.
"," @comma.spaced

;; tight
; None.
"," @comma.tight

;; typed
; The author's.
"," @comma.typed
