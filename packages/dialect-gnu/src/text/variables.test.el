(defmacro in (text &rest body) `(with-temp-buffer (insert ,text) (goto-char 1) ,@body))
(defmacro try (form) `(condition-case failure ,form (error failure)))

(progn (defvar-local own 1 "Doc.") (in "" (setq own 2) (list own (default-value 'own) (local-variable-p 'own) (in "" (list own (local-variable-p 'own) (local-variable-if-set-p 'own))) (assq 'own (buffer-local-variables)) (kill-local-variable 'own) own))) ; => (2 1 t (1 nil t) (own . 2) own 1)
(let ((own 5)) (setq own 6) (list (local-variable-p 'own) (in "" (list own (setq own 7) (local-variable-p 'own))) own)) ; => (nil (6 7 t) 6)
(let ((tab-width 3)) (list (in "" tab-width) (progn (in "" (setq tab-width 5)) tab-width))) ; => (3 3)
(in "" (setq-local one 1 two 2) (let ((b (current-buffer))) (let ((one 3)) (in "" (list (boundp 'one) (buffer-local-value 'one b) (buffer-local-boundp 'two b) (buffer-local-boundp 'two (current-buffer))))))) ; => (nil 3 t nil)
(in "" (put 'kept 'permanent-local t) (set (make-local-variable 'kept) 1) (setq major-mode 'x-mode fill-column 3) (kill-all-local-variables) (list kept major-mode fill-column)) ; => (1 fundamental-mode 70)
(list (make-variable-buffer-local 'fresh) fresh (try (make-local-variable t)) (try (macroexpand '(setq-local a)))) ; => (fresh nil (setting-constant t) (error "PAIRS must have an even number of variable/value members"))
