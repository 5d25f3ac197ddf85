; The space after a comma in a term that is data, and not a head or a goal.

;; spaced
; One space.
(compound) @data.spaced

;; tight
; None.
(compound) @data.tight

;; typed
; The author's.
(compound) @data.typed
