
(list (posix-string-match "a\\|ab" "xab") (match-end 0)) ; => (1 3)
(progn (string-match "b\\(c\\)" "abc") (match-string-no-properties 1 "abc")) ; => "c"
(progn (store-match-data '(1 3)) (match-string 0 "abcd")) ; => "bc"
(list (string-match "\\(a\\)\\11" "aa1") (match-end 0)) ; => (0 3)
(string-match "a\\_" "a_") ; => error: invalid-regexp
(replace-regexp-in-string "\\(a\\)\\(b\\)" #'upcase "ab ab" t t 2) ; => "aB aB"
(list (regexp-opt '("if" "in") t) (regexp-opt '("if" "in") 'symbols) (regexp-opt '("a") "\\(?2:") (regexp-opt nil)) ; => ("\\(i[fn]\\)" "\\_<\\(i[fn]\\)\\_>" "\\(?2:a\\)" "\\(?:\\`a\\`\\)")
(regexp-opt '(a)) ; => error: wrong-type-argument
