(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "abc" 1 (list (bobp) (eobp) (progn (goto-char 9) (list (bobp) (eobp) (point-min))))) ; => ((t nil (nil t 1)) 4 "abc")
(in "abc" 4 (backward-char 2)) ; => (nil 2 "abc")
(in "abc" 2 (backward-char 2)) ; => error: beginning-of-buffer
(in "one two, three" 15 (list (backward-word 2) (point) (backward-word 2))) ; => ((t 5 nil) 1 "one two, three")
(in "ab12" 5 (list (skip-chars-backward "0-9") (skip-chars-backward "^a" 2))) ; => ((-2 -1) 2 "ab12")
(in "ab  " 5 (list (skip-syntax-backward "-") (skip-syntax-backward "w" 2))) ; => ((-2 -1) 2 "ab  ")
(in "Zebra 9" 1 (list (skip-chars-forward "a-z") (skip-chars-forward "[:lower:]"))) ; => ((0 5) 6 "Zebra 9")
(in "Zebra 9" 1 (let ((case-fold-search nil)) (list (skip-chars-forward "[:lower:]") (skip-chars-forward "[:upper:]")))) ; => ((0 1) 2 "Zebra 9")
(in "a_b c" 1 (set-syntax-table (copy-syntax-table)) (modify-syntax-entry ?_ "w") (skip-chars-forward "[:word:]")) ; => (3 4 "a_b c")
(in "c-a^\\b" 1 (skip-chars-forward (skip-chars-quote "^a-c\\"))) ; => (5 6 "c-a^\\b")
(in "[:digit:]1" 1 (skip-chars-forward (skip-chars-quote "[:digit:]"))) ; => (9 10 "[:digit:]1")
