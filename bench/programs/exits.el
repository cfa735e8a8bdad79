;; `catch', `unwind-protect' and `condition-case'.
(defun bench-find (wanted tree)
  (cond ((consp tree) (bench-find wanted (car tree)) (bench-find wanted (cdr tree)))
        ((eq tree wanted) (throw 'found tree))))

(defun bench-share (amount people)
  (if (zerop people) (signal 'arith-error (list amount)) (/ amount people)))

(defun bench-run ()
  (let ((total 0) (cleanups 0))
    (dotimes (i 600000)
      (setq total (+ total
                     (or (catch 'found
                           (unwind-protect (bench-find (% i 12) '((1 (2 3)) (4 (5 (6 7))) 8 9))
                             (setq cleanups (1+ cleanups))))
                         0)
                     (condition-case nil (bench-share 100 (% i 5)) (arith-error 1)))))
    (+ total cleanups)))
