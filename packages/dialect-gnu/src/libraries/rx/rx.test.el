;; -*- lexical-binding: t -*-
(rx bol (+ digit) "." (* (not (any "a-z" ?_))) eol) ; => "^[[:digit:]]+\\.[^_a-z]*$"
(rx "a" bol "b" eol "c") ; => "\\(?:a\\(?:^\\)b$\\)c"
(list (rx) (rx (or)) (rx (* "")) (rx (* (* "a"))) (rx (* (= 2 "ab"))) (rx (>= 1 "a") (** 2 3 "b") (repeat 2 "c"))) ; => ("" "\\`a\\`" "" "\\(?:a*\\)*" "\\(?:ab\\)\\{2\\}*" "a\\{1,\\}b\\{2,3\\}c\\{2\\}")
(list (rx (or "ab" (or "abc" ?a))) (rx (or (any "a-c") "x")) (rx "x" (or bol digit))) ; => ("\\(?:a\\(?:bc?\\)?\\)" "[a-cx]" "x\\(?:^\\|[[:digit:]]\\)")
(list (rx (any "]^-")) (rx (any "^a")) (rx (any "A-]")) (rx (any "--/")) (rx (any "^" digit)) (rx (any ".")) (rx (not "\n"))) ; => ("[]^-]" "[a^]" "[]A-\\]" "[./-]" "[[:digit:]^]" "\\." ".")
(list (rx (intersection (any "a-z") (not "c"))) (rx (not (or "a" "b"))) (rx (not (any))) (rx (not digit))) ; => ("[abd-z]" "[^ab]" "[^z-a]" "[^[:digit:]]")
(rx (syntax whitespace) (not (syntax word)) (category greek) (not word-boundary) symbol-start) ; => "\\s-\\Sw\\cg\\B\\_<"
(rx (minimal-match (seq (0+ "a") (* "b") (maximal-match (1+ "c")))) (?? "d") (? "e")) ; => "a*?b*c+d??e?"
(rx (group "a") (group-n 3 (or "b" bol)) (backref 3)) ; => "\\(a\\)\\(?3:b\\|^\\)\\3"
(let ((text "a.") (regexp "x\\|y")) (rx (* (literal text)) (regexp regexp) (eval (list '+ "z")))) ; => "\\(?:a\\.\\)*\\(?:x\\|y\\)z+"
(macroexpand '(rx (+ "ab"))) ; => "\\(?:ab\\)+"
(list (rx-to-string "ab") (rx-to-string "ab" t) (rx-to-string '(regexp "[ab]"))) ; => ("\\(?:ab\\)" "ab" "[ab]")
(rx-define rx-test-list (item &rest separator) (seq item (* separator item))) ; => rx-test-list
(rx (rx-test-list digit "," " ")) ; => "[[:digit:]]\\(?:, [[:digit:]]\\)*"
(rx-let ((vowel (any "aeiou")) (twice (x) (= 2 x))) (list (rx (twice (not vowel))) (pcase "xoo" ((rx (let v (twice vowel))) v)))) ; => ("[^aeiou]\\{2\\}" "oo")
(rx-let-eval '((name (+ alpha))) (rx-to-string '(seq name "=") t)) ; => "[[:alpha:]]+="
(let ((rx-constituents '((ex . "x*") (word-of (lambda (f) (cadr f)) 1 1)))) (rx-to-string '(seq ex (word-of "q")) t)) ; => "\\(?:x*\\)\\(?:q\\)"
(mapcar (lambda (f) (condition-case e (rx-to-string f) (error (cadr e)))) '(foo (any "z-a") (not "ab") (** 3 2 "a") (literal x) (rx-test-list))) ; => ("Unknown rx symbol ‘foo’" "Invalid rx ‘any’ range: z-a" "Illegal argument to rx ‘not’: \"ab\"" "rx ‘**’ range error" "rx ‘literal’ form with non-string argument" "Expanding rx def ‘rx-test-list’: too few arguments (got 0, need at least 1)")
(list (regexp-opt '("car" "cdr") 'symbols) (regexp-opt-charset '(?a ?b ?c ?d ?^ ?-)) (regexp-opt-charset nil)) ; => ("\\_<\\(c\\(?:[ad]r\\)\\)\\_>" "[a-d^-]" "\\`a\\`")
(regexp-opt-depth "\\(a\\(?:b\\)[\\(]\\(c\\)\\)") ; => 2

;; Emacs 28 makes a negated set of this.
(rx (any "^-a")) ; => "[_-a^]"
