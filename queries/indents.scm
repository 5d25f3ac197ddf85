; Indentation for editors that take it from a query. A query cannot know the project's style, so it follows the lines above.
; Zed reads @indent and @end, and Helix all but @end. It uses #match? where Helix has #same-line?, which other hosts lack.

; The lines of a clause or of a bracketed term after its first are one level deep. A half-typed one reaches the next line.
[(clause) (directive) (compound) (dict) (list) (parenthesized) (braces)] @indent @extend

; One that has ended does not.
[(full_stop) ")" "]" "}"] @extend.prevent-once

; A closer returns to the level of its opener.
(_ [")" "]" "}"] @end)

; For Helix it does so only if the opener ends its line, since other brackets are aligned.
((_ [")" "]" "}"] @outdent) @_bracket
  (#match? @_bracket "^[^({\\[]*[({\\[][\t ]*[%\r\n]"))

; Arguments and elements stand under the first, if that is beside the opener.
([(compound "(" . (_) @anchor) (list "[" . (_) @anchor) (braces "{" . (_) @anchor) (dict "{" . (_) @anchor)] @align
  (#match? @align "^[^({\\[]*[({\\[][\t ]*[^%\t\r\n ]")
  (#set! "scope" "tail"))

; In parentheses that start with a goal, a leading ; or -> and the closer stand under the opener.
((parenthesized "(" @anchor) @align
  (#match? @align "^[(][\t ]*[^%\t\r\n ]")
  (#set! "scope" "tail"))

; What follows a comma there stands under the first goal. Only a comma that is captured matches more than once.
((parenthesized "(" . (_) @anchor "," @_comma . _ @align) @_group
  (#match? @_group "^[(][\t ]*[^%\t\r\n ]"))

; So does the new line after a comma that nothing follows yet.
((parenthesized "(" . (_) @anchor "," @align @extend) @_group
  (#match? @_group "^[(][\t ]*[^%\t\r\n ]")
  (#set! "scope" "tail"))
