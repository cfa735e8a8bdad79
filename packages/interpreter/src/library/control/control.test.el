(progn (define-function 'head 'car) (head '(1))) ; => 1
(list (special-form-p 'if) (special-operator-p 'when) (subrp (symbol-function 'car)) (subrp 'car)) ; => (t nil t nil)
(let ((subr (symbol-function 'substring))) (setq subr (indirect-function subr)) (list (subr-min-args subr) (subr-max-args subr) (subr-arity subr) (subr-name subr))) ; => (2 3 (2 . 3) "subseq")
(multiple-value-list (multiple-value-prog1 (values 1 2) 3)) ; => (1 2)
(multiple-value-list (catch 'a (unwind-protect (throw 'a (values 1 2)) 3))) ; => (1 2)
(catch 'a (mapc #'funcall (list (lambda () (funcall 'throw 'a 1))))) ; => 1
(let ((x 'y) (y 5) (l '(1 2))) (list (eval ``(a ,,x)) (eval ``(,,@l)) `(0 . ,x) `[,@l] `(,nil))) ; => ((a 5) (1 2) (0 . y) [1 2] (nil))
(let ((x 1)) (` (a (, x) (,@ (list x))))) ; => (a 1 1)
(funcall (block gone (lambda () (return-from gone 1)))) ; => error: no-catch
(progn (defmacro forever () (list 'forever)) (forever)) ; => error: stack-overflow
(macroexpand '(forever)) ; => error: stack-overflow
(eval '#1=(progn #1#)) ; => error: stack-overflow
(progn (defun deep (n) (if (= n 0) 0 (1+ (deep (1- n))))) (deep 9000)) ; => 9000
(progn (defun deep-map (n) (car (mapcar (lambda (m) (deep-map (1+ m))) (list n)))) (deep-map 0)) ; => error: stack-overflow
(apply #'+ (make-list 300000 1)) ; => 300000
(apply (lambda (&rest all) (length all)) (make-list 300000 1)) ; => 300000
(let ((x 1)) (backquote (a (\, x)))) ; => (a 1)

(defmacro expands-twice (x) (list 'expands-once x))
(defmacro expands-once (x) (list 'car x))
(list (macroexpand-1 '(expands-twice a)) (macroexpand-internal '(expands-twice a)) (macroexpand-1 '(car a))) ; => ((expands-once a) (car a) (car a))
(mapcar #'compiled-function-p (list 'car (symbol-function 'car) '(lambda ()))) ; => (nil nil nil)
(mapcar #'quote-maybe '(a :k nil t (1) 'a [a] "s" ?a (lambda (x) x))) ; => ((quote a) :k nil t (quote (1)) (quote (quote a)) [a] "s" ?a (lambda (x) x))
(macroexpand '(\` a)) ; => (quote a)
(length (multiple-value-list (values-list (make-list (1- multiple-values-limit) 0)))) ; => 32767
(apply (lambda (&rest all) (apply #'+ all)) (make-list (1- call-arguments-limit) 1)) ; => 32767
(list (with-function-definitions '(swapped) (list (lambda () 1)) (swapped)) (fboundp 'swapped)) ; => (1 nil)
