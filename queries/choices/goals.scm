; Whether goals may share a line.

;; lines
; Each has its own, output goals too.
[(clause) (directive)] @goals.lines
((atom) @goal.plain
  (#any-of? @goal.plain "write" "writeq" "write_canonical" "print" "nl" "tab" "put" "put_char"))

;; typed
; They share one where the author had them do so.
[(clause) (directive)] @goals.typed

;; hanging
; The same, and goals line up under a first one that stands beside the neck.
[(clause) (directive)] @goals.typed.hanging

;; conditions
; They share one as typed in a condition and in a grammar rule, and have a line each elsewhere.
[(clause) (directive)] @goals.lines
((atom) @goals.typed (#any-of? @goals.typed "->" "*->" "-->"))
