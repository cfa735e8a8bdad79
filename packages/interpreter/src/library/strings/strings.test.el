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

(list (string-prefix-p "ab" "abc") (string-prefix-p "AB" "abc") (string-prefix-p "AB" "abc" t) (string-prefix-p "abc" "ab")) ; => (t nil t nil)
(list (string-suffix-p "bc" "abc") (string-suffix-p "BC" "abc" t) (string-suffix-p "ab" "abc")) ; => (t t nil)
(mapcar #'alphanumericp "a1_ ") ; => (t t nil nil)
(mapcar #'char-width "a漢") ; => (1 2)
(list (char-to-unicode ?λ) (unicode-to-char 955) (unicode-to-char char-code-limit) (decode-char 'ucs 955) (encode-char ?😀 'ucs)) ; => (955 ?λ nil ?λ 128512)
(decode-char 'ascii 65) ; => error: invalid-argument
(list (text-properties-at 0 "a") (get-text-property 0 'face "a") (next-property-change 0 "a")) ; => (nil nil nil)
(list (substring-no-properties "abc") (substring-no-properties "abc" nil -1)) ; => ("abc" "ab")
(substring-no-properties "abc" 4) ; => error: args-out-of-range
(make-string 1.0 ?a) ; => error: wrong-type-argument
(format "%c" "a") ; => error: wrong-type-argument
(list (md5 "") (md5 "abc" 1 -1)) ; => ("d41d8cd98f00b204e9800998ecf8427e" "92eb5ffee6ae2fec3ad71c777531578f")
(list (md5 "\351") (equal (md5 "\351" nil nil 'utf-8) (md5 "\303\251")) (equal (md5 "λ") (md5 "\316\273"))) ; => ("3406877694691ddd1dfb0aca54681407" t t)
(md5 "a" nil nil 'nonesuch) ; => error: invalid-argument
(md5 "a" nil nil 'nonesuch t) ; => "0cc175b9c0f1b6a831c399e269772661"
(md5 "a" 0 2) ; => error: args-out-of-range
(md5 1) ; => error: wrong-type-argument
(list (all-completions "" '((" a") ("b"))) (all-completions " " '((" a") ("b")))) ; => (("b") (" a"))
(let ((completion-ignore-case t)) (list (try-completion "fo" '(("FOObar") ("Foo"))) (try-completion "foo" '(("FOO"))) (try-completion "f" '(("FOOa") ("foob"))) (try-completion "foo" '(("FOOa") ("FOOb"))))) ; => ("Foo" "FOO" "foo" "foo")
(let ((completion-ignore-case t)) (test-completion "FIG" '("fig"))) ; => t
(let ((completion-regexp-list '("b$"))) (all-completions "a" '(("ab") ("ac")))) ; => ("ab")
(mapcar (lambda (f) (funcall f "a" (lambda (&rest all) all) 'p)) '(try-completion all-completions test-completion)) ; => (("a" p nil) ("a" p t) ("a" p lambda))
(all-completions "a" #s(hash-table test equal data ("ab" 1 ac 2 3 2 "ad" 2)) (lambda (key value) (= value 2))) ; => ("ac" "ad")
(let ((table (make-vector 3 0))) (set (intern "ab" table) 1) (intern "ac" table) (all-completions "a" table #'boundp)) ; => ("ab")
(try-completion "a" 3) ; => error: invalid-function
