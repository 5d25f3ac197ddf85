; Where the goals stand between repeat and its cut.

;; flat
; In the column of the others.
((atom) @goal.plain (#eq? @goal.plain "repeat"))

;; indented
; One indent further in.
((atom) @goal.loop (#eq? @goal.loop "repeat"))

;; typed
; Further in if the author had them so.
((atom) @goal.loop.typed (#eq? @goal.loop.typed "repeat"))
