
(defun accepted (predicate) (remove-if-not predicate (list nil t -1 1 1.5 ?a "a" (copy-marker 1))))
(defun kinds (predicate) (mapcar (lambda (each) (if (markerp each) 'marker each)) (accepted predicate)))
(kinds #'booleanp) ; => (nil t)
(list (kinds #'floatingp) (kinds #'bigfloatp)) ; => ((1.5) nil)
(list (kinds #'nonnegativep) (kinds #'wholenump)) ; => ((1 1.5) (1))
(list (kinds #'integer-or-marker-p) (kinds #'number-or-marker-p)) ; => ((-1 1 marker) (-1 1 1.5 marker))
(list (kinds #'integer-char-or-marker-p) (kinds #'number-char-or-marker-p)) ; => ((-1 1 ?a marker) (-1 1 1.5 ?a marker))
