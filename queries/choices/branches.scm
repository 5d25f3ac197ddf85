; Where the brackets, arrows and semicolons of branches stand.

;; joli
; Arrows and semicolons end their lines, and a blank line parts the branches.
[(parenthesized) (braces)] @bracket.group
((atom) @control.then (#any-of? @control.then "->" "*->"))
([(atom) "|"] @control.or.blank (#any-of? @control.or.blank ";" "|"))

;; leading
; Arrows and semicolons start their lines, under the opener.
[(parenthesized) (braces)] @bracket.group.column
((atom) @control.then.leading (#any-of? @control.then.leading "->" "*->"))
([(atom) "|"] @control.or.leading (#any-of? @control.or.leading ";" "|"))

;; trailing
; An arrow ends the line of its condition, and a semicolon starts its line.
[(parenthesized) (braces)] @bracket.group.column
((atom) @control.then.trailing (#any-of? @control.then.trailing "->" "*->"))
([(atom) "|"] @control.or.leading (#any-of? @control.or.leading ";" "|"))

;; alone
; Each bracket, arrow and semicolon has a line to itself.
[(parenthesized) (braces)] @bracket.group
((atom) @control.then.alone (#any-of? @control.then.alone "->" "*->"))
([(atom) "|"] @control.or.alone (#any-of? @control.or.alone ";" "|"))

;; typed
; Each starts or ends a line where the author had it do so.
[(parenthesized) (braces)] @bracket.group.typed @branches.typed @closer.typed
((atom) @control.then.typed (#any-of? @control.then.typed "->" "*->"))
([(atom) "|"] @control.or.typed (#any-of? @control.or.typed ";" "|"))
