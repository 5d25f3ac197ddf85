;;; What the tests in Emacs share.  -*- lexical-binding: t -*-
(require 'json)

(defun wait-for (condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Gave up on %S" condition))
      (accept-process-output nil 0.05))))

(defun text () (buffer-substring-no-properties (point-min) (point-max)))

(defun visit (name)
  (find-file name)
  ;; Eglot starts after the command that opened the file.
  (run-hooks 'post-command-hook)
  (wait-for #'eglot-managed-p))
