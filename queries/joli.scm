; The style of JOLI (Ray Reeves, 2001). It lies over base.scm.

; In long style an arrow ends its line.
((atom) @control.then (#any-of? @control.then "->" "*->"))

; So does a semicolon or a bar, and the next line is blank.
([(atom) "|"] @control.or.blank (#any-of? @control.or.blank ";" "|"))

; A cut ends the line of what precedes it.
((atom) @goal.cut (#eq? @goal.cut "!"))

; Consecutive output goals share a line.
((atom) @goal.output
  (#any-of? @goal.output "write" "writeq" "write_canonical" "print" "nl" "tab" "put" "put_char"))

; A body that is only [] stays on the neck line.
((list) @goal.empty (#match? @goal.empty "^\\[\\s*\\]$"))

; Operators that bind tightly show it by having no spaces.
((atom) @operator.tight (#any-of? @operator.tight "*" "/" "//" "**" "^" ".."))

; A module also stays on the line of its goal.
((atom) @operator.tight.glued (#eq? @operator.tight.glued ":"))

; Parentheses and braces take short style if they fit, and long style otherwise.
[(parenthesized) (braces)] @bracket.group

; Arguments and elements fill their lines.
[(compound) (list) (dict)] @bracket.wrap
