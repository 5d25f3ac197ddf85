; The space after a comma.

;; spaced
; One space.
[(compound) (list) (dict) ","] @comma.spaced

;; tight
; None.
[(compound) (list) (dict) ","] @comma.tight

;; typed
; The author's.
[(compound) (list) (dict) ","] @comma.typed
