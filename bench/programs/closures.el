;; Closures: arithmetic expressions compiled to trees of functions.
(defun bench-compile (term)
  (cond ((numberp term) (lexical-let ((value term)) (lambda (x) value)))
        ((symbolp term) (lambda (x) x))
        (t (lexical-let ((left (bench-compile (nth 1 term)))
                         (right (bench-compile (nth 2 term))))
             (ecase (car term)
               (+ (lambda (x) (+ (funcall left x) (funcall right x))))
               (* (lambda (x) (% (* (funcall left x) (funcall right x)) 10007))))))))

(defun bench-accumulator ()
  (lexical-let ((total 0))
    (lambda (amount) (setq total (% (+ total amount) 1000003)))))

(defun bench-run ()
  (let ((polynomial (bench-compile '(+ (* x (+ (* x (+ (* x 3) 5)) 7)) (* (+ x 1) (+ x 2)))))
        (add (bench-accumulator)))
    (dotimes (i 500000) (funcall add (funcall polynomial i)))
    (funcall add 0)))
