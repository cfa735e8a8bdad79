;; -*- lexical-binding: t -*-
(require 'cl)
(list (loop for i from 1 to 3 collect i) (reduce '+ '(1 2)) (remove-if-not 'evenp '(1 2)) (mapcar* '+ '(1) '(2)) (copy-seq "a")) ; => ((1 2 3) 3 (2) (3) "a")
(progn (defun* pick (&key (a 1)) (return-from pick a)) (defstruct spot x) (list (pick :a 2) (spot-x (make-spot :x 3)))) ; => (2 3)
(list (dolist (x '(1 2)) (return x)) (dotimes (i 5) (if (= i 2) (return i)))) ; => (1 2)
(progn (defun inner () 1) (defun outer () (inner)) (list (flet ((inner () 2)) (outer)) (outer))) ; => (2 1)
(eval '(let ((count (lexical-let ((n 0)) (lambda (&optional by) (incf n (or by 1)))))) (list (funcall count) (funcall count 5)))) ; => (1 6)
(eval '(funcall (funcall (lexical-let* ((a 1) (b (1+ a))) (lambda () (lambda () (list a b 'a))))))) ; => (1 2 a)
(funcall (lexical-let ((a 1)) (lambda () a))) ; => 1
(progn (defsetf head setcar) (defsetf tail (cell) (value) `(setcdr ,cell ,value)) (let ((c (list 1))) (setf (head c) 2 (tail c) 3) c)) ; => (2 . 3)
(progn (define-modify-macro appendf (&rest lists) append) (let ((l '(1))) (appendf l '(2) '(3)) l)) ; => (1 2 3)
