;;; Uses Emacs under the manual's init.el, and writes what it saw to seen.json.  -*- lexical-binding: t -*-
(require 'json)

(defun wait-for (condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Gave up on %S" condition))
      (accept-process-output nil 0.05))))

(defun text () (buffer-substring-no-properties (point-min) (point-max)))

(let (seen)
  (find-file "a.pl")
  ;; Eglot starts after the command that opened the file.
  (run-hooks 'post-command-hook)
  (wait-for #'eglot-managed-p)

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
