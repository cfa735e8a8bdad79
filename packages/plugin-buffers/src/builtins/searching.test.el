(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "one,  two. three" 1 (word-search-forward " two  three!")) ; => (17 17 "one,  two. three")
(in "one,  two. three" 1 (word-search-forward "wo" nil t)) ; => (nil 1 "one,  two. three")
(in "one,  two. three" 1 (word-search-forward "")) ; => (1 1 "one,  two. three")
(in "one,  two. three" 1 (word-search-forward "x")) ; => error: search-failed
(in "one,  two. three" 17 (list (word-search-backward "ONE two") (match-end 0))) ; => ((1 10) 1 "one,  two. three")
(in "a.b a.b" 8 (search-backward "." nil nil 2)) ; => (2 2 "a.b a.b")
(in "ab ab" 6 (list (re-search-backward "a\\(b\\)") (match-beginning 1) (search-backward-regexp "b" 3 'move))) ; => ((4 5 nil) 3 "ab ab")
(in "ab ab" 1 (search-forward-regexp "b" nil nil 2)) ; => (6 6 "ab ab")
(in "abc" 1 (list (posix-looking-at "a\\|abc") (match-end 0) (posix-search-forward "a\\|ab"))) ; => ((t 4 3) 3 "abc")
(in "xabc" 5 (list (posix-search-backward "a\\|ab") (match-end 0))) ; => ((2 4) 2 "xabc")
(in "abc" 1 (looking-at "ab") (list (looking-at-p "a") (looking-at-p "b") (match-end 0))) ; => ((t nil 3) 1 "abc")
