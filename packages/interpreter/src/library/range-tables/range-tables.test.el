(defun entries (table) (let (all) (map-range-table (lambda (&rest entry) (push entry all)) table) (nreverse all)))

;; The function may change or remove the range that it is given.
(let ((r #s(range-table data ((0 2) a (2 4) b (6 8) c))) (calls 0))
  (map-range-table (lambda (start end value) (incf calls) (put-range-table start end (list value) r)) r)
  (list calls (get-range-table 3 r))) ; => (3 (b))
(let ((r #s(range-table data ((0 2) a (2 4) b))))
  (map-range-table (lambda (start end value) (remove-range-table start end r)) r)
  (list (get-range-table 0 r) (get-range-table 3 r))) ; => (nil nil)

;; A range that is overwritten or removed up to its end leaves nothing behind.
(setq r (make-range-table 'start-closed-end-closed))
(progn (put-range-table 3 5 'old r) (put-range-table 1 5 'new r) (entries r)) ; => ((1 5 new))
(progn (put-range-table 6 7 'new r) (entries (copy-range-table r))) ; => ((1 7 new))
(progn (remove-range-table 0 7 r) (entries r)) ; => nil

(let ((chars (make-char-table 'generic)) seen)
  (put-char-table ?b 1 chars)
  (put-char-table ?a 2 chars)
  (map-char-table (lambda (char value) (push char seen) nil) chars)
  (list seen (get-char-table ?a chars) (get-char-table ?z chars))) ; => ((?b ?a) 2 nil)

(list (char-table-p (make-char-table 'generic)) (char-table-p []) (char-table-type-list) (mapcar #'valid-char-table-type-p '(char other 3))) ; => (t nil (char category display generic syntax) (t nil nil))
(mapcar (lambda (type) (get-char-table ?a (make-char-table type))) (char-table-type-list)) ; => (?\^@ nil nil nil 13)
(make-char-table 'other) ; => error: invalid-constant
(put-char-table ?a 'x (make-char-table 'char)) ; => error: wrong-type-argument
(let ((a (make-char-table 'char))) (put-char-table ?a 98 a) (let ((b (copy-char-table a))) (reset-char-table a) (list (char-table-type b) (get-char-table ?a b) (equal a b)))) ; => (char ?b nil)
(let ((chars (make-char-table 'generic)) (print-readably t)) (put-char-table '(?a . ?e) [1] chars) (put-char-table ?b nil chars) (list (prin1-to-string chars) (equal chars (read (prin1-to-string chars))))) ; => ("#s(char-table type generic data (?a [1] (?c ?e) [1]))" t)
(let ((chars (read "#s(char-table :type generic :default 0 :data ((?a ?c) 1 ?b nil))"))) (mapcar (lambda (char) (get-char-table char chars)) "abcd")) ; => (1 nil 1 0)
(read "#s(char-table type generic data (?a))") ; => error: invalid-read-syntax
(put-char-table '(?z . ?a) 1 (make-char-table 'generic)) ; => error: invalid-argument
