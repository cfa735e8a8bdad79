;;; Hot code is compiled

(defun fib (n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

;; Some 2.7 million calls. Try 60, and then Stop.
(fib 30)

;; Large values are cut.
(loop for n from 1 to 1000 collect (* n n))
