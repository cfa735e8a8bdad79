(make-hash-table :size 0 :test 'equal :weakness t :rehash-size 2 :rehash-threshold 0.5) ; => #s(hash-table size 1 test equal weakness key-and-value rehash-size 2 rehash-threshold 0.5 data ())
(condition-case e (make-hash-table :test 'foo) (error e)) ; => (error "Invalid hash table test" foo)
(condition-case e (make-hash-table :size -1) (error e)) ; => (error "Invalid hash table size" -1)
(let ((h (make-hash-table))) (list (hash-table-weakness h) (hash-table-rehash-size h) (hash-table-rehash-threshold h) (hash-table-empty-p h) (progn (dotimes (i 100) (puthash i i h)) (hash-table-size h)))) ; => (nil 1.5 0.8125 t 145)
(let ((h (make-hash-table))) (dotimes (i 5) (puthash i (- i) h)) (list (remhash 1 h) (remhash 3 h) (puthash 7 7 h) (puthash 8 8 h) (puthash 9 9 h) (hash-table-keys h) (hash-table-values h))) ; => (nil nil 7 8 9 (0 8 2 7 4 9) (0 8 -2 7 -4 9))
(let ((h #s(hash-table data (a 1 b 2 c 3))) seen) (setq h (copy-hash-table h)) (maphash (lambda (k v) (push (cons k v) seen) (remhash 'b h) (puthash 'c 9 h)) h) seen) ; => ((c . 9) (a . 1))
(let ((h (make-hash-table))) (list (equal h h) (equal h (copy-hash-table h)) (equal #s(hash-table) #s(hash-table)))) ; => (t nil nil)
(progn (define-hash-table-test 'parity (lambda (a b) (= (% a 2) (% b 2))) (lambda (a) (% a 2))) (let ((h (make-hash-table :test 'parity))) (puthash 1 'odd h) (list (gethash 3 h) (hash-table-test h)))) ; => (odd parity)

;; What Emacs 28 lacks, or has only in a library.
(hash-table-contains-p 'a #s(hash-table data (a nil))) ; => t
