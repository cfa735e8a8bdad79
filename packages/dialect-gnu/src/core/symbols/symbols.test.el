(defmacro try (form) `(condition-case e ,form (t e)))

(progn (put 's 'a 1) (put 's 'b 2) (put 's 'a 3) (function-put 's 'c 4) (define-symbol-prop 's 'd 5) (symbol-plist 's)) ; => (a 3 b 2 c 4 d 5)
(try (get "s" 'a)) ; => (wrong-type-argument symbolp "s")
(progn (defalias 'alias 's) (function-get 'alias 'c)) ; => 4
(progn (def-edebug-spec s (form)) (def-edebug-elem-spec 's '(sexp)) (list (get 's 'edebug-form-spec) (get 's 'edebug-elem-spec))) ; => ((form) (sexp))
(let ((gensym-counter 7)) (list (gensym) (gensym "x") gensym-counter)) ; => (g7 x8 9)
(let ((table (obarray-make))) (list (obarrayp table) (eq (intern "car" table) 'car) (intern-soft "cdr" table))) ; => (t nil nil)
(obarrayp []) ; => nil

(setq-default v 1 w 2) ; => 2
(let ((v 5)) (set-default-toplevel-value 'v 3) (list v (default-toplevel-value 'v))) ; => (5 3)
(try (default-toplevel-value 'void)) ; => (void-variable void)
(progn (setq early 1) (list (defvaralias 'early 'late) late (indirect-variable 'early) (indirect-variable 1))) ; => (late 1 late 1)
(try (defvaralias :key 'v)) ; => (error "Cannot make a constant an alias")
(defvar seen nil)
(defun watch (&rest change) (push change seen))
(progn (add-variable-watcher 'v #'watch) (setq v 4) (let ((v 5))) (makunbound 'v) (reverse seen)) ; => ((v 4 set nil) (v 5 let nil) (v 4 unlet nil) (v nil makunbound nil))
(list (get-variable-watchers 'v) (remove-variable-watcher 'v #'watch) (setq v 1) (length seen)) ; => ((watch) nil 1 4)
(progn (setq ordered nil) (add-to-ordered-list 'ordered 'a 2) (add-to-ordered-list 'ordered 'b) (add-to-ordered-list 'ordered 'c 1)) ; => (c a b)

(progn (add-hook 'hook 'a) (add-hook 'hook 'b 10) (add-hook 'hook 'c -10) (add-hook 'hook 'd t) (add-hook 'hook 'e) (add-hook 'hook 'a)) ; => (c e a b d)
(remove-hook 'hook 'a) ; => (c e b d)
(with-temp-buffer (add-hook 'hook 'local nil t) (list hook (progn (remove-hook 'hook 'local t) (local-variable-p 'hook)))) ; => ((local t) nil)
(setq seen nil hook (list (lambda (&rest args) (push args seen) nil) #'list))
(list (run-hooks 'hook 'void) (run-hook-with-args 'hook 1) seen) ; => (nil nil ((1) nil))
(list (run-hook-with-args-until-success 'hook 2) (run-hook-with-args-until-failure 'hook) (run-hook-with-args-until-failure 'void)) ; => ((2) nil t)
(run-hook-wrapped 'hook (lambda (function x) (funcall function (1+ x))) 1) ; => (2)
(with-temp-buffer (add-hook 'hook #'ignore nil t) (run-hook-with-args-until-success 'hook 3)) ; => (3)

(let ((table (obarray-make 3))) (list (obarray-put table "a") (obarray-get table "a") (obarray-remove table "a") (obarray-get table "a"))) ; => (a a t nil)
(apropos-internal "\\`run-hook-with-args-" #'fboundp) ; => (run-hook-with-args-until-failure run-hook-with-args-until-success)
(with-temp-buffer (defvar own-hook nil) (setq-local own-hook '(x y)) (add-hook 'own-hook 'a) (remove-hook 'own-hook 'x) (list own-hook (default-value 'own-hook))) ; => ((a y) nil)
(with-temp-buffer (defvar-local local-hook nil) (add-hook 'local-hook 'a) (add-hook 'local-hook 'b nil t) (list local-hook (default-value 'local-hook))) ; => ((b a) nil)

;; A watcher sees the old value of a variable that is about to become local, and keeps it by signalling.
(defvar-local guarded 1)
(add-variable-watcher 'guarded (lambda (_name value _change _buffer) (when (< value guarded) (error "Too low"))))
(with-temp-buffer (setq guarded 2) guarded) ; => 2
(with-temp-buffer (ignore-errors (setq guarded 0)) guarded) ; => 1

;; A variable that every buffer has for its own comes back as what it was.
(let (seen) (add-variable-watcher 'buffer-read-only (lambda (_name value change _buffer) (push (list change value) seen))) (with-temp-buffer (let ((buffer-read-only t)))) seen) ; => ((unlet nil) (let t))
