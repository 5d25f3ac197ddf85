; Where a comma stands when a line breaks beside it.

;; trailing
; It ends its line.
[(compound) (list) (dict) ","] @separator.trailing

;; leading
; It starts the next one, between goals and between arguments.
[(compound) (list) (dict) ","] @separator.leading

;; goals
; It starts the next one between goals, and ends its line elsewhere.
[(compound) (list) (dict)] @separator.trailing
"," @separator.leading
