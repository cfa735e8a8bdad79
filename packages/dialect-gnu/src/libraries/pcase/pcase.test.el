;; -*- lexical-binding: t -*-
(mapcar (lambda (v) (pcase v (1 'one) ("s" 'string) (:k 'key) ('a 'symbol) ('1.5 'float) ('(1 2) 'list) ('nil 'none) (_ 'other))) '(1 "s" :k a 1.5 (1 2) nil 9)) ; => (one string key symbol float list none other)
(mapcar (lambda (v) (pcase v (`(add ,a ,b) (+ a b)) (`[,a (,b . ,c)] (list c b a)) (`(,_ . ,rest) rest))) '((add 1 2) (add 1 2 3) [1 (2 . 3)] [1] 5)) ; => (3 (1 2 3) (3 2 1) nil nil)
(pcase '(1 2 3 4 5 6 (7 8)) (`(,a ,_ ,_ ,_ ,e ,_ (,g ,h)) (list a e g h))) ; => (1 5 7 8)
(mapcar (lambda (v) (pcase v (`(,a ,a) 'same) (_ 'other))) '((1 1) (1 2))) ; => (same other)
(mapcar (lambda (v) (pcase v ((pred (not integerp)) 'no) ((pred (< 5)) 'big) ((pred (lambda (n) (= n 2))) 'two) ((and n (guard (< n 0))) (- n)))) '(a 6 2 -4 3)) ; => (no big two 4 nil)
(pcase '(2 3) (`(,a ,(and (pred (< a)) (app (* a) b))) b)) ; => 6
(let ((x 5)) (pcase '(1 . 2) (`(,x . ,(let y (* x 10))) (list x y)))) ; => (1 10)
(mapcar (lambda (v) (pcase v ((or `(a ,x) `(b ,_ ,x) `(c ,y)) (list x y)))) '((a 1) (b 2 3) (c 4) (d))) ; => ((1 nil) (3 nil) (nil 4) nil)
(mapcar (lambda (v) (pcase v ((and (or `(,x ,_) `(,_ ,x)) (guard (> x 3))) x))) '((5 9) (1 9) (1 2))) ; => (5 9 nil)
(pcase '((1 2) 2) (`(,(or `(,x ,_) `(,_ ,x)) ,x) x)) ; => 2
(let ((n 0)) (pcase (setq n (1+ n)) (0 'no) (2 'no) (_ n))) ; => 1
(pcase 1 (1)) ; => nil
(mapcar #'funcall (let (all) (pcase-dolist (`(,a . ,b) '((1 . 2) (3 . 4))) (push (lambda () (+ a b)) all)) all)) ; => (7 3)
(mapcar (lambda (v) (pcase v ((cl-type (integer 0 9)) 'digit) ((cl-type string) 'text))) '(3 "a" 10)) ; => (digit text nil)
(cl-defstruct pcase-test-point x y) ; => pcase-test-point
(mapcar (lambda (v) (pcase v ((cl-struct pcase-test-point x (y 0)) (list 'flat x)) ((cl-struct pcase-test-point (y high)) high))) (list (make-pcase-test-point :x 1 :y 0) (make-pcase-test-point :y 7) 3)) ; => ((flat 1) 7 nil)
(progn (pcase-defmacro pcase-test-between (low high) "Match a number." `(and (pred numberp) (pred (<= ,low)) (pred (>= ,high)))) nil) ; => nil
(mapcar (lambda (v) (pcase v ((pcase-test-between 1 3) t))) '(2 4 a)) ; => (t nil nil)
(pcase "key=val" ((rx bos (let k (+ alpha)) "=" (let v (* nonl))) (cons k v))) ; => ("key" . "val")
(mapcar (lambda (v) (pcase v ((rx (let c alpha) (backref c)) c))) '("abba" "abc" 1)) ; => ("b" nil nil)
(pcase [1 (2 3) 4 5] ((seq a `(,b ,_) &rest more) (list a b more))) ; => (1 2 [4 5])
(pcase '(:a 1 :b 2) ((map :a (:b (and 2 two))) (list a two))) ; => (1 2)
(let ((a 0)) (pcase-let ((`(,a ,b) '(1 2)) (c a)) (list a b c))) ; => (1 2 0)
(pcase-let* ((`(,a ,b) '(1)) (c a) (`(tag ,d) (list 'other c))) (list a b d)) ; => (1 nil 1)
(pcase-let (((or `(1 ,a) `(,a 2)) '(3 2))) a) ; => 3
(funcall (pcase-lambda (`(,a) &optional b &rest `(,c)) "Doc." (list a b c)) '(1) 2 3) ; => (1 2 3)
(let (a b c) (pcase-setq `(,a ,b) '(1 2) c (+ a b)) (list a b c)) ; => (1 2 3)
(pcase-exhaustive 2 (1 'a) (2 'b)) ; => b
(condition-case e (pcase-exhaustive 3 (1 2)) (error e)) ; => (error "No clause matching ‘3’")
(condition-case e (eval '(pcase 1 ((unheard-of) 1))) (error e)) ; => (error "Unknown unheard-of pattern: (unheard-of)")
(eval (macroexpand-all '(pcase '(1 [2]) ((or `(,a [,b]) `(,b ,a)) (+ a b)))) t) ; => 3
(eval (pcase-compile-patterns 'x (list (cons '`(,_ ,b) (lambda (vars &rest _) (cadr (assq 'b vars)))))) '((x 1 2))) ; => 2

;; Emacs 30's place for the value.
(pcase 3 ((app (- _ 1) n) n)) ; => 2
;; An expansion grows as its pattern does.
(let ((pattern (cons 'and (make-list 40 '(or (pred consp) (and n (guard n))))))) (< (length (flatten-tree (macroexpand `(pcase x (,pattern 1))))) 3000)) ; => t
;; A part is taken from the value once, whatever the pattern's code does to the value later.
(let ((v (list 1 2))) (pcase v ((and `(,a ,b) (guard (setcar v 9)) (guard (setcdr v 5))) (list a b)))) ; => (1 2)
(let ((v (list 1 2))) (pcase v (`(,(and (pred (lambda (_) (setcar v 7))) a) ,_) a))) ; => 1
(let ((v (vector 1 2))) (pcase-let ((`[,a ,(app (lambda (_) (aset v 0 9)) b)] v)) (list a b))) ; => (1 9)
