(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(defvar shared 'default)
(in "" 1 (make-local-variable 'shared) (setq shared 1) (list shared (progn (kill-local-variable 'shared) shared))) ; => ((1 default) 1 "")
(in "" 1 (setq-local shared 2) (let ((own (current-buffer))) (with-temp-buffer (list shared (buffer-local-value 'shared own) (symbol-value-in-buffer 'shared own))))) ; => ((default 2 2) 1 "")
(in "" 1 (set (make-local-variable 'shared) 3) (assq 'shared (buffer-local-variables))) ; => ((shared . 3) 1 "")
(in "" 1 (put 'kept 'permanent-local t) (set (make-local-variable 'kept) 1) (set (make-local-variable 'shared) 2) (kill-all-local-variables) (list kept shared)) ; => ((1 default) 1 "")
(let ((tab-width 3)) (list (with-temp-buffer tab-width) (default-value 'tab-width) (local-variable-p 'tab-width nil))) ; => (8 8 t)
(progn (let ((tab-width 3)) (setq tab-width 4)) (list tab-width (local-variable-p 'tab-width nil))) ; => (8 nil)
(let ((tab-width 3)) (with-temp-buffer (setq tab-width 5)) tab-width) ; => 3
