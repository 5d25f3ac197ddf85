; For large data terms. It lies over base.scm, and lays out goals as JOLI does.

; A small term is flat if it fits. Any other has an element a line.
[(compound) (list) (dict)] @bracket.stack

; Parentheses and braces take short style if they fit, and long style otherwise.
[(parenthesized) (braces)] @bracket.group

; In long style an arrow ends its line.
((atom) @control.then (#any-of? @control.then "->" "*->"))

; So does a semicolon or a bar, and the next line is blank.
([(atom) "|"] @control.or.blank (#any-of? @control.or.blank ";" "|"))

; A cut ends the line of what precedes it.
((atom) @goal.cut (#eq? @goal.cut "!"))

; A body that is only [] stays on the neck line.
((list) @goal.empty (#match? @goal.empty "^\\[\\s*\\]$"))

; Operators that bind tightly show it by having no spaces.
((atom) @operator.tight (#any-of? @operator.tight "*" "/" "//" "**" "^" ".."))

; A key stays on the line of its value, and a module on that of its goal.
((atom) @operator.tight.glued (#eq? @operator.tight.glued ":"))
