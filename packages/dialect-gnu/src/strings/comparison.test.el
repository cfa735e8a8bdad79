(defmacro try (form) `(condition-case e ,form (error e)))

(list (string= 'a "a") (string-equal "a" "A") (string< "a" "b") (string-lessp "😀" "ﬁ") (string> "b" "a") (string-greaterp "ﬁ" "😀")) ; => (t nil t nil t nil)
(list (compare-strings "abc" nil nil "abd" nil nil) (compare-strings "xAB" 1 9 "ab" nil nil t) (try (compare-strings "a" 2 nil "a" 0 5))) ; => (-3 t (args-out-of-range "a" 2 nil))
(list (string-prefix-p "ab" "abc") (string-prefix-p "É" "éa" t) (string-suffix-p "bc" "abc") (string-suffix-p "abc" "c") (string-prefix-p "a" nil)) ; => (t t t nil nil)
(string-equal-ignore-case "éa" "ÉA") ; => t
(list (string-search "b" "😀ab") (string-search "a" "aba" 1) (string-search "A" "a") (try (string-search "a" "b" 3))) ; => (2 2 nil (args-out-of-range 3))
(list (string-distance "kitten" "sitting") (string-distance "é" "e") (string-distance "é" "e" t)) ; => (3 1 2)
(sort (list "foo12.png" "foo2.png" "foo02.png" ".a" "foo~" "foo" "1." "1a") #'string-version-lessp) ; => (".a" "1." "1a" "foo~" "foo" "foo02.png" "foo2.png" "foo12.png")
(list (string-collate-lessp "B" "a" "POSIX") (string-collate-equalp "a" "A" "POSIX" t)) ; => (t t)
(string-collate-lessp "a" "B" "en_US.UTF-8") ; => t
(list (assoc-string "a" '(1 (b . 1) (a . 2))) (assoc-string 'B '("b") t) (assoc-string "B" '("b"))) ; => ((a . 2) "b" nil)
