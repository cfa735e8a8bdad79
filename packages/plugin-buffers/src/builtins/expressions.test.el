(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "(a (b c) d)" 7 (backward-up-list 1)) ; => (nil 4 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list 2)) ; => (nil 1 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list -1)) ; => (nil 9 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list 3)) ; => error: syntax-error
(in "(a (b c) d)" 7 (up-list 2)) ; => (nil 12 "(a (b c) d)")
(in "a (b) c (d)" 1 (forward-list 2)) ; => (12 12 "a (b) c (d)")
(in "a (b) c (d) e" 14 (backward-list 2)) ; => (3 3 "a (b) c (d) e")
(in "a (b) \"c d\"" 12 (backward-sexp 2)) ; => (nil 3 "a (b) \"c d\"")
(with-temp-buffer (insert "(a (b \"c") (syntax-ppss)) ; => (2 4 5 ?\" nil nil 0 nil 7 (1 4))
(with-temp-buffer (insert "(a b) c") (list (car (parse-partial-sexp 1 8 1)) (point))) ; => (1 2)
(with-temp-buffer (set-syntax-table (make-syntax-table)) (modify-syntax-entry ?/ ". 1456") (modify-syntax-entry ?* ". 23") (insert "a /* ) */ b") (goto-char 2) (list (forward-comment 1) (point) (scan-sexps 10 -1))) ; => (t 10 1)
