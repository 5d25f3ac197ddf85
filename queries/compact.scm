; As few lines as will read well. It lies over base.scm.

; A clause takes one line if it fits; else its body does; else each comma of the body ends a line.
(clause) @body.compact

; An arrow ends a line only when that is full.
((atom) @control.then.inline (#any-of? @control.then.inline "->" "*->"))

; The same goes for a semicolon or a bar.
([(atom) "|"] @control.or.inline (#any-of? @control.or.inline ";" "|"))

; Operators are spaced, but for Name/Arity.
((atom) @operator.tight.indicator (#any-of? @operator.tight.indicator "/" "//"))

; And for Module:Goal.
((atom) @operator.tight.glued (#eq? @operator.tight.glued ":"))

; Parentheses and braces take short style if they fit, and long style otherwise.
[(parenthesized) (braces)] @bracket.group

; Arguments and elements fill their lines.
[(compound) (list) (dict)] @bracket.wrap

; No space follows the comma between arguments.
(compound) @comma.tight
