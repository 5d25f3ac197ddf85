; The space after a comma in a list.

;; spaced
; One space.
(list) @comma.spaced

;; tight
; None.
(list) @comma.tight

;; typed
; The author's.
(list) @comma.typed
