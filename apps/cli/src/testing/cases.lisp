(defun run-case (text)
  (format t "~a<end>" (handler-case (prin1-to-string (eval (read-from-string text)))
                        (error () "error: error"))))
