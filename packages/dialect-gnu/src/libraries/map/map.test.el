;; -*- lexical-binding: t -*-
(list (map-elt '(("a" . 1)) "a") (map-elt '(:a 1) :b 5) (map-elt [a] 0) (map-elt [a] 1 'none) (map-elt #s(hash-table data (a nil)) 'a 1) (map-elt '((1 . a) (3 . b)) 2 nil #'>)) ; => (1 5 a none nil b)
(list (mapp "a") (mapp 1) (map-length '(:a 1)) (map-empty-p nil) (map-contains-key '((a)) 'a) (map-contains-key [1] 1) (map-nested-elt '((a :b [7])) '(a :b 0))) ; => (t nil 1 t t nil 7)
(list (map-keys '(:a 1 :b 2)) (map-values #s(hash-table data (a 1))) (map-pairs [x]) (map-keys-apply #'1+ [x]) (map-values-apply #'1+ '((a . 1)))) ; => ((:a :b) (1) ((0 . x)) (1) (2))
(list (map-apply #'list '(:a 1)) (map-filter #'eq [0 0]) (map-remove #'eq [0 0]) (map-some #'list [x]) (map-every-p #'eq [0 0])) ; => (((:a 1)) ((0 . 0)) ((1 . 0)) (0 x) nil)
(let (r) (map-do (lambda (k v) (push (list k v) r)) '((a . 1) (b . 2))) r) ; => ((b 2) (a 1))
(let (m) (setf (map-elt m 'a) 1) (map-put m "b" 2) (setf (map-elt m "b") 3) (cl-incf (map-elt m 'c 5)) m) ; => ((c . 6) ("b" . 3) (a . 1))
(let ((m (list :a (list :b 1)))) (setf (map-elt (map-elt m :a) :c) 2) (map-put! m :d 3) m) ; => (:a (:b 1 :c 2) :d 3)
(map-put! (list (cons 'a 1)) 'b 2) ; => error: map-not-inplace
(list (map-insert '((a . 1)) 'b 2) (map-insert '(:a 1) :b 2) (map-insert [1] 0 2) (map-delete (list :a 1 :b 2 :a 3) :a) (map-delete (list (cons 'a 1) (cons 'b 2)) 'b) (map-delete (vector 1) 0)) ; => (((b . 2) (a . 1)) (:b 2 :a 1) [2] (:b 2) ((a . 1)) [nil])
(let* ((m (list (cons 'a 1))) (c (map-copy m))) (map-put! c 'a 2) (list m c)) ; => (((a . 1)) ((a . 2)))
(list (map-into '(:a 1) 'alist) (map-into [x] 'plist) (hash-table-test (map-into nil '(hash-table :test eq))) (gethash "a" (map-into '(("a" . 1)) 'hash-table))) ; => (((:a . 1)) (0 x) eq 1)
(list (map-merge 'list '((a . 1) (b . 2)) '(c 3 a 4)) (map-merge-with 'plist #'+ '(:a 1) '((:a . 2) (:b . 3)))) ; => (((a . 4) (b . 2) (c . 3)) (:a 3 :b 3))
(map-let (a ('b c) :d) '((a . 1) (b . 2) (:d . 3)) (list a c d)) ; => (1 2 3)
(map-keys 5) ; => error: cl-no-applicable-method
(cl-defstruct map-test-box alist) ; => map-test-box
(progn (cl-defmethod map-do (f (m map-test-box)) (map-do f (map-test-box-alist m))) (cl-defmethod map-put! ((m map-test-box) k v &optional _) (push (cons k v) (map-test-box-alist m)) v) nil) ; => nil
(let ((m (make-map-test-box))) (setf (map-elt m 'a) 1) (list (map-keys m) (map-length m) (map-into m 'plist) (map-contains-key m 'a))) ; => ((a) 1 (a 1) t)

;; From Emacs 29 and 30.
(list (map-insert [1] 2 3) (map-elt '("a" 1) "a" nil #'equal)) ; => ([1 nil 3] 1)
(map-let ((:a a 5)) '(:b 1) a) ; => 5
