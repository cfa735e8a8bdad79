;;; rot13.el --- The cipher that moves each letter halfway around the alphabet  -*- lexical-binding: t -*-

(defun rot13-string (string)
  "Return STRING with each ASCII letter moved by 13."
  (concat (mapcar (lambda (char)
                    (let ((first (cond ((<= ?a char ?z) ?a) ((<= ?A char ?Z) ?A))))
                      (if first (+ first (% (+ (- char first) 13) 26)) char)))
                  string)))

(defun rot13-region (start end)
  "Do as `rot13-string' does to the text from START to END."
  (save-excursion (goto-char start) (insert (rot13-string (delete-and-extract-region start end)))))

(defun rot13 (object &optional start end)
  "Do as `rot13-string' does to OBJECT: a string, or a buffer from START to END."
  (if (bufferp object) (with-current-buffer object (rot13-region start end)) (rot13-string object)))
