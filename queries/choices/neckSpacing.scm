; The spaces around :- and the other necks.

;; spaced
; One on each side.
((atom) @operator.spaced (#any-of? @operator.spaced ":-" "-->" "=>" "?-"))

;; tight
; None.
((atom) @operator.tight.always (#any-of? @operator.tight.always ":-" "-->" "=>" "?-"))

;; after
; One after it, and none before.
((atom) @operator.after (#any-of? @operator.after ":-" "-->" "=>" "?-"))

;; typed
; The author's, also after the :- of a directive.
((atom) @operator.typed @prefix.typed (#any-of? @operator.typed ":-" "-->" "=>" "?-"))

;; clauses
; None before the :- of a clause, and one on each side of the other necks.
((atom) @operator.after (#eq? @operator.after ":-"))
((atom) @operator.spaced (#any-of? @operator.spaced "-->" "=>" "?-"))
