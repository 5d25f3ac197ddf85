; For nvim-treesitter, which fails on the names in queries/indents.scm. The language server indents better than this can.

; The lines of a clause or of a bracketed term after its first are one level deep.
[(clause) (directive) (compound) (dict) (list) (parenthesized) (braces)] @indent.begin

; A closer returns to the level of its opener.
[")" "]" "}"] @indent.branch

; A block comment keeps its own indentation.
(block_comment) @indent.auto
