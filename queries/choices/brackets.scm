; How arguments and elements are laid out over several lines.

;; aligned
; Under the first.
[(compound) (list) (dict)] @bracket.wrap

;; padded
; The same, with a space after a list's opener and its closer under that.
[(compound) (dict)] @bracket.wrap
(list) @bracket.wrap.padded

;; nested
; The same as aligned, but after an opener that ends its line they are indented from its term, as Emacs does.
[(compound) (list) (dict)] @bracket.wrap.nested

;; hanging
; Later lines are one indent in from the line of the opener.
[(compound) (list) (dict)] @bracket.wrap.hanging

;; block
; The opener ends its line and the closer starts one.
[(compound) (list) (dict)] @bracket.block
