;; -*- lexical-binding: t -*-
(list (seqp [1]) (seqp 1) (seq-length "abc") (seq-elt '(a b) 1) (seq-first [7]) (seq-rest "abc") (seq-empty-p []) (seq-copy '(1))) ; => (t nil 3 b 7 "bc" t (1))
(let ((l (list 1 2)) (v (vector 1 2))) (setf (seq-elt l 1) 5) (cl-incf (seq-elt v 0)) (list l v)) ; => ((1 5) [2 2])
(list (seq-map #'1+ "ab") (seq-map-indexed #'cons [a b]) (seq-mapn #'+ '#1=(1 . #1#) [1 2]) (seq-mapcat #'list '(1 2) 'vector)) ; => ((98 99) ((a . 0) (b . 1)) (2 3) [1 2])
(let (r) (seq-do (lambda (x) (push x r)) [1]) (seq-each (lambda (x) (push x r)) "a") (seq-do-indexed (lambda (x i) (push (cons x i) r)) '(b)) (seq-doseq (x [c]) (push x r)) r) ; => (c (b . 0) 97 1)
(list (seq-filter #'cl-oddp [1 2 3]) (seq-remove #'cl-oddp '(1 2 3)) (seq-count #'null '(nil 1 nil)) (seq-reduce #'list "ab" 0)) ; => ((1 3) (2) 2 ((0 97) 98))
(list (seq-some #'cdr '((1) (2 . 3))) (seq-every-p #'1+ [1]) (seq-every-p #'null [1]) (seq-find #'null '(1 nil) 5) (seq-find #'null [1] 5)) ; => (3 t nil nil 5)
(seq-filter #'identity '(1 . 2)) ; => error: wrong-type-argument
(list (seq-subseq '(1 2 3) 1) (seq-subseq [1 2 3] -2 -1) (seq-subseq "abc" 0 2) (seq-take '(1 2) 5) (seq-take "abc" 2) (seq-drop [1 2] 1) (seq-drop '(1) 3)) ; => ((2 3) [2] "ab" (1 2) "ab" [2] nil)
(condition-case e (seq-subseq '(1 2) 1 5) (error e)) ; => (error "Bad bounding indices: 1, 5")
(list (seq-take-while #'cl-oddp [1 2 3]) (seq-drop-while #'cl-oddp '(1 2 3)) (seq-partition "abc" 2) (seq-partition '(1 2 3) 2)) ; => ([1] (2 3) ("ab" "c") ((1 2) (3)))
(list (seq-into "ab" 'list) (seq-into '(97) 'string) (seq-into-sequence [1]) (seq-concatenate 'vector '(1) "a")) ; => ((97 98) "a" [1] [1 97])
(list (seq-sort #'< "cab") (seq-sort-by #'car #'> [(1) (2 a) (2 b)]) (seq-reverse [1 2]) (seq-min [2 1]) (seq-max '(1 2.5)) (seq-random-elt [4])) ; => ("abc" [(2 a) (2 b) (1)] [2 1] 1 2.5 4)
(list (seq-position '(1 2 3) 2 #'>) (seq-contains-p [nil] nil) (seq-contains '("a") "a") (seq-uniq '(1 2 3 0) #'>) (seq-uniq "mississippi river delta")) ; => (2 t "a" (1 2 3) (109 105 115 112 32 114 118 101 100 108 116 97))
(list (seq-union '(1 1) [2 1]) (seq-intersection '(1 2 3) [3 1]) (seq-difference '(0 5 20) (number-sequence 1 12)) (seq-set-equal-p '(1 2) [2 1 1])) ; => ((1 2) (1 3) (0 20) t)
(seq-group-by #'identity '(a b c a)) ; => ((b b) (c c) (a a a))
(seq-let (a [b c] &rest d) '(1 (2) 4) (list a b c d)) ; => (1 2 nil (4))
(let (a b) (seq-setq (a b) [1 2]) (list a b)) ; => (1 2)
(cl-defstruct seq-test-range size) ; => seq-test-range
(progn (cl-defmethod seqp ((_ seq-test-range)) t) (cl-defmethod seq-length ((r seq-test-range)) (seq-test-range-size r)) (cl-defmethod seq-elt ((_ seq-test-range) n) n) nil) ; => nil
(progn (cl-defmethod seq-do (f (r seq-test-range)) (dotimes (i (seq-length r)) (funcall f i))) (cl-defmethod seq-subseq ((_ seq-test-range) from &optional to) (list from to)) nil) ; => nil
(let ((r (make-seq-test-range :size 4))) (list (seq-map #'1+ r) (seq-filter #'cl-oddp r) (seq-reduce #'+ r 0) (seq-position r 2) (seq-take r 9) (seq-drop-while #'zerop r) (seq-empty-p r) (seq-let (a b) r (list a b)))) ; => ((1 2 3 4) (1 3) 6 2 (0 4) (1 4) nil (0 1))
(seq-find (lambda (n) (> n 2)) (make-seq-test-range :size most-positive-fixnum)) ; => 3
(list (seq-map #'symbol-name '(a b)) (seq-elt [1] 0)) ; => (("a" "b") 1)

;; From Emacs 29.
(list (seq-keep #'cdr '((1 . 2) (3))) (seq-positions "aba" ?a) (seq-split [1 2 3] 2)) ; => ((2) (0 2) ([1 2] [3]))
(list (seq-remove-at-position '(a b c) 1) (seq-remove-at-position "abc" 0)) ; => ((a c) "bc")
(seq-split '(1) 0) ; => error: error

(let ((v (vector 1))) (list (\(setf\ seq-elt\) 2 v 0) v)) ; => (2 [2])
