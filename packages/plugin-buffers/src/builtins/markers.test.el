(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(list (markerp (make-marker)) (markerp 1) (marker-position (make-marker))) ; => (t nil nil)
(in "abcd" 1 (narrow-to-region 2 4) (mapcar #'marker-position (list (point-min-marker) (point-max-marker)))) ; => ((2 4) 2 "bc")
(in "abcd" 1 (let ((m (make-marker))) (list (+ (set-marker m 3)) (+ (move-marker m 99)) (marker-position (set-marker m nil))))) ; => ((3 5 nil) 1 "abcd")
(in "ab" 2 (let ((m (point-marker))) (list (marker-insertion-type m) (set-marker-insertion-type m t) (progn (insert "x") (marker-position m))))) ; => ((nil t 3) 3 "axb")
(in "abcd" 2 (list (mark t) (progn (set-mark 4) (insert "x") (mark t)) (marker-position (mark-marker t)))) ; => ((nil 5 5) 3 "axbcd")
(in "abcd" 4 (set-mark 2) (list (region-beginning) (region-end))) ; => ((2 4) 4 "abcd")
(in "abcd" 4 (region-end)) ; => error: error
