(with-output-to-string (write-string "abc" nil :start 1) (write-line "d") (write-sequence '(?e))) ; => "bcd\ne"
(list (message "%d%%" 5) (message nil)) ; => ("5%" nil)
(let ((print-length 2) (print-level 2)) (prin1-to-string '(1 (2 (3)) 4))) ; => "(1 (2 ...) ...)"
(let ((float-output-format "%.2f")) (prin1-to-string '(1.005 -2.0 -0.0))) ; => "(1.00 -2.00 -0.00)"
(let ((g (make-symbol "g"))) (list (prin1-to-string (list g g)) (let (print-gensym) (prin1-to-string g)))) ; => ("(#1=#:g #1#)" "g")
(let ((print-readably t)) (prin1-to-string (symbol-function 'car))) ; => error: printing-unreadable-object
(let ((input (string-to-list "ab c"))) (list (read (lambda (&optional back) (if back (push back input) (pop input)))) input)) ; => (ab (?\  ?c))
(read-from-string "😀 (a) b" 1) ; => ((a) . 5)

(list (pp-to-string '(a 'b)) (with-output-to-string (pp [1 "a"]))) ; => ("(a 'b)\n" "[1 \"a\"]\n")
(warn "%s is %d" 'a 1) ; => nil
(let ((print-string-length 3)) (list (prin1-to-string '("abc" "abcdef" abcdef)) (format "%s" "abcdef") (let ((print-readably t)) (prin1-to-string "abcdef")))) ; => ("(\"abc\" \"abc ...\" abcdef)" "abcdef" "\"abcdef\"")
(with-temp-buffer (list (bufferp (format-into (current-buffer) "%s-%d" 'a 1)) (buffer-string))) ; => (t "a-1")
(format-into 'string :error-behavior nil "%d" 'a) ; => "%d"
(format-into 'string :error-behavior 'error "%d" 'a) ; => error: syntax-error
(format-into 'string :other 1 "a") ; => error: invalid-keyword-argument
(with-output-to-string (display-error '(error "Text" 1 "b") nil)) ; => "Text: 1, \"b\""
(read (lambda (&optional char) -1)) ; => error: invalid-argument
