;;; Closures, ratios and format

(defun make-counter (&key (step 1))
  (let ((total 0))
    (lambda () (incf total step))))

(let ((thirds (make-counter :step 1/3)))
  (loop repeat 4 collect (funcall thirds)))

(format t "~{~a~^, ~}~%" '(one two three))

(handler-case (/ 1 0)
  (division-by-zero () 'undefined))
