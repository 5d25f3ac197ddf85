; Where a cut stands.

;; beside
; It ends the line before it.
((atom) @goal.cut (#eq? @goal.cut "!"))

;; alone
; It has its own line, unless it is the whole body.
((atom) @goal.empty (#eq? @goal.empty "!"))

;; typed
; Where the author put it.
((atom) @goal.cut.typed (#eq? @goal.cut.typed "!"))
