(list (base64-encode-string "hello") (base64-decode-string "aGVsbG8=")) ; => ("aGVsbG8=" "hello")
(list (both-case-p ?a) (lower-case-p ?A) (graphic-char-p ?\n) (standard-char-p ?a) (char-downcase ?É)) ; => (t nil nil t ?é)
(list (char-equal ?a ?A) (let (case-fold-search) (char-equal ?a ?A)) (char/= ?a ?b ?a) (char<= ?a ?a ?b) (char>= ?a ?b)) ; => (t nil nil t nil)
(list (char-int ?a) (int-char 97) (int-to-char -1) (char-int-p 97) (char-or-char-int-p 'a)) ; => (97 ?a nil t nil)
(list (char-name ?\ ) (name-char "tab")) ; => ("Space" ?\t)
(let ((s (copy-sequence "ab"))) (clear-string s) (string-to-char-list s)) ; => (?\^@ ?\^@)
(list (store-substring (copy-sequence "abcd") 1 "XY") (subst-char-in-string ?a ?$ "banana")) ; => ("aXYd" "b$n$n$")
(store-substring (copy-sequence "ab") 1 "XY") ; => error: args-out-of-range
(list (string-to-sequence "a" 'vector) (string-width "a漢") (truncate-string-to-width "abcdef" 5 0 nil t)) ; => ([?a] 3 "ab...")
(list (try-completion "a" '(("abc") ("abd") ("x"))) (try-completion "x" '("x")) (all-completions "a" '(ab "b"))) ; => ("ab" t ("ab"))

(list (replace-in-string "a-b-c" "-\\(.\\)" "\\1\\1") (replace-regexp-in-string "[ab]" #'upcase "abc")) ; => ("abbcc" "ABc")
(progn (set-match-data '(1 2)) (list (string-match-p "c" "abc") (match-beginning 0))) ; => (2 1)
(let ((bytes (encode-coding-string "é" 'utf-8))) (list (length bytes) (decode-coding-string bytes 'utf-8))) ; => (2 "é")
