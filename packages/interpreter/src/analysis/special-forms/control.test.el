;; quote
(list (quote a) ''a '(1 . 2) (let ((f (lambda () '(x)))) (eq (funcall f) (funcall f)))) ; => (a (quote a) (1 . 2) t)
(quote) ; => error: wrong-number-of-arguments
(quote a b) ; => error: wrong-number-of-arguments

;; progn, prog1, prog2
(list (progn) (progn 1 2) (prog1 1 2) (prog2 1 2 3)) ; => (nil 2 1 2)
(let ((x 1)) (list (prog1 x (setq x 2)) (prog2 (setq x 3) x (setq x 4)) x)) ; => (1 3 4)
(prog1) ; => error: wrong-number-of-arguments
(prog2 1) ; => error: wrong-number-of-arguments
(progn 1 . 2) ; => error: malformed-list

;; if
(list (if nil 1) (if 0 1 2) (if "" 1 2) (if nil 1 2 3) (if t 1 (error "Not reached"))) ; => (nil 1 1 3 1)
(if nil (let ((1 2 3))) 'the-other-branch-is-not-looked-at) ; => the-other-branch-is-not-looked-at
(if t) ; => error: wrong-number-of-arguments
(if unbound-test 1 2) ; => error: void-variable

;; cond
(list (cond) (cond (nil 1)) (cond (nil) (2)) (cond (t)) (cond (nil 1) (t 2 3) (t 4))) ; => (nil nil 2 t 3)
(let ((n 0)) (list (cond ((setq n (1+ n)))) n)) ; => (1 1)
(cond () (t 1)) ; => 1
(cond 1) ; => error: wrong-type-argument

;; and, or
(list (and) (and 1) (and 1 2) (and 1 nil (error "Not reached"))) ; => (t 1 2 nil)
(list (or) (or nil) (or nil 2) (or 1 (error "Not reached"))) ; => (nil nil 2 1)
(let ((n 0)) (list (or (setq n (1+ n)) 9) n)) ; => (1 1)

;; while
(let ((n 0) seen) (list (while (< n 3) (push n seen) (setq n (1+ n))) seen)) ; => (nil (2 1 0))
(let ((n 0)) (while (< (setq n (1+ n)) 100)) n) ; => 100
(let ((x 0)) (while (< x 99) (setq x (+ x (if (= x 50) 0.5 1)))) x) ; => 99.5
(let ((n 0)) (catch 'done (while t (if (> (setq n (1+ n)) 99) (throw 'done n))))) ; => 100
(while) ; => error: wrong-number-of-arguments

;; Multiple values leave a form only from its last place.
(list (multiple-value-list (values)) (multiple-value-list 1) (multiple-value-list (progn 0 (values 1 2)))) ; => (nil (1) (1 2))
(list (multiple-value-list (if t (values 1 2))) (multiple-value-list (and t (values 1 2))) (multiple-value-list (or nil (values 1 2)))) ; => ((1 2) (1 2) (1 2))
(list (multiple-value-list (prog1 (values 1 2))) (multiple-value-list (or (values 1 2) 3)) (multiple-value-list (cond ((values 1 2))))) ; => ((1) (1) (1))
(multiple-value-list (list (values 1 2) (values))) ; => ((1 nil))
(multiple-value-list 1 2) ; => error: wrong-number-of-arguments
