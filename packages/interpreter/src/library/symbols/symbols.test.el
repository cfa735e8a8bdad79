(list (eq (make-symbol "a") 'a) (intern-soft "never-interned") (intern-soft "car") (eq (gensym) (gensym)) (symbol-name (gensym 7))) ; => (nil nil car nil "G7")
(let ((name (gentemp "made"))) (list (eq name (intern-soft name)) (unintern name) (intern-soft (symbol-name name)))) ; => (t t nil)
(let ((own (make-vector 7 0)) names) (intern "car" own) (mapatoms (lambda (s) (push s names)) own) (list (length names) (eq (car names) 'car))) ; => (1 nil)
(let (found) (do-symbols (s) (when (eq s 'union) (setq found t))) found) ; => t
(progn (setq gone 1) (makunbound 'gone) (list (boundp 'gone) (bound-and-true-p gone) (default-boundp 'gone))) ; => (nil nil nil)
(progn (setq-default one 1 two 2) (set-default 'three 3) (list one two three)) ; => (1 2 3)
(progn (setplist 'owner (list 'a 1)) (list (get* 'owner 'a) (get* 'owner 'b 2))) ; => (1 2)

(setq log nil)
(defun note (&rest args) (push args log) (car args))
(progn (add-hook 'hook #'note) (add-hook 'hook #'note) (add-hook 'hook #'ignore t) hook) ; => (note ignore)
(progn (run-hooks 'hook 'void-hook) (run-hook-with-args 'hook 1) log) ; => ((1) nil)
(list (run-hook-with-args-until-success 'hook 5) (run-hook-with-args-until-failure 'hook 5)) ; => (5 nil)
(remove-hook 'hook #'note) ; => (ignore)
