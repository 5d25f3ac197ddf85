; What every style shares. docs/roles.md says what each role does.

; A neck parts the head from the body.
((atom) @neck (#any-of? @neck ":-" "-->" "=>" "-->>" "::=" "<-" ":->" ":<-"))

; In a constraint rule, the bar after the guard acts as an arrow.
((atom) @neck.guarded (#any-of? @neck.guarded "<=>" "==>"))

; Commas join goals.
"," @control.and

; These prefix operators are followed by a space, as words are.
((atom) @prefix.spaced (#any-of? @prefix.spaced "\\+" ":-" "?-"))

; The operands of these are arithmetic, and not data.
((atom) @operands.arithmetic
  (#any-of? @operands.arithmetic "is" "=:=" "=\\=" "<" ">" "=<" ">=" "#=" "#\\=" "#<" "#>" "#=<" "#>=" "$=" "$>=" "$=<"))

; Those of these are goals, if they are themselves.
((atom) @operands.goals
  (#any-of? @operands.goals ":" "::" "^" "@" "findall" "bagof" "setof" "forall" "catch" "once" "ignore" "not" "call_cleanup"
    "setup_call_cleanup" "aggregate_all" "phrase"))

; After a list of parameters, this makes a lambda, whose body is a goal.
((atom) @operands.lambda (#eq? @operands.lambda ">>"))

; People write these with a space after them only, as in `key: value` and `(a; b)`. That is no slip.
((atom) @sides.uneven (#any-of? @sides.uneven ":" ";"))

; Where typed breaks stand, conditional code stays indented if the author had it so.
((atom) @section.open.typed (#eq? @section.open.typed "if"))

; The other branches stand under the first.
((atom) @section.middle.typed (#any-of? @section.middle.typed "elif" "else"))

; This ends it.
((atom) @section.close.typed (#eq? @section.close.typed "endif"))

; A PlDoc comment runs from %! to the end of its run of lines. A cut that was commented out is none.
((line_comment) @verbatim.run (#match? @verbatim.run "^%!(?![,.;])"))

; So does a query that an editor ran, and the answers that it wrote into the file.
((line_comment) @verbatim.run (#match? @verbatim.run "^%(\\?-|@)"))

; The older form opens with %% and a predicate's signature.
((line_comment) @verbatim.run.opening
  (#match? @verbatim.run.opening "^%%[ \t]*([a-z]\\w*:)?([a-z]\\w*|'[^']+')(\\(|//|/\\d|[ \t]+is[ \t]+(det|semidet|nondet|multi|failure)\\b|\\.?[ \t]*$)"))

; Editors read their settings from mode lines, and joli knows its own banner by its text.
((line_comment) @verbatim
  (#match? @verbatim "-\\*-.*[a-zA-Z].*-\\*-|[%\\s](vim?|ex):\\s*(set?\\s|\\w+=)|^%+\\s*joli:|^% Formatted by joli"))

; Emacs also reads them from a block of lines.
((line_comment) @verbatim.run (#match? @verbatim.run "^%+\\s*Local Variables:"))

; Formatting stops here.
([(line_comment) (block_comment)] @format.off (#match? @format.off "^(%+|/\\*+)\\s*joli:\\s*off\\b"))

; And starts again here.
([(line_comment) (block_comment)] @format.on (#match? @format.on "^(%+|/\\*+)\\s*joli:\\s*on\\b"))

; The next clause is left as it is.
([(line_comment) (block_comment)] @format.skip (#match? @format.skip "^(%+|/\\*+)\\s*joli:\\s*skip\\b"))
