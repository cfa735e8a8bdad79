(defmacro in (text &rest body) `(with-temp-buffer (insert ,text) (goto-char 1) ,@body))

(in "abcdef" (list (save-restriction (narrow-to-region 2 4) (goto-char 9) (insert "X") (buffer-string)) (buffer-string))) ; => ("bcX" "abcXdef")
(in "abcdef" (narrow-to-region 3 5) (save-restriction (widen) (goto-char 1) (insert "12")) (buffer-string)) ; => "cd"
(in "ab" (let ((stays (copy-marker 2)) (moves (copy-marker 2 t))) (goto-char 2) (insert "xx") (list (+ stays) (+ moves)))) ; => (2 4)
(in "ab" (let ((m (copy-marker 1))) (insert-before-markers "x") (marker-position m))) ; => 2
(let (m) (in "ab" (setq m (point-marker))) (list (marker-buffer m) (marker-position m))) ; => (nil nil)
(in "a\nb\nc" (list (forward-line 2) (forward-line 1) (point) (forward-line 1) (forward-line -5) (point))) ; => (0 0 6 1 -3 1)
(in "a\tb\n" (end-of-line) (list (current-column) (move-to-column 3) (move-to-column 11 t) (buffer-string))) ; => (9 8 11 "a	b  \n")
(in "a" (forward-char 2)) ; => error: end-of-buffer
(in "a" (delete-char -1)) ; => error: beginning-of-buffer
(in "a" (setq buffer-read-only t) (insert "b")) ; => error: buffer-read-only
(in "é😀λ" (delete-char 1) (list (buffer-string) (char-after) (point-max))) ; => ("😀λ" ?😀 3)

(in "Foo FOO foo" (while (search-forward "foo" nil t) (replace-match "bar")) (buffer-string)) ; => "Bar BAR bar"
(in "ab ab ab" (list (search-forward "ab" nil nil 2) (search-forward "z" 7 'move) (point) (re-search-forward "a" nil t -1))) ; => (6 nil 7 4)
(in "xaby" (narrow-to-region 2 4) (goto-char 2) (list (looking-at "^ab$") (match-end 0) (progn (goto-char 4) (looking-back "a.")))) ; => (t 4 t)
(in "ab" (re-search-forward "b") (save-match-data (goto-char 1) (insert "xx")) (match-beginning 0)) ; => 4
(in "a-1 b" (list (skip-chars-forward "[:alpha:]\\-") (skip-syntax-forward "w") (skip-syntax-forward "^w"))) ; => (2 1 1)
(in "a_b" (with-syntax-table (copy-syntax-table) (modify-syntax-entry ?_ "w") (forward-word 1) (point))) ; => 4
(in "(a \"b)\" \\)) c" (list (scan-sexps 1 1) (scan-sexps 1 2) (scan-sexps 1 3) (scan-sexps 12 -1) (scan-lists 3 1 1))) ; => (12 14 nil 1 12)
(in "(a" (forward-sexp)) ; => error: syntax-error

(defvar own 'default)
(make-variable-buffer-local 'own)
(list (in "" (setq own 1) (list own (let ((own 2)) (in "" own)) own (local-variable-p 'own))) own) ; => ((1 default 1 t) default)
(let ((b (get-buffer-create "b"))) (list (buffer-name (generate-new-buffer "b")) (kill-buffer b) (buffer-live-p b) (get-buffer "b"))) ; => ("b<2>" t nil nil)
(with-output-to-string (princ 1) (with-current-buffer standard-output (insert "2"))) ; => "12"
(in (format "%S b" (make-list 500 'long)) (list (length (read (current-buffer))) (char-after) (read (current-buffer)))) ; => (500 ?\  b)
(progn (in "" (setq case-fold-search nil default-directory "/elsewhere/")) (list case-fold-search (equal default-directory "/elsewhere/"))) ; => (t nil)
(in "" (setq default-directory "/a/") (let ((own 1)) (setq own 2)) (list own (in "" (expand-file-name "b")))) ; => (default "/a/b")
(in "(setq evaluated 1)" (eval-buffer) (list evaluated (buffer-string 2 6))) ; => (1 "setq")
(let ((b (generate-new-buffer "d"))) (list (with-disposable-buffer b (buffer-live-p b)) (buffer-live-p b))) ; => (t nil)
(progn (dotimes (i 4) (generate-new-buffer "n")) (kill-buffer "n<3>") (list (generate-new-buffer "n") (generate-new-buffer "n"))) ; => (#<buffer "n<3>"> #<buffer "n<5>">)
