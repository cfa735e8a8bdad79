;;; Swapping neighbouring pieces of text  -*- lexical-binding: t -*-

(defun internal--transpose (move count)
  "Drag the piece before point past COUNT others. MOVE goes over a number of pieces."
  (let* ((origin (point))
         (over (lambda (count)
                 (let ((far (progn (funcall move count) (point))))
                   (funcall move (- count))
                   (cons (min far (point)) (max far (point))))))
         (own (funcall over -1))
         (others (progn (when (< count 0) (goto-char (car own))) (funcall over count))))
    (unless (or (<= (cdr own) (car others)) (<= (cdr others) (car own)))
      (goto-char origin)
      (error "There are not two things to transpose"))
    (transpose-regions (car own) (cdr own) (car others) (cdr others))
    (goto-char (if (< count 0) (+ (car others) (- (cdr own) (car own))) (cdr others)))))

(defun transpose-chars (arg)
  "Drag the character before point past ARG others. With nil at the end of a line, swap the last two."
  (when (and (null arg) (eolp) (not (bobp))) (backward-char))
  (internal--transpose #'forward-char (prefix-numeric-value arg)))

(defun transpose-words (arg)
  "Drag the word at or before point past ARG others."
  (internal--transpose #'forward-word arg))

(defun transpose-sexps (arg &optional _interactive)
  "Drag the expression before point past ARG others."
  (internal--transpose #'forward-sexp arg))

(defun transpose-lines (arg)
  "Drag the line before point's past ARG others."
  (internal--transpose (lambda (count)
                         (forward-line count)
                         (unless (bolp) (insert "\n")))
                       arg))
