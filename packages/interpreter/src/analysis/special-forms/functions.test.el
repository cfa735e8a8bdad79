(defun global (x) (list 'global x))

;; function
(list (function car) (function not-defined) (function (lambda (x) x))) ; => (car not-defined (lambda (x) x))
(let ((f (let ((v 1)) (function (lambda () v))))) (let ((v 2)) (funcall f))) ; => 2
(let ((f (lexical-let ((v 1)) (function (lambda () v))))) (let ((v 2)) (funcall f))) ; => 1
(funcall #'(lambda (a &optional b &rest c) (list a b c)) 1) ; => (1 nil nil)
(funcall #'(lambda (a &optional b &rest c) (list a b c)) 1 2 3 4) ; => (1 2 (3 4))
(funcall #'(lambda (a) a)) ; => error: wrong-number-of-arguments
(funcall #'(lambda (a) a) 1 2) ; => error: wrong-number-of-arguments
(funcall #'(lambda (1) 2) 3) ; => error: invalid-function
(function) ; => error: wrong-number-of-arguments

;; primitive-labels, under labels
(primitive-labels ((even (n) (or (= n 0) (odd (1- n)))) (odd (n) (and (> n 0) (even (1- n))))) (list (even 100) (odd 100))) ; => (t nil)
(labels ((global (x) (if (> x 0) (global (1- x)) 'local))) (list (global 2) (funcall #'global 0) (funcall 'global 0))) ; => (local local (global 0))
(list (funcall (labels ((twice (x) (* 2 x))) #'twice) 4) (fboundp 'twice)) ; => (8 nil)
(labels ((f (x) x)) (f)) ; => error: wrong-number-of-arguments
(primitive-labels (f) 1) ; => error: structure-formation-error

;; primitive-flet, under lexical-flet
(primitive-flet ((global (x) (list 'local (global x)))) (global 1)) ; => (local (global 1))
(lexical-flet ((f () 1)) (lexical-flet ((f () 2) (g () (f))) (list (f) (g)))) ; => (2 1)
(lexical-flet ((f (&key (a 1)) (return-from f a) 0)) (list (f) (f :a 2))) ; => (1 2)
(primitive-flet ((1 () 2)) 3) ; => error: wrong-type-argument

;; primitive-macrolet, under macrolet
(primitive-macrolet ((global (x) (list 'quote x))) (global (not evaluated))) ; => (not evaluated)
(macrolet ((m () 1)) (list (macrolet ((m () 2)) (m)) (labels ((m () 3)) (m)) (m))) ; => (2 3 1)
(labels ((m () 1)) (macrolet ((m () 2)) (m))) ; => 2
(macrolet ((m ((a b) &optional (c 3)) `(list ,a ,b ,c))) (m (1 2))) ; => (1 2 3)
(macrolet ((m (x) x)) (m)) ; => error: wrong-number-of-arguments
(primitive-macrolet ((m () 1)) #'m) ; => error: invalid-function
