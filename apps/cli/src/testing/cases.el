(defun run-case (case-text)
  (princ (condition-case case-error (prin1-to-string (eval (read case-text)))
           (error (format "error: %s" (car case-error)))))
  (princ "<end>"))
