;; -*- lexical-binding: t -*-
(json-available-p) ; => t
(json-parse-string "{\"a\":1,\"b\":[1.0,null,false,\"\\u00e9\"],\"a\":3}" :object-type 'alist) ; => ((a . 3) (b . [1.0 :null :false "é"]))
(json-parse-string "{\"a\":[null]}" :object-type 'plist :array-type 'list :null-object nil) ; => (:a (nil))
(gethash "a" (json-parse-string "{\"a\": -1e2}")) ; => -100.0
(mapcar (lambda (s) (condition-case e (json-parse-string s) (error (cons (car e) (cddr e))))) '("" "[1,]" "1 2" "\n[\n x" "\"\\ud800\"")) ; => ((json-end-of-file "<string>" 1 0 0) (json-parse-error "<string>" 1 4 4) (json-trailing-content "<string>" 1 3 3) (json-parse-error "<string>" 3 2 5) (json-parse-error "<string>" 1 8 8))
(json-parse-string "1" :object-type 'tree) ; => error: error
(json-serialize '((a . [1 2.0 0.1 1e20 t :null]) (b :c "é\e") (a . 2) (d))) ; => "{\"a\":[1,2.0,0.10000000000000001,1e20,true,null],\"b\":{\"c\":\"é\\u001B\"},\"d\":{}}"
(json-serialize '(("a" . 1))) ; => error: wrong-type-argument
(json-serialize '#1=[#1#]) ; => error: json-object-too-deep
(with-temp-buffer (json-insert (make-vector 900 "𝄞")) (insert " 12") (goto-char 1) (list (length (json-parse-buffer)) (point) (json-parse-buffer))) ; => (900 3602 12)
(json-read-from-string "{\"a\": [true, false, null, -1.5e2], \"b\": {\"c\": \"\\ud83d\\ude00\\n\"}}") ; => ((a . [t :json-false nil -150.0]) (b (c . "😀\n")))
(let ((json-object-type 'plist) (json-array-type 'list) (json-false 'no) (json-null 'none)) (json-read-from-string "{\"a\":[false,null]}")) ; => (:a (no none))
(let ((json-object-type 'hash-table) (json-key-type 'symbol)) (gethash 'a (json-read-from-string "{\"a\":1}"))) ; => 1
(mapcar (lambda (s) (condition-case e (json-read-from-string s) (error e))) '("" "[1 2]" "{\"a\" 1}" "tru" "01" "x" "\"\\u12\"" "\"a\nb\"")) ; => ((json-end-of-file) (json-array-format "," 50) (json-object-format ":" 49) (json-unknown-keyword "tru") (json-number-format 2) (json-readtable-error 120) (json-string-escape 4) (json-string-format 10))
(with-temp-buffer (insert "[1] {\"a\":2}[]\"s\"\\nx5") (goto-char 1) (list (json-read) (json-skip-whitespace) (json-read-object) (json-read-array) (json-read-string) (json-read-escaped-char) (json-advance) (json-peek) (json-read-number))) ; => ([1] 1 ((a . 2)) [] "s" 10 nil 53 5)
(with-temp-buffer (insert "true") (goto-char 1) (json-read-keyword "true")) ; => t
(with-temp-buffer (insert "x") (goto-char 1) (list (json-pop) (point))) ; => (120 2)
(let (keys) (let ((json-pre-element-read-function (lambda (key) (push (cons key (point)) keys)))) (json-read-from-string "{\"a\": [1]}")) keys) ; => ((0 . 8) ("a" . 7))
(json-path-to-position 9 "{\"a\":[1,22]}") ; => (:path ("a") :match-start 6 :match-end 12)
(cl-letf (((symbol-function 'insert-file-contents) (lambda (name &rest _) (insert "[\"" name "\"]")))) (json-read-file "data.json")) ; => ["data.json"]
(json-encode '((a 1 2) ("b" . "é\e\"") (:c) (d :e :json-false :f sym) (g . [1.5 t]))) ; => "{\"a\":[1,2],\"b\":\"é\\u001b\\\"\",\"c\":null,\"d\":{\"e\":false,\"f\":\"sym\"},\"g\":[1.5,true]}"
(json-encode '((1 . 2))) ; => error: json-key-format
(let ((json-encoding-pretty-print t) (json-encoding-object-sort-predicate #'string<)) (split-string (json-encode '(:b [1 []] :a 2)) "\n")) ; => ("{" "  \"a\": 2," "  \"b\": [" "    1," "    []" "  ]" "}")
(let ((json-encoding-pretty-print t) (json-encoding-lisp-style-closings t) (json-encoding-separator ";") (json-encoding-default-indentation "")) (split-string (json-encode [1 2]) "\n")) ; => ("[" "1;" "2]")
(list (json-encode-alist nil) (json-encode-plist '(:a 1)) (json-encode-list '(1)) (json-encode-array "a") (json-encode-hash-table #s(hash-table data (a 1)))) ; => ("{}" "{\"a\":1}" "[1]" "[97]" "{\"a\":1}")
(list (json-encode-key :a) (json-encode-string "a") (json-encode-number 1) (json-encode-keyword nil) (json-join '("a" "b") ",")) ; => ("\"a\"" "\"a\"" "1" "null" "a,b")
(list (json-alist-p '((a))) (json-plist-p '(:a 1 :b)) (json-add-to-object (json-new-object) "a" 1)) ; => (t nil ((a . 1)))
(with-temp-buffer (insert "{\"b\":{},\"a\":null}") (json-pretty-print-buffer) (split-string (buffer-string) "\n")) ; => ("{" "  \"b\": {}," "  \"a\": null" "}")
(with-temp-buffer (insert "{\"b\": 1, \"a\": 2} [ ]") (json-pretty-print-buffer-ordered t) (buffer-string)) ; => "{\"a\":2,\"b\":1} []"
(with-temp-buffer (insert "x[ 1 ] {\"b\": 1, \"a\": 2}") (json-pretty-print-ordered 8 (point-max) t) (json-pretty-print 2 7 t) (buffer-string)) ; => "x[1] {\"a\":2,\"b\":1}"
(with-temp-buffer (insert "a [1, 2] c") (goto-char 2) (json-pretty-print 3 9 t) (list (point) (buffer-string))) ; => (2 "a [1,2] c")
;; A string cannot hold these apart from a raw byte, or from a character beyond Unicode.
(mapcar (lambda (text) (car (should-error (json-read-from-string text)))) '("\"\\udc80\"" "\"\\uDCFF\"" "\"\\udd20\\ude00\\udf02\"")) ; => (json-string-escape json-string-escape json-string-escape)
(append (json-read-from-string "\"\\ud83d\\udc80\\ude00\"") nil) ; => (128128 56832)
