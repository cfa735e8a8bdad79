;;; Counting words in a buffer

(defun word-counts (text)
  (let ((counts nil))
    (with-temp-buffer
      (insert text)
      (goto-char (point-min))
      (while (re-search-forward "\\w+" nil t)
        (incf (getf counts (intern (match-string 0)) 0))))
    counts))

(loop for (word count) on (word-counts "to be or not to be") by #'cddr
      do (princ (format "%-4s %s\n" word (make-string count ?*))))
