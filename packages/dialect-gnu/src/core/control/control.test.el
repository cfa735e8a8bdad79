(defmacro try (form) `(condition-case e ,form (t e)))
(setq b 2 c '(3 4))

`(a ,b ,@c d) ; => (a 2 3 4 d)
`(a . ,b) ; => (a . 2)
`(,@c . ,b) ; => (3 4 . 2)
`(,@c ,@c) ; => (3 4 3 4)
`[a ,b ,@c] ; => [a 2 3 4]
`[a ,b] ; => [a 2]
`(a `(b ,(c ,b))) ; => (a `(b ,(c 2)))
`(a `(b ,,b ,@,b)) ; => (a `(b ,2 ,@2))
`(a `(b ,(c ,@c))) ; => (a `(b ,(c 3 4)))
`(1 ',b #',b) ; => (1 '2 #'2)
`(,@"ab" c) ; => (97 98 c)
(backquote (a (\, b))) ; => (a 2)
(eq (cdr `(a ,@c)) c) ; => t
(macroexpand-1 '`(a ,b ,@c)) ; => (backquote-list* 'a b c)
(macroexpand-1 '`(,a b c)) ; => (cons a '(b c))
(macroexpand-1 '`(,@a ,@b c ,d)) ; => (append a b (list 'c d))
(backquote-list* 1 2 c) ; => (1 2 3 4)
(list backquote-backquote-symbol backquote-unquote-symbol backquote-splice-symbol) ; => (\` \, \,@)

(macroexpand '(when a b)) ; => (if a (progn b))
(unless nil 1 2) ; => 2
(let (all) (dolist (x c (cons x all)) (push x all))) ; => (nil 4 3)
(let (all) (dotimes (i 5 all) (push i all) (setq i (1+ i)))) ; => (4 2 0)
(eval '(let (all) (dotimes (i 3) (push (lambda () i) all) (setq i 7)) (length all)) t) ; => 3
(eval '(let (all) (dolist (x c) (push (lambda () x) all)) (mapcar #'funcall all)) t) ; => (4 3)
(eval '(dotimes (i 2 i)) t) ; => 2
(cl-block nil (dolist (x c) (cl-return x)) 'after) ; => 3
(try (dolist x)) ; => (wrong-type-argument consp x)
(try (dolist (x))) ; => (wrong-number-of-arguments (2 . 3) 1)
(try (when)) ; => (wrong-number-of-arguments (1 . 1) 0)
(thread-first 5 (- 1) list) ; => (4)
(thread-last 5 (- 1) list) ; => (-4)
(always 1 2) ; => t
(with-no-warnings 1 2) ; => 2
(with-suppressed-warnings ((obsolete f)) 1 2) ; => 2
(with-local-quit 1 2) ; => 2
(while-no-input 1 2) ; => 2
(macroexpand '(eval-when-compile (+ 1 2))) ; => '3
(let ((f (lambda () (eval-when-compile (list 1))))) (equal (funcall f) (funcall f))) ; => t
(eval-and-compile 1 2) ; => 2
(static-if (> 2 1) 'yes (no-such-function)) ; => yes

(if-let* ((x 1) (y (1+ x)) b ((> y x))) (list x y) 'no) ; => (1 2)
(if-let* ((x 1) (y nil) (z (error "Not reached"))) 'yes 1 (list x y z)) ; => (1 nil nil)
(if-let* () 'yes 'no) ; => yes
(try (if-let* ((x 1 2)) x)) ; => (error "`let' bindings can have only one value-form" x 1 2)
(if-let (x 1) x) ; => 1
(if-let ((x nil)) x 1 2) ; => 2
(when-let (x 1) 0 x) ; => 1
(when-let* ((x 1) (y 2)) (+ x y)) ; => 3
(list (and-let* ()) (and-let* ((x 1) (y 2))) (and-let* ((x 1)) 3) (and-let* ((x nil)) 3)) ; => (t 2 3 nil)
(let ((rest c) all) (while-let ((x (pop rest))) (push x all)) all) ; => (4 3)
(eval '(letrec ((f (lambda (n) (if (= n 0) 1 (* n (funcall f (1- n))))))) (funcall f 5)) t) ; => 120
(eval '(list (dlet ((fresh 1)) (symbol-value 'fresh)) (let ((fresh 2)) (boundp 'fresh))) t) ; => (1 nil)
(eval '(named-let sum ((n 100000) (total 0)) (if (= n 0) total (sum (1- n) (+ total n)))) t) ; => 5000050000

(eval 'x '((x . 1))) ; => 1
(eval '(funcall (let ((x 1)) (lambda () x))) t) ; => 1
(try (eval '(funcall (let ((x 1)) (lambda () x))))) ; => (void-variable x)
(defmacro binding () lexical-binding)
(list (eval '(binding) t) (eval '(binding) nil)) ; => (t nil)
(funcall (eval '(lambda () (binding)) t)) ; => t
(let ((lexical-binding 'bound)) lexical-binding) ; => bound
(catch 'seen (handler-bind (((void-variable arith-error) (lambda (e) (throw 'seen (list e b))))) (let ((b 9)) (/ 1 0)))) ; => ((arith-error) 9)
(try (handler-bind-1 (lambda () (car 1)) '(arith-error) #'error)) ; => (wrong-type-argument listp 1)
(let ((cell (list nil)) (runs 0)) (dotimes (_ 2) (with-memoization (car cell) (setq runs (1+ runs)))) (list cell runs)) ; => ((1) 1)
(list (prog2 1 2 3) (macroexpand '(local 1) '((local . (lambda (x) (list 'prog2 x x)))))) ; => (2 (progn 1 (prog1 1)))
(type-of (make-finalizer #'ignore)) ; => finalizer
(let ((x 1)) (list (\` (a (\, x))) (backquote (b (\, x))))) ; => ((a 1) (b 1))
(macroexpand-1 '(handler-bind (()) 1)) ; => (handler-bind-1 (lambda nil 1) '(nil) nil)
