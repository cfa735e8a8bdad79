;; -*- lexical-binding: t -*-
(require 'generator)
(defun drain (iterator) (let (all) (list (iter-do (x iterator) (push x all)) (nreverse all))))
(iter-defun fibonacci () "Doc." (let ((a 0) (b 1)) (while t (iter-yield a) (cl-psetq a b b (+ a b)))))
(let ((numbers (fibonacci))) (cl-loop repeat 8 collect (iter-next numbers))) ; => (0 1 1 2 3 5 8 13)
(drain (iter-make (dolist (x '(1 2 3)) (when (cl-oddp x) (iter-yield x))) 'done)) ; => (done (1 3))
(drain (iter-make (cl-loop for i from 0 do (if (> i 2) (cl-return 'left) (iter-yield i))))) ; => (left (0 1 2))
(length (cadr (drain (iter-make (dotimes (i 20000) (iter-yield i)))))) ; => 20000
(let ((sum (funcall (iter-lambda (n) (iter-yield (+ n (iter-yield 1) (iter-yield 2)))) 100))) (list (iter-next sum) (iter-next sum 10) (iter-next sum 5))) ; => (1 2 115)
(drain (iter-make (condition-case e (progn (iter-yield 1) (error "No")) (error (iter-yield (cadr e)) 'handled)))) ; => (handled (1 "No"))
(drain (iter-make (cond ((iter-yield 1)) ((and (not (iter-yield 2)) (or (iter-yield 3) t)) (prog1 'last (iter-yield 4)))))) ; => (last (1 2 3 4))
(drain (iter-make (list (iter-yield-from (iter-make (iter-yield 1) 'inner)) (iter-yield 2)))) ; => ((inner nil) (1 2))
(let* (log (it (iter-make (unwind-protect (progn (iter-yield 1) (iter-yield 2)) (push 'clean log))))) (list (iter-next it) log (progn (iter-close it) log))) ; => (1 nil (clean))
(defvar depth 0)
(let ((it (iter-make (let ((depth 1)) (iter-yield depth) (cl-incf depth) (iter-yield depth))))) (list (iter-next it) depth (iter-next it))) ; => (1 0 2)
(condition-case end (iter-next (iter-make 7)) (iter-end-of-sequence end)) ; => (iter-end-of-sequence . 7)
(cl-loop for x iter-by (iter-make (iter-yield nil) (iter-yield 2)) for i from 1 collect (cons i x)) ; => ((1) (2 . 2))
(cl-loop repeat 5 for x iter-by (fibonacci) sum x) ; => 7
(condition-case e (iter-next (iter-make (with-temp-buffer (iter-yield 1)))) (error e)) ; => (error "Cannot yield from within a function, or a form that saves and restores something")
