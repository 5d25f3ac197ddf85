; The spaces inside the brackets around arguments.

;; none
; None.
(compound) @padding.none

;; spaced
; One on each side.
(compound) @padding.spaced

;; typed
; One on each side where the author had any.
(compound) @padding.typed.sides
