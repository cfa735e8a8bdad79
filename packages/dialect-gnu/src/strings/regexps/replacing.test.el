(defmacro try (form) `(condition-case e ,form (error e)))

(let ((s "a Foo b")) (string-match "\\(f\\)oo" s) (list (replace-match "bar baz" nil nil s) (replace-match "\\1\\&\\\\" t nil s) (replace-match "\\&" t t s 1) (match-substitute-replacement "<\\1>" t nil s))) ; => ("a Bar Baz b" "a FFoo\\ b" "a \\&oo b" "<F>")
(progn (string-match "\\(b\\)?a" "a") (list (try (replace-match "\\x" nil nil "a")) (try (replace-match "x" nil nil "a" 1)) (try (replace-match "x" nil nil "")))) ; => ((error "Invalid use of ‘\\’ in replacement text") (error "replace-match subexpression does not exist" 1) (args-out-of-range 0 1))
(with-temp-buffer (insert "a FOO b") (re-search-backward "\\(f\\)oo") (replace-match "\\1long") (list (buffer-string) (point) (match-end 0))) ; => ("a FLONG b" 8 8)
(list (replace-regexp-in-string "" "-" "abc") (replace-regexp-in-string "$" "x" "abc") (replace-regexp-in-string "a\\(b\\)" "x" "abcab" nil nil 1 1)) ; => ("-a-b-c" "abcx" "bcax")
(replace-regexp-in-string "\\([a-z]\\)\\([0-9]\\)" (lambda (text) (concat (match-string 2 text) "\\1")) "-a1-b2") ; => "-1a-2b"
(replace-regexp-in-string "b" (propertize "x" 'g 2) (propertize "abc" 'f 1)) ; => #("axc" 0 1 (f 1) 1 2 (g 2) 2 3 (f 1))
(list (string-replace "a" "$&" "aAa") (string-replace "b" "xy" (propertize "😀bc" 'f 1)) (try (string-replace "" "a" "b"))) ; => ("$&A$&" #("😀xyc" 0 1 (f 1) 3 4 (f 1)) (wrong-length-argument 0))
