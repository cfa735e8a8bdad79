(setq table #s(hash-table test equal data ("a" 1)))
(let ((copy (copy-hash-table table))) (clrhash table) (list (hash-table-count table) (gethash "a" copy) (natnump (hash-table-size copy)))) ; => (0 1 t)
(list (= (eq-hash 'a) (eq-hash 'a)) (= (eql-hash 1.5) (eql-hash 1.5)) (= (equal-hash "a") (equal-hash "a")) (= (equalp-hash "a") (equalp-hash "A"))) ; => (t t t t)
(let ((print-readably t)) (puthash "b" 2 table) (equal table (read (prin1-to-string table)))) ; => t

;; A test sees the caller's dynamic variables, even from compiled code.
(setq modulus 1)
(defun same-residue (a b) (= (% a modulus) (% b modulus)))
(define-hash-table-test 'residue 'same-residue (lambda (n) (% n modulus)))
(defun residues (modulus) (let ((h (make-hash-table :test 'residue))) (dotimes (i 10) (puthash i t h)) (hash-table-count h)))
(residues 3) ; => 3

(mapcar #'valid-hash-table-test-p '(eq equal nil car)) ; => (t t t nil)
(mapcar #'hash-table-weakness (list (make-hash-table) (make-hash-table :weakness 'key))) ; => (nil key)
(let ((table (make-hash-table))) (list (hash-table-rehash-size table) (hash-table-rehash-threshold table))) ; => (1.3 0.6)
(define-hash-table-test 'hashes-two #'equal #'cons) ; => error: wrong-number-of-arguments
