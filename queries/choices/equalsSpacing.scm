; The spaces around = and the comparisons.

;; spaced
; One on each side.
((atom) @operator.spaced
  (#any-of? @operator.spaced "=" "\\=" "==" "\\==" "=.." "<" ">" "=<" ">=" "=:=" "=\\=" "@<" "@>" "@=<" "@>="
    "=@=" "\\=@="))

;; tight
; None.
((atom) @operator.tight.always
  (#any-of? @operator.tight.always "=" "\\=" "==" "\\==" "=.." "<" ">" "=<" ">=" "=:=" "=\\=" "@<" "@>" "@=<" "@>="
    "=@=" "\\=@="))

;; typed
; The author's.
((atom) @operator.typed
  (#any-of? @operator.typed "=" "\\=" "==" "\\==" "=.." "<" ">" "=<" ">=" "=:=" "=\\=" "@<" "@>" "@=<" "@>="
    "=@=" "\\=@="))
