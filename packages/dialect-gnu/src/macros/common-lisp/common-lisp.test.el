;; -*- lexical-binding: t -*-
(defmacro failure (form) `(condition-case e (eval ',form t) (error e)))
(cl-defun keyed (a &optional (b 2 given) &key (c (+ a b)) _d ((:other e)) &aux (f 6)) "Doc." (cl-return-from keyed (list a b given c e f)))
(list (keyed 1) (keyed 1 3 :d 0 :other 5) (keyed 1 3 :z 1 :allow-other-keys t)) ; => ((1 2 nil 3 nil 6) (1 3 t 4 5 6) (1 3 t 4 nil 6))
(failure (keyed 1 2 :z 3)) ; => (error "Keyword argument :z not one of (:c :d :other)")
(cl-defmacro with-pair ((a b) &environment env &body body) (ignore env) `(let ((,a 1) (,b 2)) ,@body))
(with-pair (x y) (list x y)) ; => (1 2)
(cl-destructuring-bind (&whole all a (b . c) &rest d) '(1 (2 3) 4) (list all a b c d)) ; => ((1 (2 3) 4) 1 2 (3) (4))
(failure (cl-destructuring-bind (a b) '(1 2 3) a)) ; => (wrong-number-of-arguments (a b) 3)
(funcall (cl-function (lambda (&key (a 1)) a))) ; => 1
(cl--arglist-args '(a (b c) &optional (d 1) &key ((:f g)))) ; => (a b c d g)
(cl-flet ((f (x) (* x 2)) (g #'1+)) (cl-flet* ((f (x) (f (g x))) (h () (f 1))) (list (h) (mapcar #'g '(1))))) ; => (4 (2))
(cl-labels ((even (n) (or (= n 0) (odd (1- n)))) (odd (n) (and (> n 0) (even (1- n))))) (even 10)) ; => t
(cl-labels ((sum (n &optional total) (cond ((= n 0) total) (t (let ((m (1- n))) (sum m (+ n (or total 0)))))))) (sum 1000000)) ; => 500000500000
(cl-labels ((all (n fs) (if (= n 0) (mapcar #'funcall fs) (all (1- n) (cons (lambda () n) fs))))) (all 3 nil)) ; => (1 2 3)
(cl-macrolet ((one () 1) (two (&key (by 1)) `(+ (one) ,by))) (two :by 5)) ; => 6
(let ((n 0) log) (cl-tagbody top (cl-incf n) (cl-tagbody (if (> n 2) (go 9)) inner (push n log)) (go top) 9 (push 'end log)) log) ; => (end 2 1)
(list (cl-prog ((i 0)) again (if (< (cl-incf i) 5) (go again)) (cl-return i)) (cl-prog* ((a 1) (b a)) (cl-return b))) ; => (5 1)
(mapcar (lambda (x) (cl-case x ((1 2) 'low) (?a 'letter) (1.5 'float) ((nil) 'none) (otherwise 'other))) '(2 97 1.5 nil z)) ; => (low letter float none other)
(list (failure (cl-ecase 1 (2 3) ((4 5) 1))) (failure (cl-etypecase 1 (string 3) (cons 1)))) ; => ((error "cl-ecase failed: 1, (2 5 4)") (error "cl-etypecase failed: 1, (string cons)"))
(mapcar (lambda (x) (cl-typecase x (null 0) ((integer 0 (5)) 1) ((or string keyword) 2) (t 3))) '(nil 4 5 :a)) ; => (0 1 3 2)
(list (cl-dolist (x '(1 2)) (cl-return x)) (cl-dotimes (i 3 i)) (cl-do ((i 0 (1+ i)) (l nil (cons i l))) ((= i 2) l)) (cl-do* ((i 0 (1+ i)) (j i i)) ((= i 2) j))) ; => (1 3 (1 0) 2)
(let ((table (obarray-make)) all) (intern "a" table) (cl-do-symbols (s table all) (push (symbol-name s) all))) ; => ("a")
(cl-do-all-symbols (s) (if (eq s 'car) (cl-return s))) ; => car
(let (a b) (list (cl-multiple-value-setq (a b) (cl-values 1 2)) b (cl-multiple-value-bind (x y z) (cl-values-list '(3 4)) (list x y z)))) ; => (1 2 (3 4 nil))
(list (cl-nth-value 1 '(1 2)) (cl-multiple-value-list '(1)) (cl-multiple-value-call #'+ '(1 2)) (cl-multiple-value-apply #'+ '(1 2))) ; => (2 (1) 3 3)
(list (cl-locally (cl-declare (special x)) 1) (cl-eval-when (eval) 2) (cl-load-time-value 3) (cl-declaim (optimize (speed 3)))) ; => (1 2 3 nil)

(cl-loop for i from 1 to 3 for c across "abc" for (k . v) in '((a . 1) (b . 2) (c . 3)) collect (list i c k v)) ; => ((1 97 a 1) (2 98 b 2) (3 99 c 3))
(cl-loop for x being the elements of "ab" using (index i) concat (string x) into s finally return (list s i)) ; => ("ab" 2)
(cl-loop for b across (bool-vector t nil) collect b) ; => (t nil)
(let ((l (list 1 2))) (cl-loop for x in-ref l do (cl-incf x)) l) ; => (2 3)
(let ((h (make-hash-table))) (puthash 1 2 h) (cl-loop for k being the hash-keys of h using (hash-values v) collect (cons k v))) ; => ((1 . 2))
(cl-loop for x being the intervals of #("abc" 0 1 (p 1)) collect x) ; => ((0 . 1) (1 . 3))
(cl-loop for x in '(1 2 3 4) when (cl-evenp x) sum x into e else maximize x into o finally return (list e o)) ; => (6 3)
(cl-loop for x in '(1 2 3) when (= x 2) for y = (* x 10) collect y) ; => (nil 20 20)
(let ((h (make-hash-table))) (puthash 1 2 h) (cl-loop for k each hash-key of h collect k)) ; => (1)
(cl-loop named out for i from 0 do (cl-loop for j to i if (= j 2) do (cl-return-from out (list i j)))) ; => (2 2)
(cl-loop for x = 1 then y and y = 2 then x repeat 3 vconcat (list x y)) ; => [1 2 2 1 1 2]

(cl-deftype small (&optional limit) `(integer 0 ,limit))
(list (cl-typep 9 'small) (cl-typep 9 '(small 5)) (cl-typep 'a '(member a b)) (cl-typep 2 '(and number (not float) (satisfies cl-evenp))) (cl-typep ?a 'character)) ; => (t nil t t t)
(list (failure (cl-typep 1 'unheard)) (failure (cl-typep 1 '(unheard 1)))) ; => ((error "Unknown type unheard") (error "Bad type spec: (unheard 1)"))
(list (cl-the integer 1) (cl-check-type 1 number) (failure (let ((x 1)) (cl-check-type x string)))) ; => (1 nil (wrong-type-argument string 1 x))
(list (cl-assert t) (failure (let ((x 1)) (cl-assert (= x 2) t))) (failure (cl-assert nil nil "No %s" 1))) ; => (nil (cl-assertion-failed (= x 2) 1) (error "No 1"))
(cl-loop for x in '(1 2) collect x and sum x into y) ; => (1 2)
(cl-loop repeat 2.5 for _ from 1 for _ in '(1 2 3) collect 1) ; => (1 1)
(progn (cl-defun told (a &key (b (list a)) _c &aux d) "Doc." (list b d)) (split-string (documentation 'told) "\n+")) ; => ("Doc." "(fn A &key (B (list a)) C)")
(progn (cl-proclaim '(inline told)) (car (macroexpand-1 '(cl-iter-defun each (a) a)))) ; => iter-defun

;; From Emacs 29 and 30.
(defmacro squared (x) (cl-once-only (x) (cl-with-gensyms (result) `(let ((,result (* ,x ,x))) ,result))))
(let ((n 2)) (list (squared (cl-incf n)) n)) ; => (9 3)
(let ((l (list 1 2))) (cl-with-accessors ((a car) (b cadr)) l (setq a (+ a b))) l) ; => (3 2)
(named-let again ((leave nil)) (if leave (funcall leave) (cl-block round (again (lambda () (cl-return-from round 'out)))))) ; => out
(let ((for 1) (each 2)) (cl-loop repeat 1 collect for collect each)) ; => (1 2)
(let ((each '(1 2))) (list (cl-loop for for in each collect for) (cl-loop with as = each return as))) ; => ((1 2) (1 2))
(cl-loop for x in '(1) and y each element of [3 4] collect (list x y)) ; => ((1 3))
