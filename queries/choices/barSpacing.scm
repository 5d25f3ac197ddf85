; The spaces around a list's bar.

;; spaced
; One on each side.
(list) @bar.spaced

;; tight
; None.
(list) @bar.tight

;; after
; One after it, and none before.
(list) @bar.after

;; typed
; The author's.
(list) @bar.typed
