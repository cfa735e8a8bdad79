(defun peek () (if (boundp 'v) v 'void))

;; let, let*
(list (let ()) (let (a (b) (c 1)) (list a b c)) (let* () 1)) ; => (nil (nil nil 1) 1)
(let ((a 1)) (list (let ((a 2) (b a)) b) (let* ((a 2) (b a)) b))) ; => (1 2)
(list (let ((a 1) (a 2)) a) (let* ((a 1) (a (1+ a))) a)) ; => (2 2)
(list (let ((v 1)) (peek)) (peek)) ; => (1 void)
(let ((v 1)) (catch 'out (let ((v 2)) (throw 'out nil))) (ignore-errors (let ((v 3)) (error "Stop"))) v) ; => 1
(let ((v 1)) (list (let ((v 2)) (makunbound 'v) (peek)) v)) ; => (void 1)
(list (ignore-errors (let* ((v 1) (w (error "Stop"))) w)) (peek)) ; => (nil void)
(let ((a 1 2)) a) ; => error: structure-formation-error
(let ((nil 1)) 2) ; => error: setting-constant
(let* ((t 1)) 2) ; => error: setting-constant
(let ((:key 1)) 2) ; => error: setting-constant
(let ((1 2)) 3) ; => error: wrong-type-argument
(let a 1) ; => error: wrong-type-argument
(let) ; => error: wrong-number-of-arguments

;; lexical-let, lexical-let*
(lexical-let ((v 1)) (list v (peek))) ; => (1 void)
(let ((next (lexical-let ((n 0)) (lambda () (setq n (1+ n)))))) (list (funcall next) (funcall next))) ; => (1 2)
(let (all) (dotimes (i 3) (lexical-let ((i i)) (push (lambda () i) all))) (mapcar #'funcall all)) ; => (2 1 0)
(lexical-let* ((a 1) (get (lambda () a)) (b (1+ a))) (setq a 5) (list (funcall get) b)) ; => (5 2)
(lexical-let ((a 1)) (lexical-let ((a 2) (b a)) (list a b))) ; => (2 1)

;; setq
(let (a b) (list (setq) (setq a 1 b (1+ a)) a b)) ; => (nil 2 1 2)
(let ((v 1)) (let ((v 2)) (setq v 3)) v) ; => 1
(setq a) ; => error: wrong-number-of-arguments
(setq nil 1) ; => error: setting-constant
(setq :key 1) ; => error: setting-constant
(setq "a" 1) ; => error: wrong-type-argument
(let (a) (ignore-errors (setq a 1 t 2)) a) ; => 1

;; defvar, defconst
(list (defvar once 1 "The first.") (defvar once (error "Not evaluated")) once (get 'once 'variable-documentation)) ; => (once once 1 "The first.")
(list (defvar declared) (boundp 'declared)) ; => (declared nil)
(list (defconst always 1) (defconst always 2) always (setq always 3)) ; => (always always 2 3)
(list (ignore-errors (defvar failed (error "Stop"))) (boundp 'failed)) ; => (nil nil)
(defvar 1 2) ; => error: wrong-type-argument
(defconst nil 1) ; => error: setting-constant
(defvar a 1 "Doc" extra) ; => error: wrong-number-of-arguments

;; symbol-macrolet
(let ((cell (list 1))) (symbol-macrolet ((head (car cell))) (setq head (1+ head)) (incf head) (list head 'head cell))) ; => (3 head (3))
(symbol-macrolet ((a 1)) (symbol-macrolet ((b (1+ a))) (list a b))) ; => (1 2)
(symbol-macrolet ((a 1)) (list (lexical-let ((a 2)) a) (funcall (lambda () a)))) ; => (2 1)
(let ((n 0)) (symbol-macrolet ((next (setq n (1+ n)))) (list next next))) ; => (1 2)
(symbol-macrolet ((1 2)) 3) ; => error: wrong-type-argument
