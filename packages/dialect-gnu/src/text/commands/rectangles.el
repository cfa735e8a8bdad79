;;; Columns of text, and motion that keeps to one  -*- lexical-binding: t -*-

(defun next-line (&optional arg _try-vscroll)
  "Go ARG lines down, to the same column or as near it as the line allows."
  (let* ((count (or arg 1))
         (column (current-column))
         (wanted (+ (line-number-at-pos) count)))
    (forward-line count)
    (unless (= (line-number-at-pos) wanted)
      (signal (if (< count 0) 'beginning-of-buffer 'end-of-buffer) nil))
    (move-to-column column)
    nil))

(defun previous-line (&optional arg _try-vscroll)
  "Like `next-line', upwards."
  (next-line (- (or arg 1))))

(defun internal--map-rectangle (function start end)
  "Return what FUNCTION makes of the left and right columns, on each line of the rectangle from START to END."
  (save-excursion
    (let* ((columns (mapcar (lambda (corner) (goto-char corner) (current-column)) (list start end)))
           (lines (1+ (abs (- (line-number-at-pos end) (line-number-at-pos start))))))
      (goto-char (min start end))
      (cl-loop repeat lines
               collect (funcall function (apply #'min columns) (apply #'max columns))
               do (forward-line)))))

(defun internal--rectangle-row (take start end)
  (internal--map-rectangle (lambda (left right)
                             (let ((from (progn (move-to-column left) (point))))
                               (move-to-column right)
                               (string-pad (funcall take from (point)) (- right left))))
                           start end))

(defun extract-rectangle (start end)
  "Return the rows of the rectangle with corners at START and END, as strings of one length."
  (internal--rectangle-row #'buffer-substring start end))

(defun delete-extract-rectangle (start end &optional _fill)
  "Like `extract-rectangle', and delete the rectangle."
  (internal--rectangle-row #'delete-and-extract-region start end))

(defun delete-rectangle (start end &optional _fill)
  "Delete the rectangle with corners at START and END."
  (delete-extract-rectangle start end)
  nil)

(defun insert-rectangle (rectangle)
  "Insert the strings of RECTANGLE below each other, from point's column on."
  (let ((column (current-column)))
    (push-mark nil t)
    (while rectangle
      (insert (pop rectangle))
      (when rectangle
        (forward-line)
        (unless (bolp) (insert "\n"))
        (move-to-column column t)))))
