(defmacro try (form) `(condition-case e ,form (error e)))

(defun entries (table) (let (all) (map-char-table (lambda (key value) (push (list (copy-tree key) value) all)) table) (nreverse all)))
(progn (put 'slotted 'char-table-extra-slots 1) (defvar table (make-char-table 'slotted)) (defvar parent (make-char-table 'x)))
(list (char-table-p table) (char-table-p []) (char-table-subtype table) (char-table-parent table)) ; => (t nil slotted nil)
(list (set-char-table-range table '(?a . ?z) 1) (aset table ?m 2) (set-char-table-range table '(300 . 70000) 3) (char-table-range table ?m) (char-table-range table nil)) ; => (1 2 3 2 nil)
(progn (aset parent ?A 4) (set-char-table-parent table parent) (optimize-char-table table) (entries table)) ; => ((65 4) ((97 . 108) 1) (109 2) ((110 . 122) 1) ((300 . 70000) 3))
(list (try (set-char-table-parent parent table)) (try (char-table-range table t)) (car (try (char-table-extra-slot table 1)))) ; => ((error "Attempt to make a chartable be its own parent") (error "Invalid RANGE argument to ‘char-table-range’") args-out-of-range)
(list (set-char-table-extra-slot table 0 'x) (char-table-extra-slot table 0)) ; => (x x)
(let ((copy (read (prin1-to-string table)))) (list (equal copy table) (entries copy) (char-table-extra-slot copy 0) (progn (aset copy ?a 9) (equal copy table)))) ; => (t ((65 4) ((97 . 108) 1) (109 2) ((110 . 122) 1) ((300 . 70000) 3)) x nil)
(substring (prin1-to-string (make-char-table 'x 0)) 0 20) ; => "#^[0 nil x 0 0 0 0 0"
(condition-case failure (aref (make-char-table 'test) -1) (error failure)) ; => (wrong-type-argument characterp -1)
