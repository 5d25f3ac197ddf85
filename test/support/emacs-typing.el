;;; Types keys.txt under the manual's init.el, then strips the indentation and restores it.  -*- lexical-binding: t -*-
(load (expand-file-name "emacs-visit.el" (file-name-directory load-file-name)))

(let ((keys (with-temp-buffer (insert-file-contents "keys.txt") (text)))
      seen)
  (visit "a.pl")
  ;; Tab would indent the line, so a tab in the text is quoted.
  (execute-kbd-macro (string-replace "\t" "\C-q\t" (string-replace "\n" "\r" keys)))
  (push (cons 'typed (text)) seen)

  (execute-kbd-macro ".")
  (goto-char (point-min))
  (while (re-search-forward "^[ \t]+" nil t) (replace-match ""))
  (indent-region (point-min) (point-max))
  (push (cons 'reindented (text)) seen)

  (save-buffer)

  (goto-char (point-min))
  (execute-kbd-macro "\C-e\rnew,")
  (push (cons 'inserted (buffer-substring-no-properties (line-beginning-position) (point))) seen)
  (with-temp-file "seen.json" (insert (json-encode seen))))
