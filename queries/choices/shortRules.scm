; Whether a rule that fits on one line is put there.

;; fit
; It is.
(clause) @body.fitted

;; broken
; The body starts a line.
(clause) @body.long

;; typed
; It stays on one line if the author had it so.
(clause) @body.typed

;; grammar
; A grammar rule stays on one line if the author had it so. The body of any other starts a line.
(clause) @body.long
((atom) @body.typed (#eq? @body.typed "-->"))
