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
