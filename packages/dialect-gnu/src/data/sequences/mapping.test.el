;; Each item is read when its turn comes.
(let ((all (list 1 2 3 4)) seen) (mapc (lambda (x) (push x seen) (setcdr (cdr all) nil)) all) seen) ; => (2 1)
(let ((all (list 1 2 3 4))) (mapcar (lambda (x) (setcdr all nil) x) all)) ; => (1)
(let ((all (list 1 2))) (mapcar (lambda (x) (nconc all (list x)) x) all)) ; => (1 2)
(let ((all (vector 1 2 3))) (mapcar (lambda (x) (aset all 1 9) x) all)) ; => (1 9 3)
(let ((all (list 1 2 3))) (mapconcat (lambda (x) (setcar (cdr all) 9) (format "%s" x)) all "")) ; => "193"
(let ((all (list 1 2 3))) (mapcan (lambda (x) (setcar (cdr all) 9) (list x)) all)) ; => (1 9 3)
(let ((sum 0)) (dotimes (_ 3000) (let ((all (list 1 2 3))) (mapc (lambda (x) (setcdr (cdr all) nil) (cl-incf sum x)) all))) sum) ; => 9000
(let (last) (dotimes (_ 3000) (let ((all (list 1 2 3))) (setq last (mapcar (lambda (x) (setcdr (cdr all) nil) x) all)))) last) ; => (1 2)
(mapcar (lambda (name) (cdr (should-error (funcall name #'list '(1) '(2))))) '(mapcar mapc mapcan)) ; => ((#<subr mapcar> 3) (#<subr mapc> 3) (#<subr mapcan> 3))
(let ((table (make-hash-table))) (dotimes (i 4) (puthash i i table)) (cl-loop for key being the hash-keys of table using (hash-values value) do (remhash 2 table) (puthash 3 9 table) (puthash 7 7 table) collect (cons key value))) ; => ((0 . 0) (1 . 1) (7 . 7) (3 . 9))
