; The layout of Logtalk's coding guidelines. It lies over base.scm.

; A level is a tab.
[(clause) (directive)] @tabs.levels

; The author's line breaks among arguments and elements stand, and so do single blank lines.
[(clause) (directive)] @breaks.typed @blanks.typed

; Comments keep their text.
[(line_comment) (block_comment)] @comment.typed

; An entity and a conditional indent their contents.
((atom) @section.open (#any-of? @section.open "object" "protocol" "category" "if"))

; The other branches of a conditional stand under its first.
((atom) @section.middle (#any-of? @section.middle "elif" "else"))

; These end them.
((atom) @section.close (#any-of? @section.close "end_object" "end_protocol" "end_category" "endif"))

; The relations of an entity go one to a line under its name.
((directive) @directive.stacked (#match? @directive.stacked "^:-\\s*(object|protocol|category)\\("))

; What describes a predicate touches its declaration, where blank lines are not the author's.
((directive) @directive.attached
  (#match? @directive.attached "^:-\\s*(mode\\(|meta_predicate\\(|meta_non_terminal\\(|info\\(\\s*[^\\[\\s])"))

; An arrow ends the line of its condition.
((atom) @control.then.trailing (#any-of? @control.then.trailing "->" "*->"))

; A semicolon or a bar leads its line.
([(atom) "|"] @control.or.leading (#any-of? @control.or.leading ";" "|"))

; It stands in a column with the opener and the closer, and the goals start one level in.
[(parenthesized) (braces)] @bracket.group.column @lead.column.always

; Arguments and elements over several lines are a block.
[(compound) (list) (dict)] @bracket.block

; A list of pairs, as in info/1, always is.
((list) @bracket.block.always (#match? @bracket.block.always "^\\[\\s*[a-z]\\w*\\s+is\\s"))

; A space follows a list's bar.
(list) @bar.after

; Products, indicators, lambdas, versions and messages are tight.
((atom) @operator.tight (#any-of? @operator.tight "*" "/" "//" "**" "^" ">>" "<<"))

; A module or an object stays on the line of its goal.
((atom) @operator.tight.glued (#any-of? @operator.tight.glued ":" "::"))

; Pairs and dates are tight.
((atom) @data.tight (#any-of? @data.tight "-" "+"))

; A body that is only [] stays on the neck line.
((list) @goal.empty (#match? @goal.empty "^\\[\\s*\\]$"))
