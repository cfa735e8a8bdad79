(defmacro in (text &rest body) `(with-temp-buffer (insert ,text) (goto-char 1) ,@body))
(defmacro try (form) `(condition-case failure ,form (error failure)))

(in "" (insert "a" ?b) (insert-char ?c 2) (newline) (insert-before-markers "d") (list (buffer-string) (char-after 1) (char-before) (char-after) (following-char) (preceding-char) (try (insert 'a)) (cddr (try (buffer-substring 0 2))))) ; => ("abcc\nd" 97 100 nil 0 100 (wrong-type-argument char-or-string-p a) (0 2))
(in "abcdef" (delete-char 1) (goto-char 3) (delete-backward-char 1) (delete-forward-char 1) (list (delete-and-extract-region 1 2) (buffer-string) (try (delete-char 9)) (try (backward-delete-char 9)) (progn (delete-region 1 2) (buffer-string)) (progn (erase-buffer) (buffer-size)))) ; => ("b" "ef" (end-of-buffer) (beginning-of-buffer) "f" 0)
(in (propertize "abc" 'a 1) (let ((b (current-buffer))) (in "" (insert-buffer-substring b 1 3) (insert-buffer-substring-no-properties b 3) (list (buffer-string) (buffer-substring-no-properties 1 3) (compare-buffer-substrings nil 1 3 b nil nil))))) ; => (#("abc" 0 2 (a 1)) "ab" -3)
(in "ab cD ef gh" (upcase-region 1 3) (downcase-region 4 6) (capitalize-region 7 9) (upcase-initials-region 10 12) (subst-char-in-region 1 12 ?\s ?-) (buffer-string)) ; => "AB-cd-Ef-Gh"
(in "a\nbc\nd" (list (forward-line 1) (point) (line-end-position) (line-beginning-position 2) (point-at-bol 0) (point-at-eol 5) (forward-line 5) (forward-line 1) (forward-line -9) (bobp) (bolp) (eolp) (eobp) (count-lines 1 7) (line-number-at-pos 4) (goto-char 99) (try (forward-char)) (progn (backward-char 3) (beginning-of-line) (point)) (progn (end-of-line) (point)) (progn (move-beginning-of-line 1) (move-end-of-line 2) (point)))) ; => (0 3 5 6 1 7 3 1 -7 t t nil nil 3 2 99 (end-of-buffer) 3 5 7)
(in "\tab\1é日x" (end-of-line) (list (current-column) (current-indentation) (move-to-column 3) (move-to-column 3 t) (indent-to 20) (move-to-column 40 t) (buffer-string) (progn (back-to-indentation) (point)))) ; => (16 8 8 3 20 40 "   		    	abé日x	" 11)
(in "aé😀" (list (position-bytes 4) (byte-to-position 3) (byte-to-position 9) (set-buffer-multibyte nil) enable-multibyte-characters (buffer-size) (char-after 2) (progn (insert-byte 255 1) (char-before)) (set-buffer-multibyte t) (buffer-size) (char-after 1) (char-after 3))) ; => (8 2 nil nil nil 7 195 255 t 4 4194303 233)
(in "foo bar foo" (list (re-search-forward "\\(f\\)o+" nil t 2) (match-string 1) (match-string-no-properties 2) (looking-back "o+" nil t) (match-beginning 0) (search-backward "bar") (looking-at "BA") (looking-at-p "x") (try (search-forward "z")) (search-forward-regexp "z" 7 1) (point) (try (re-search-backward "a" 9)) (search-backward-regexp "^") (word-search-forward "foo, bar") (word-search-backward "foo") (posix-search-forward "f\\|foo") (posix-search-backward "f") (posix-looking-at "f\\|fo") (match-end 0))) ; => (12 "f" nil t 10 5 t nil (search-failed "z") nil 7 (error "Invalid search bound (wrong side of point)") 1 8 1 4 1 t 3)
(in "ab1 -c" (list (skip-chars-forward "a-z") (skip-chars-forward "[:digit:][:space:]") (skip-chars-forward "^c") (skip-chars-backward "^b" 4) (let ((s (propertize "abc" 'p 1))) (string-match "b" s) (match-string 0 s)))) ; => (2 2 1 -2 #("b" 0 1 (p 1)))
(in "ab\ncd" (list (pos-bol 2) (pos-eol))) ; => (4 3)
(in "\f\u00a0 a" (back-to-indentation) (list (point) (current-indentation))) ; => (4 0)
(in "ab 日本語abc d" (forward-word 2) (list (point) (progn (forward-word) (backward-word) (point)))) ; => (7 7)
(in "a\\" (list (skip-chars-forward "a\\") (skip-chars-forward "\\\\"))) ; => (1 1)

;; Text that is replaced leaves point, markers and properties as in Emacs.
(defun markers-at (&rest positions) (mapcan (lambda (at) (list (copy-marker at) (copy-marker at t))) positions))
(in "abcd" (let ((markers (markers-at 2 3 4))) (search-forward "bc") (replace-match "xyz") (mapcar #'+ markers))) ; => (2 2 2 2 5 5)
(in "abcd" (goto-char 3) (save-excursion (goto-char 1) (search-forward "bc") (replace-match "xyz")) (point)) ; => 2
(in "abcd" (goto-char 4) (internal--replace-text 4 2 "xyz") (list (point) (buffer-string))) ; => (5 "axyzd")
(in "b\na" (let ((end (point-max-marker))) (sort-lines nil 1 end) (+ end))) ; => 4
(in "éxyz" (goto-char 4) (encode-coding-region 1 2 'utf-8) (point)) ; => 5
(in "éxyz" (goto-char 4) (ucs-normalize-NFD-region 1 2) (point)) ; => 5
(in (propertize "aßc" 'p 1) (let ((markers (markers-at 2))) (upcase-region 1 4) (list (mapcar #'+ markers) (buffer-string)))) ; => ((2 2) #("ASSC" 0 4 (p 1)))
(in "ßa İb ﬁn" (capitalize-region 1 (point-max)) (buffer-string)) ; => "Ssa İb Fin"
(in "aéé b" (goto-char 3) (let ((markers (markers-at 2 3))) (set-buffer-multibyte nil) (cons (point) (mapcar #'+ markers)))) ; => (4 2 2 4 4)
(in (propertize "aéb" 'p 1) (set-buffer-multibyte nil) (set-buffer-multibyte t) (buffer-string)) ; => #("aéb" 0 3 (p 1))
(in "abc" (try (atomic-change-group (put-text-property 1 2 'p 1) (insert "x") (error "No"))) (buffer-string)) ; => "abc"
(in "ab" (let ((tick (buffer-modified-tick))) (put-text-property 1 2 'p 1) (> (buffer-modified-tick) tick))) ; => t

;; A unibyte buffer holds only bytes.
(defmacro in-bytes (text &rest body) `(in ,text (set-buffer-multibyte nil) ,@body (buffer-string)))
(in-bytes "日" (decode-coding-region 1 4 'utf-8)) ; => "\346\227\245"
(in-bytes "" (decode-coding-string "\346\227\245" 'utf-8 nil (current-buffer))) ; => "\346\227\245"
(in-bytes "a" (looking-at "a") (replace-match "é")) ; => "\351"
(in-bytes "aé" (subst-char-in-region 1 4 ?a 233) (subst-char-in-region 1 4 195 ?b)) ; => "\351b\251"
(in "abcd" (let (kill-ring) (list (delete-char 2 t) kill-ring (buffer-string)))) ; => (nil ("ab") "cd")
(in "abcd" (let (kill-ring) (goto-char 4) (list (delete-char -2 t) (delete-backward-char 1 t) kill-ring (buffer-string)))) ; => (nil nil ("a" "bc") "d")
(in "abcd" (let (kill-ring) (list (car (try (delete-char 9 t))) (delete-char 0 t) kill-ring (buffer-string)))) ; => (args-out-of-range nil ("") "abcd")
(in "abcd" (let (kill-ring) (list (delete-forward-char 1 t) kill-ring (buffer-string)))) ; => (nil ("a") "bcd")
(in "abcd" (let ((o (make-overlay 2 3 nil nil t))) (overlay-put o 'evaporate t) (delete-region 2 3) (goto-char 2) (insert "x") (overlay-buffer o))) ; => nil
(in "abcd" (let ((o (make-overlay 2 3))) (overlay-put o 'evaporate t) (delete-region 2 3) (overlay-put o 'evaporate nil) (overlay-buffer o))) ; => nil
(in "abcd" (let ((o (make-overlay 2 2 nil nil t))) (overlay-put o 'evaporate t) (goto-char 2) (insert "x") (overlay-buffer o))) ; => nil
(in "abcd" (let ((o (make-overlay 2 3 nil nil t))) (overlay-put o 'evaporate t) (move-overlay o 1 1) (insert "x") (overlay-buffer o))) ; => nil
(in "abcd" (let ((o (make-overlay 2 3 nil nil t))) (overlay-put o 'evaporate t) (goto-char 3) (insert "x") (delete-region 2 3) (list (overlay-start o) (overlay-end o)))) ; => (2 3)
