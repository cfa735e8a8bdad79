(list (mapcan #'list '(1 2) [a b]) (mapcon #'copy-list '(1 2)) (mapcar* #'+ '(1) '(2)) (mapvector #'1+ '(1))) ; => ((1 a 2 b) (1 2 2) (3) [2])
(let (seen) (list (mapl (lambda (tail) (push tail seen)) '(1 2)) seen)) ; => ((1 2) ((2) (1 2)))
(list (mapconcat #'symbol-name '(a b) ", ") (mapconcat #'identity nil "-") (mapconcat #'list "ab" "-")) ; => ("a, b" "" "a-b")
(list (make-bit-vector 3 1) (svref [a b] 1) (cdr-less-than-cdr '(a . 1) '(b . 2))) ; => (#*111 b t)
(aref [1] 100000000000000000000) ; => error: args-out-of-range
(make-vector 4000000000 0) ; => error: out-of-memory
(make-list 4000000000 0) ; => error: out-of-memory
(make-string 4000000000 ?a) ; => error: out-of-memory

;; A predicate that fails leaves the list as it was.
(let ((l (list 3 'a 1))) (ignore-errors (sort* l #'<)) l) ; => (3 a 1)

(list (bit-vector 1 0) (mapcar (function 1+) '(1))) ; => (#*10 (2))

(make-list -1 nil) ; => error: args-out-of-range
(make-vector (expt 2 70) nil) ; => error: args-out-of-range
(make-vector array-total-size-limit nil) ; => error: out-of-memory
(make-bit-vector bit-vector-total-size-limit 0) ; => error: out-of-memory
