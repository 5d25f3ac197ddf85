; Scryer and Trealla Prolog. It lies between base.scm and the style.

; The answers to a query are indented under it, as the top level prints them.
(clause) @verbatim.indented
