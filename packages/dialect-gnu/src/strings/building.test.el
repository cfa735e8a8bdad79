(defmacro try (form) `(condition-case e ,form (error e)))

(list (concat) (concat "a" '(?b) [?c] nil) (concat "a" "é") (concat (propertize "a" 'f 1) "b")) ; => ("" "abc" "aé" #("ab" 0 1 (f 1)))
(list (try (concat '(a))) (try (concat 1)) (try (concat '(97 . 1)))) ; => ((wrong-type-argument characterp a) (wrong-type-argument sequencep 1) (wrong-type-argument listp 1))
(list (substring "a😀bc" 1 -1) (substring [1 2 3] 1) (substring (concat "a" (propertize "bc" 'f 1)) 2)) ; => ("😀b" [2 3] #("c" 0 1 (f 1)))
(list (try (substring "abc" 4)) (try (substring "a" 1.0)) (try (substring '(1) 0))) ; => ((args-out-of-range "abc" 4 nil) (wrong-type-argument integerp 1.0) (wrong-type-argument arrayp (1)))
(substring-no-properties (propertize "abc" 'f 1) -2) ; => "bc"
(list (string ?a ?😀) (char-to-string ?é) (make-string 2 ?x) (try (make-string -1 ?a)) (max-char)) ; => ("a😀" "é" "xx" (wrong-type-argument wholenump -1) 4194303)
(list (string-to-char "") (string-to-char "😀") (string-to-list "a\351") (string-to-vector "aé")) ; => (0 128512 (97 233) [97 233])
(let ((s (propertize "aba" 'f 1))) (list (subst-char-in-string ?a ?x s) (eq s (subst-char-in-string ?b ?c s t)) s)) ; => (#("xbx" 0 3 (f 1)) t #("aca" 0 3 (f 1)))
(let ((s (copy-sequence "abcd"))) (list (copy-sequence (store-substring s 1 "xy")) (clear-string s) (string-to-list s))) ; => ("axyd" nil (0 0 0 0))
(list (ngettext "file" "files" 1) (ngettext "file" "files" 0)) ; => ("file" "files")
