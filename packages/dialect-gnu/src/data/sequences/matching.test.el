;; The two zeros are different floats.
(list (eql 0.0 -0.0) (equal '([0.0]) '([-0.0])) (eql -0.0 -0.0) (equal '(0.0) '(0.0)) (= 0.0 -0.0) (cl-equalp 0.0 -0.0)) ; => (nil nil t t t t)
(list (memql 0.0 '(-0.0 0.0)) (member '(0.0) '((-0.0))) (assoc 0.0 '((-0.0))) (rassoc 0.0 '((a . -0.0)))) ; => ((0.0) nil nil nil)
(list (delete 0.0 (list -0.0 0.0)) (remove 0.0 [-0.0 0.0]) (delete-dups (list 0.0 -0.0 0.0)) (seq-uniq '(0.0 -0.0))) ; => ((-0.0) [-0.0] (0.0 -0.0) (0.0 -0.0))
(list (cl-position 0.0 '(-0.0 0.0)) (cl-remove-duplicates '(0.0 -0.0)) (cl-adjoin 0.0 '(-0.0)) (cl-set-difference '(0.0 1) '(-0.0))) ; => (1 (0.0 -0.0) (0.0 -0.0) (0.0 1))
(length (cl-delete-duplicates (append '(0.0 -0.0) (number-sequence 1 50) '(1)) :test #'equal)) ; => 52
(let ((table (make-hash-table))) (puthash 0.0 'a table) (puthash -0.0 'b table) (list (gethash 0.0 table) (gethash -0.0 table))) ; => (a b)
(list (gethash '(-0.0) #s(hash-table test equal data ((0.0) a)))) ; => (nil)
;; :if and :if-not
(list (cl-remove 1 '(1 2 3) :if #'cl-evenp) (cl-delete 1 (list 1 2) :if-not #'cl-evenp) (cl-find nil '(1 2) :if-not #'cl-oddp)) ; => ((1 3) (2) 2)
(list (cl-count 1 '(1 2) :if nil) (cl-position 1 '(1 2) :if #'cl-evenp :key #'1+) (cl-member 1 '(1 2) :if #'cl-evenp)) ; => (1 0 (2))
(list (cl-assoc 1 '((1) (2)) :if #'cl-evenp) (cl-rassoc 1 '((a . 2)) :if #'cl-evenp) (cl-find 1 '(1 2) :test #'eq :test-not #'eq)) ; => ((2) (a . 2) 2)
(list (cl-substitute 0 1 '(1 2) :if #'cl-evenp) (cl-nsubstitute 0 1 (list 1 2) :if #'cl-oddp)) ; => ((1 0) (0 2))
;; The two zeros, in trees and runs.
(list (cl-search '(0.0) '(-0.0)) (cl-mismatch '(0.0) '(-0.0)) (cl-tree-equal 0.0 -0.0) (assoc-default 0.0 '((-0.0 . 1)))) ; => (nil 0 nil nil)
(list (cl-subst 1 0.0 '(-0.0 0.0)) (cl-sublis '((0.0 . 1)) '(-0.0 0.0))) ; => ((-0.0 1) (-0.0 1))
(progn (defvar zeros '(0.0)) (add-to-list 'zeros -0.0)) ; => (-0.0 0.0)
