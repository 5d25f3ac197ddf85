; The layout of SWI-Prolog's library. It lies over base.scm.

; The author's line breaks among arguments and elements stand, and so do single blank lines.
[(clause) (directive)] @breaks.typed @blanks.typed

; So does the text of a comment. In a body it moves with its goal.
[(line_comment) (block_comment)] @comment.typed

; An arrow leads its line.
((atom) @control.then.leading (#any-of? @control.then.leading "->" "*->"))

; So does a semicolon or a bar.
([(atom) "|"] @control.or.leading (#any-of? @control.or.leading ";" "|"))

; They stand in a column with the opener and the closer.
[(parenthesized) (braces)] @bracket.group.column

; Arguments line up under the first.
[(compound) (dict)] @bracket.wrap

; A list over several lines has a space after its opener, and its closer under that.
(list) @bracket.wrap.padded

; The spacing around arithmetic and pair operators is the author's.
((atom) @operator.typed
  (#any-of? @operator.typed "+" "-" "*" "/" "//" "**" "^" "<<" ">>" "/\\" "\\/" ".." ":" "@" "^^" "#"))

; In an argument or an element, = makes a pair too.
((atom) @operator.typed.argument (#eq? @operator.typed.argument "="))

; Braces have a space inside.
(braces) @padding.spaced

; The free variables of a lambda, as in {X}/[Y]>>Goal, need none.
((braces) @padding.typed (#match? @padding.typed "^\\{\\s*[A-Z_]\\w*(\\s*,\\s*[A-Z_]\\w*)*\\s*\\}$"))

; A space is also inside a list that starts with a message, as in [ 'No file ~w'-[File] ].
((list) @padding.spaced (#match? @padding.spaced "^\\[\\s*'[^']*'\\s*-\\s*\\["))

; The goals of a repeat loop stay indented if the author had them so.
((atom) @goal.loop.typed (#eq? @goal.loop.typed "repeat"))

; A clause that only cuts stays on one line.
((atom) @goal.empty (#eq? @goal.empty "!"))
