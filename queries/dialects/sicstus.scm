; SICStus Prolog. It lies between base.scm and the style.

; A loop's do parts its iterators from its goals, as an arrow parts a condition from its branch.
((atom) @control.arrow @operands.iterators (#eq? @control.arrow "do"))
