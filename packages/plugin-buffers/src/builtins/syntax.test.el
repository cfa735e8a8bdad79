(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(list (syntax-table-p (standard-syntax-table)) (syntax-table-p 1) (with-temp-buffer (eq (syntax-table) (standard-syntax-table)))) ; => (t nil t)
(mapcar (lambda (char) (char-syntax char (standard-syntax-table))) "a(\"_.") ; => (?w ?\( ?\" ?_ ?\.)
(in "" 1 (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?a ".") (list (char-syntax ?a) (char-syntax ?a (standard-syntax-table)))) ; => ((?\. ?w) 1 "")
(char-syntax ?\; emacs-lisp-mode-syntax-table) ; => ?<
