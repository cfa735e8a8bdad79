;; Jobs of a given size. Each returns a function that does the work, and that returns what it made.
(defun scaling-numbers (size)
  (loop for i below size collect (% (* i 611953) size)))

(defun scaling-data (size)
  (mapcar (lambda (n) (list n (format "item %d" n))) (scaling-numbers size)))

(defun scaling-reading (size)
  (apply-partially #'read (prin1-to-string (scaling-data size))))

(defun scaling-printing (size)
  (apply-partially #'prin1-to-string (scaling-data size)))

(defun scaling-sorting (size)
  (apply-partially (lambda (items) (sort* (copy-sequence items) #'<)) (scaling-numbers size)))

(defun scaling-hashed-sets (size)
  (apply-partially #'set-exclusive-or (scaling-data size) (scaling-data (* 2 size)) :test #'equal))

(defun scaling-range-tables (size)
  (apply-partially (lambda (starts)
                     (let ((table (make-range-table)))
                       (dolist (start starts table)
                         (put-range-table (* 10 start) (+ (* 10 start) 5) start table))))
                   (scaling-numbers size)))

(defun scaling-buffer-edits (size)
  (apply-partially (lambda (lines)
                     (with-temp-buffer
                       (dotimes (i lines) (insert "some line\n"))
                       (goto-char (point-min))
                       (while (search-forward "some" nil t)
                         (point-marker)
                         (replace-match "another"))
                       (buffer-string)))
                   size))
