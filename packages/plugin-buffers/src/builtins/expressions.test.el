(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "(a (b c) d)" 7 (backward-up-list 1)) ; => (nil 4 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list 2)) ; => (nil 1 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list -1)) ; => (nil 9 "(a (b c) d)")
(in "(a (b c) d)" 7 (backward-up-list 3)) ; => error: syntax-error
(in "(a (b c) d)" 7 (up-list 2)) ; => (nil 12 "(a (b c) d)")
(in "a (b) c (d)" 1 (forward-list 2)) ; => (12 12 "a (b) c (d)")
(in "a (b) c (d) e" 14 (backward-list 2)) ; => (3 3 "a (b) c (d) e")
(in "a (b) \"c d\"" 12 (backward-sexp 2)) ; => (nil 3 "a (b) \"c d\"")
