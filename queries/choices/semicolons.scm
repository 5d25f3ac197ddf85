; Where the semicolon between branches stands.

;; leading
; It starts the line of the next goal.
([(atom) "|"] @control.or.leading (#any-of? @control.or.leading ";" "|"))

;; bare
; It has a line to itself, unless a condition follows.
([(atom) "|"] @control.or.bare (#any-of? @control.or.bare ";" "|"))

;; alone
; It always has a line to itself.
([(atom) "|"] @control.or.alone (#any-of? @control.or.alone ";" "|"))

;; typed
; Where the author put it.
([(atom) "|"] @control.or.typed (#any-of? @control.or.typed ";" "|"))
