; Each node has two names: .outer and .inner for Neovim, .around and .inside for Helix.

; A clause is a function.
[(clause) (directive)] @function.outer @function.around

; Its inside is the body.
(body) @function.inner @function.inside

; A compound term is a call.
(compound) @call.outer

; An argument is a parameter.
(compound ["(" ","] . (_) @parameter.inner @parameter.inside @parameter.outer @parameter.around)

; An element of a list is an entry.
(list (_) @entry.around)

; Brackets that hold goals are a block.
[(parenthesized) (braces)] @block.outer

; A comment.
[(line_comment) (block_comment)] @comment.outer @comment.around @comment.inner @comment.inside
