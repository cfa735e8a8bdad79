(mapcar #'type-of (list 1 (expt 2 80) 1.0 nil "" [] '(1) (bool-vector) (record 'a) (record (record 'class 'b)) (make-hash-table))) ; => (integer integer float symbol string vector cons bool-vector a b hash-table)
(list (make-record 'a 2 0) (recordp (record 'a)) (recordp [a]) (vectorp (record 'a))) ; => (#s(a 0 0) t nil nil)
(list (arrayp "") (arrayp (record 'a)) (sequencep nil) (sequencep 1) (vector-or-char-table-p []) (characterp 4194303) (characterp -1) (char-or-string-p "") (char-or-string-p 'a)) ; => (t nil t nil t t nil t nil)
(list (cl-equalp '("a" [1]) '("A" [1.0])) (cl-equalp ?a ?A) (cl-equalp "a" [97])) ; => (t nil nil)
(list (equal-including-properties '(#("a" 0 1 (x 1))) '("a")) (equal-including-properties [#("a" 0 1 (x 1))] [#("a" 0 1 (x 1))])) ; => (nil t)
(list (= (sxhash '(1 "a")) (sxhash-equal (list 1 "a"))) (= (sxhash-equal-including-properties "a") (sxhash-equal-including-properties "a"))) ; => (t t)
(list (xor 1 nil) (xor nil 2) (xor 1 2)) ; => (1 2 nil)
(list (symbol-name (cl-gensym 7)) (eq (cl-gensym) (cl-gensym)) (let ((s (cl-gentemp "fresh"))) (eq s (intern-soft (symbol-name s))))) ; => ("G7" nil t)
(with-temp-buffer (insert "a") (cl-fresh-line (current-buffer)) (cl-fresh-line (current-buffer)) (length (buffer-string))) ; => 2

;; What Emacs 28 lacks, or has only in a library.
(mapcar #'cl-type-of (list 1 (expt 2 80) nil t 'a)) ; => (fixnum bignum null boolean symbol)
(mapcar #'string-or-null-p '(nil "a" a)) ; => (t t nil)
