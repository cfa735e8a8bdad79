(with-temp-buffer (insert "abcd") (transpose-chars nil) (goto-char 2) (transpose-chars 2) (list (buffer-string) (point))) ; => ("bdac" 4)
(with-temp-buffer (insert "abcd") (transpose-chars -2) (list (buffer-string) (point))) ; => ("adbc" 3)
(with-temp-buffer (insert "a bb, ccc") (goto-char 2) (transpose-words 2) (list (buffer-string) (point))) ; => ("bb, ccc a" 10)
(with-temp-buffer (insert "(a b) c") (goto-char 6) (transpose-sexps 1) (buffer-string)) ; => "c (a b)"
(with-temp-buffer (insert "a\nbb\nc\n") (goto-char 3) (transpose-lines 1) (list (buffer-string) (point))) ; => ("bb\na\nc\n" 6)
(with-temp-buffer (insert "a") (car (should-error (transpose-words 1)))) ; => error
