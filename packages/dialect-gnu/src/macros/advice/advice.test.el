;; -*- lexical-binding: t -*-
(defvar trail nil)
(defun base (x) (push 'base trail) x)
(defun extra (&rest args) (push 'extra trail) args)
(defun try (where x) (advice-add 'base where #'extra) (setq trail nil) (prog1 (list (base x) trail) (advice-remove 'base #'extra)))
(mapcar (lambda (where) (try where 1)) '(:before :after :override :before-while :before-until :after-while :after-until :filter-args :filter-return)) ; => ((1 (base extra)) (1 (extra base)) ((1) (extra)) (1 (base extra)) ((1) (extra)) ((1) (extra base)) (1 (base)) ((1) (base extra)) ((1) (extra base)))
(define-advice base (:around (old x) double) (* 2 (funcall old x))) ; => base@double
(advice-add 'base :filter-return #'1+ '((name . inner) (depth . 50)))
(list (base 1) (and (advice-member-p 'inner 'base) t) (advice-member-p #'extra 'base)) ; => (4 t nil)
(let (all) (advice-mapc (lambda (f props) (push (list f props) all)) 'base) all) ; => ((1+ ((name . inner) (depth . 50))) (base@double nil))
(defun base (x) (* x 10))
(base 1) ; => 22
(progn (advice-remove 'base 'inner) (advice-remove 'base #'base@double) (base 1)) ; => 10
(advice-add 'later :filter-return #'list)
(list (fboundp 'later) (progn (defun later () 1) (later))) ; => (nil (1))
(defmacro quoted (x) `',x)
(advice-add 'quoted :filter-args (lambda (args) (list args)))
(eval '(quoted a)) ; => (a)
(progn (advice-add 'logcount :filter-return #'-) (prog1 (funcall 'logcount 3) (advice-remove 'logcount #'-))) ; => -2
(list (condition-case e (advice-add 'if :around #'ignore) (error e)) (condition-case e (advice-add 'base :aside #'ignore) (error e))) ; => ((error "Advice impossible: if is a special form") (error "Unknown add-function location ‘:aside’"))

(let ((f #'1+)) (add-function :filter-return (var f) #'list) (list (funcall f 1) (and (advice-function-member-p #'list f) t) (progn (remove-function (var f) #'list) f))) ; => ((2) t 1+)
(defvar some-function #'1+)
(with-temp-buffer (add-function :filter-return (local 'some-function) #'list) (add-function :filter-return some-function #'-) (list (funcall some-function 1) (progn (remove-function (local 'some-function) #'list) (local-variable-p 'some-function)))) ; => ((-2) nil)
(let (all) (advice-function-mapc (lambda (f _) (push f all)) some-function) (list all (advice--p some-function) (advice--car some-function) (advice--cdr some-function) (advice--cd*r some-function))) ; => ((-) t - 1+ 1+)
(progn (defun asking (x) (interactive (list 1)) x) (advice-add 'asking :before (lambda (_) (interactive (list 2)))) (call-interactively 'asking)) ; => 2
