; Lay this over the swi style, with --query, to leave more to the author: four things in which
; SWI-Prolog's own library follows no one rule.

; The spaces after the commas of arguments and elements.
[(compound) (list) (dict)] @comma.typed

; A space inside a list or a dict on one line.
[(list) (dict)] @padding.typed

; Tabs that indent a line to the right column.
[(clause) (directive)] @tabs.typed

; A rule without branches that is all on one line.
(clause) @body.typed
