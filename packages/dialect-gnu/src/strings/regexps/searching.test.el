(defmacro try (form) `(condition-case e ,form (error e)))

(list (string-match "\\(a\\)\\(x\\)?\\(b\\)" "😀Ab") (match-data) (match-beginning 2) (match-end 3) (string-match-p "b" "b") (match-end 0)) ; => (1 (1 3 1 2 nil nil 2 3) nil 3 0 3)
(list (posix-string-match "a\\|ab" "ab") (match-end 0) (try (string-match "a" "b" 3)) (try (match-beginning -1))) ; => (0 2 (args-out-of-range "b" 3) (args-out-of-range -1 0))
(progn (string-match "b" "ab") (save-match-data (string-match "a" "a")) (match-data)) ; => (1 2)
(progn (set-match-data '(1 2 nil nil 3 4)) (match-data--translate 1) (match-data nil (list 0))) ; => (2 3 nil nil 4 5)
(progn (store-match-data '(5 6)) (match-end 0)) ; => 6
(with-temp-buffer (insert "ab") (re-search-backward "a") (let ((data (match-data t))) (string-match "" "") (set-match-data data) (list (bufferp (nth 2 data)) (markerp (car (match-data)))))) ; => (t t)
(list (regexp-quote "[a].*") (string-match regexp-unmatchable "")) ; => ("\\[a]\\.\\*" nil)
(list (split-string " a  b ") (split-string "a,,b" ",") (split-string "abc" "") (split-string " a , b" "," t " +") (split-string (propertize "a b" 'f 1))) ; => (("a" "b") ("a" "" "b") ("" "a" "b" "c" "") ("a" "b") (#("a" 0 1 (f 1)) #("b" 0 1 (f 1))))
(string-match "\\(a\\)\\(\\)\\(\\)\\(\\)\\(\\)\\(\\)\\(\\)\\(\\)\\(\\)\\(\\)\\10" "baa0") ; => 1
(list (string-match "a**b+*" "a") (string-match "a\\{\\}" "b") (string-match "\\sz" "a") (string-match "\\b" "") (string-match "\\B" "a") (string-match "a\\<?" "a")) ; => (0 0 nil 0 nil 0)
(list (try (string-match "\\(a\\1\\)" "a")) (try (string-match "\\(?1:\\(?1:a\\)\\)" "a")) (try (string-match "a\\{65536\\}" "a"))) ; => ((invalid-regexp "Invalid back reference") (invalid-regexp "Invalid regular expression") (invalid-regexp "Invalid content of \\{\\}"))
(list (string-match "[[:blank:]]" "a\u2003") (string-match "[[:punct:]]" "😀«") (string-match "\\cg" "aλ") (string-match "\\>" "ab日本") (string-match "\\>" "日の ")) ; => (1 1 1 2 2)
(list (string-match "\\s:" ":") (string-match ":" ":")) ; => (nil 0)
