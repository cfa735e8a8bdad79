(defmacro try (form) `(condition-case e ,form (t e)))

(try (error "Can't `%s'" 'go)) ; => (error "Can’t ‘go’")
(try (user-error "No %d" 1)) ; => (user-error "No 1")
(try (signal nil '(arith-error 1))) ; => (arith-error 1)
(try (signal 'wrong-type-argument 1)) ; => (wrong-type-argument . 1)
(define-error 'mine "Mine" '(arith-error file-error)) ; => "Mine"
(get 'mine 'error-conditions) ; => (mine arith-error error file-error)
(try (define-error 'other "Other" '(unknown))) ; => (error "Unknown signal ‘unknown’")
(get 'overflow-error 'error-conditions) ; => (overflow-error range-error arith-error error)
(ignore-errors 1 (car 1)) ; => nil
(ignore-error (arith-error end-of-file) (/ 1 0)) ; => nil
(try (ignore-error arith-error (car 1))) ; => (wrong-type-argument listp 1)
(condition-case-unless-debug e (car 1) (error (car e))) ; => wrong-type-argument
(let ((inhibit-message t)) (list (with-demoted-errors "Oops: %S" 1 (car 1)) (with-demoted-errors "Oops: %S" 1 2))) ; => (nil 2)

(error-message-string '(error "a" "b" 1)) ; => "a: \"b\", 1"
(error-message-string '(error)) ; => "peculiar error"
(error-message-string '(error 1 2)) ; => "peculiar error: 2"
(error-message-string '(unknown 1 "a")) ; => "peculiar error: 1, \"a\""
(error-message-string '(user-error "a" "b")) ; => "a, b"
(error-message-string '(file-missing "a" "b" "c")) ; => "a: b, c"
(error-message-string '(end-of-file "a")) ; => "End of file during parsing: a"
(error-message-string '(void-variable x)) ; => "Symbol’s value as variable is void: x"
(error-message-string '(wrong-type-argument stringp "a")) ; => "Wrong type argument: stringp, \"a\""

(try (apply #'+ 1 2)) ; => (wrong-type-argument listp 2)
(try (apply #'+ '(1 . 2))) ; => (wrong-type-argument listp 2)
(try (+ 1 'a)) ; => (wrong-type-argument number-or-marker-p a)
(try (car 1 2)) ; => (wrong-number-of-arguments car 2)
(try (funcall (lambda (x) x))) ; => (wrong-number-of-arguments (lambda (x) x) 0)
(try (throw 'nowhere 1)) ; => (no-catch nowhere 1)
(car (try (let ((a 1 2)) a))) ; => error
(defun endless (n) (1+ (endless n)))
(try (endless 1)) ; => (error "Lisp nesting exceeds ‘max-lisp-eval-depth’")
;; What an arity error calls the function.
(should-error (eval '(let ((y 1)) (funcall (lambda (x) y))) t)) ; => (wrong-number-of-arguments (((y . 1) t) (x) y) 0)
(should-error (eval '(funcall (lambda (x) x)) nil)) ; => (wrong-number-of-arguments (lambda (x) x) 0)
(list (should-error (car)) (should-error (cl-first)) (should-error (funcall #'car)) (should-error (mapcar #'cons '(1)))) ; => ((wrong-number-of-arguments #<subr car> 0) (wrong-number-of-arguments #<subr car> 0) (wrong-number-of-arguments #<subr car> 0) (wrong-number-of-arguments #<subr cons> 1))
(list (should-error (eval '(defconst lacks-value) t)) (should-error (funcall 'if 1 2))) ; => ((wrong-number-of-arguments defconst 1) (invalid-function #<subr if>))
(list (apply '(+ 1 2)) (apply '(list)) (should-error (apply '+)) (funcall #'apply #'list 1 '(2))) ; => (3 nil (wrong-type-argument listp +) (1 2))
(catch 'seen (let ((debugger (lambda (&rest args) (throw 'seen args))) (debug-on-error t)) (ignore-errors (car 1)) (car 2))) ; => (error (wrong-type-argument listp 2))
(condition-case nil (let ((debugger (lambda (&rest _) (throw 'seen t))) (debug-on-error nil)) (car 1)) (error 'handled)) ; => handled
(let ((debug-on-error t)) (condition-case nil (progn (let ((debugger #'ignore)) 1) (car 1)) (error 'handled))) ; => handled
(progn (defun asks-frames () (list (backtrace-frame 0) (backtrace-frame 99))) (asks-frames)) ; => ((t asks-frames) nil)
