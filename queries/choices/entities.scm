; Where the relations stand in the directive that opens a Logtalk entity.

;; stacked
; Each has a line.
((directive) @directive.stacked (#match? @directive.stacked "^:-\\s*(object|protocol|category)\\("))

;; fit
; All are on one line if they fit.
((directive) @directive.stacked.fitted (#match? @directive.stacked.fitted "^:-\\s*(object|protocol|category)\\("))

;; typed
; All are on one line if the author had them so, and they fit.
((directive) @directive.stacked.typed (#match? @directive.stacked.typed "^:-\\s*(object|protocol|category)\\("))
