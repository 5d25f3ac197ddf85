; The spaces inside the brackets of a list or a dict.

;; none
; None.
[(list) (dict)] @padding.none

;; spaced
; One on each side.
[(list) (dict)] @padding.spaced

;; typed
; One on each side if the author had one after the opener.
[(list) (dict)] @padding.typed
