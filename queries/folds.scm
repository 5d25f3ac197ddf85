; A clause folds as a whole.
[(clause) (directive)] @fold

; So does a bracketed term.
[(parenthesized) (braces) (list) (dict)] @fold

; And a block comment.
(block_comment) @fold
