; The blank lines between predicates.

;; one
; One, and none between the clauses of a predicate.
[(clause) (directive)] @blanks.grouped

;; two
; Two, and none between the clauses of a predicate.
[(clause) (directive)] @blanks.grouped.double

;; typed
; The author's, up to maxBlankLines.
[(clause) (directive)] @blanks.typed
