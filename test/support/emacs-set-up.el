;;; Uses Emacs under the manual's init.el, and writes what it saw to seen.json.  -*- lexical-binding: t -*-
(load (expand-file-name "emacs-visit.el" (file-name-directory load-file-name)))

(let (seen)
  (visit "a.pl")

  (forward-line 1)
  (eglot-format (point) (line-end-position))
  (push (cons 'region (text)) seen)

  (goto-char (point-max))
  (execute-kbd-macro "e( 4,5")
  ;; Batch Emacs is never idle, so the timers that send changes and ask for marks do not run.
  (eglot--signal-textDocument/didChange)
  (wait-for (lambda () (flymake-start) (flymake-diagnostics)))
  (push (cons 'problems (vconcat (mapcar #'flymake-diagnostic-text (flymake-diagnostics)))) seen)

  (execute-kbd-macro " ).")
  (push (cons 'full_stop (text)) seen)

  (save-buffer)
  (with-temp-file "seen.json" (insert (json-encode seen))))
