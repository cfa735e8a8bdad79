(defmacro try (form) `(condition-case e ,form (t e)))

(defun f (x &optional y) "Take `X'." (declare (indent 1) (pure t) (obsolete g "1")) (interactive "p\nP") (list x y)) ; => f
(symbol-function 'f) ; => (lambda (x &optional y) "Take `X'." (interactive "p\nP") (list x y))
(list (get 'f 'lisp-indent-function) (function-get 'f 'pure) (get 'f 'byte-obsolete-info)) ; => (1 t (g nil "1"))
(macroexpand '(defun g ())) ; => (defalias 'g #'(lambda nil nil))
(defmacro m (x) (declare (debug t) (doc-string 2)) x) ; => m
(list (get 'm 'edebug-form-spec) (get 'm 'doc-string-elt)) ; => (t 2)
(progn (defsubst twice (x) (* 2 x)) (twice 2)) ; => 4
(try (defun g (1))) ; => (error "Malformed arglist: (1)")
(push (list 'colour (lambda (name _args value) `(put ',name 'colour ',value))) defun-declarations-alist)
(progn (defun g () (declare (colour red)) 1) (get 'g 'colour)) ; => red
(progn (defun h (x) (declare (compiler-macro (lambda (_form) `(list ,x)))) x) (funcall (get 'h 'compiler-macro) '(h 1) 1)) ; => (list 1)
(progn (defun k (_x &optional _y) (declare (advertised-calling-convention (x) "1") (side-effect-free t)) 1) (get 'k 'side-effect-free)) ; => t
(declare-function elsewhere "file" (x)) ; => nil
(eval '(funcall (lambda () (:documentation (concat "a" "b")) 1)) t) ; => 1
(defalias 'alias 'f "Its own.") ; => alias
(list (fset 'g nil) (fboundp 'g) (symbol-function 'g) (indirect-function 'g)) ; => (nil nil nil nil)
(try (fset nil 'car)) ; => (setting-constant nil)
(progn (put 'hooked 'defalias-fset-function (lambda (name new) (fset name (list 'lambda nil new)))) (defalias 'hooked 1) (hooked)) ; => 1
(function-alias-p 'alias) ; => (f)

(mapcar #'functionp '(car f m if nil (lambda ()) "car")) ; => (t t nil nil nil t nil)
(mapcar #'macrop '(m when f if)) ; => (t t nil nil)
(mapcar #'special-form-p '(if when car)) ; => (t nil nil)
(mapcar #'func-arity '(f m car list if (lambda (a &rest b)))) ; => ((1 . 2) (1 . 1) (1 . 1) (0 . many) (2 . unevalled) (1 . many))
(list (try (func-arity 1)) (try (func-arity 'void))) ; => ((invalid-function 1) (void-function void))
(funcall (apply-partially #'list 'a 1) 2) ; => (a 1 2)
(mapcar (lambda (add) (funcall add 1)) (list (apply-partially #'+ 1) (apply-partially #'- 5 2))) ; => (2 2)
(list (help-function-arglist 'f) (help-function-arglist 'm) (help-function-arglist 'cons) (help-function-arglist 'list)) ; => ((x &optional y) (x) (arg1 arg2) (&rest rest))

(list (documentation 'f) (documentation 'f t) (documentation 'alias) (documentation (lambda () "Only")) (documentation 'm)) ; => ("Take ‘X’." "Take `X'." "Its own." "Only" nil)
(progn (defvar documented 1 "It's so.") (documentation-property 'documented 'variable-documentation)) ; => "It’s so."
(substring-no-properties (substitute-command-keys "`a' \\[no-such-command] \\=`")) ; => "‘a’ M-x no-such-command `"
(list (help-split-fundoc "a\n\n(fn X Y)" 'f) (help-split-fundoc "a" 'f) (help-split-fundoc "a" 'f t)) ; => (("(f X Y)" . "a") nil (nil . "a"))
(help-add-fundoc-usage "a" '(x &optional _y (z 1))) ; => "a\n\n(fn X &optional Y (Z 1))"
(help-add-fundoc-usage nil "(f X)") ; => "\n\n(fn X)"

(list (interactive-form 'alias) (interactive-form 'twice)) ; => ((interactive "p\nP") nil)
(list (commandp 'f) (commandp 'twice) (commandp "keys") (commandp "keys" t)) ; => (t nil t nil)
(let ((current-prefix-arg '(4))) (call-interactively 'f)) ; => (4 (4))
(call-interactively (eval '(let ((n 2)) (lambda (x) (interactive (list n)) x)) t)) ; => 2
(try (call-interactively 'twice)) ; => (wrong-type-argument commandp twice)
(defun asks () (interactive) (called-interactively-p 'any))
(list (asks) (call-interactively 'asks) (funcall-interactively 'asks)) ; => (nil t t)
(mapcar #'prefix-numeric-value '(nil - 3 (16))) ; => (1 -1 3 16)

(progn (define-obsolete-function-alias 'old 'twice "2") (list (old 1) (get 'old 'byte-obsolete-info))) ; => (2 (twice nil "2"))
(progn (define-obsolete-variable-alias 'old 'documented "2") (list old (get 'old 'byte-obsolete-variable))) ; => (1 (documented nil "2"))
(list (make-obsolete 'a 'b "1") (make-obsolete-variable 'a 'b "1" 'set) (get 'a 'byte-obsolete-variable)) ; => (a a (b set "1"))
(set-advertised-calling-convention 'f '(x) "1") ; => (x)

(mapcar #'byte-code-function-p (list #[0 "" [] 0] (lambda ()) (symbol-function 'car))) ; => (t nil nil)
(mapcar #'compiled-function-p (list #[0 "" [] 0] (lambda ()) (symbol-function 'car))) ; => (t nil t)
(list (subr-primitive-p (symbol-function 'car)) (subr-native-elisp-p (symbol-function 'car))) ; => (t nil)
(funcall (eval '(lambda (t) (1+ t)) t) 3) ; => 4
(funcall (eval '(lambda (t) t)) 3) ; => error: setting-constant
