; Capture names are those of Neovim and Helix. Of two patterns for one node the later wins.
; The regular expressions mean the same to Vim, Rust and JavaScript.

; Atoms are symbols, unless a later pattern knows better.
(atom) @string.special.symbol

; Variables.
(variable) @variable

; The anonymous variable.
((variable) @variable.builtin (#eq? @variable.builtin "_"))

; Numbers, by Neovim's name and by Helix's, which counts only if it is the last.
(number) @number @constant.numeric

; Text.
[(string) (back_quoted)] @string

; A quasi quotation is text in another language.
(quasi_quotation) @string.special

; The name of a compound term.
(compound functor: (atom) @constructor)

; A dict's tag.
(dict tag: (atom) @type)

; A goal with arguments.
(body (compound functor: (atom) @function.call))

; A goal inside a control construct.
(parenthesized (compound functor: (atom) @function.call))

; A goal inside a grammar rule's braces.
(braces (compound functor: (atom) @function.call))

; The predicate that a clause defines.
(head (compound functor: (atom) @function))

; The same without arguments.
(head . (atom) @function .)

; Names made of symbols, and the arithmetic words, are operators.
((atom) @operator (#match? @operator "^([-+*/\\\\^<>=~:.?@#&$]+|is|mod|rem|div|xor|rdiv)$"))

; Control constructs.
((atom) @keyword.operator (#any-of? @keyword.operator "!" ";" "->" "*->" "\\+"))

; The neck.
(_ neck: (atom) @keyword)

; The word that starts a declaration, as in :- dynamic seen/1.
(directive (body . (atom) @keyword.directive))

; Brackets.
["(" ")" "[" "]" "{" "}"] @punctuation.bracket

; Separators.
["," "|" (full_stop)] @punctuation.delimiter

; Comments.
[(line_comment) (block_comment)] @comment

; PlDoc comments.
([(line_comment) (block_comment)] @comment.documentation (#match? @comment.documentation "^([%]!|/[*][*] )"))

; A #! line or a line for the C preprocessor.
(preprocessor_line) @keyword.directive
