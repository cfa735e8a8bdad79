;; Buffer editing: writing lines, replacing in them, and deleting some.
(defun bench-run ()
  (with-temp-buffer
    (dotimes (i 60000) (insert "item " (number-to-string i) " costs " (number-to-string (% i 97)) "\n"))
    (goto-char (point-min))
    (while (re-search-forward "costs \\([0-9]+\\)" nil t)
      (replace-match "is \\1 cents" t))
    (goto-char (point-min))
    (while (not (eobp))
      (skip-chars-forward "^0-9")
      (if (looking-at "[0-9]*7 ")
          (delete-region (line-beginning-position) (progn (forward-line 1) (point)))
        (forward-line 1)))
    (buffer-size)))
