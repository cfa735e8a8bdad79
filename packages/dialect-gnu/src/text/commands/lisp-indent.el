;;; Indenting Lisp code  -*- lexical-binding: t -*-

(defun internal--lisp-items (open limit)
  "Return the positions of the items between the bracket at OPEN and LIMIT, in order."
  (let (starts)
    (goto-char (1+ open))
    (while (progn (forward-comment (buffer-size)) (< (point) limit))
      (push (point) starts)
      (if (looking-at-p "\\?\\s-") (forward-char) (forward-sexp)))
    (nreverse starts)))

(defun internal--lisp-column (open limit)
  "Return the column for an item at LIMIT, in the list that starts at OPEN."
  (let* ((items (internal--lisp-items open limit))
         (column-at (lambda (position) (goto-char position) (current-column)))
         (line-of (lambda (position) (goto-char position) (line-beginning-position)))
         (base (funcall column-at open))
         (name (and items (goto-char (car items)) (looking-at "\\(?:\\sw\\|\\s_\\)+") (match-string 0)))
         (header (and name (pp--header-size (intern name))))
         (last-line (and items (funcall line-of (car (last items))))))
    (cond ((null items) (1+ base))
          ((and header (= (length items) (1+ header))) (+ base 2))
          ((and header (<= (length items) header)) (+ base 4))
          ((> last-line (car items))
           (funcall column-at (seq-find (lambda (position) (>= position last-line)) items)))
          ((and name (not header) (string-prefix-p "def" name)) (+ base 2))
          (t (funcall column-at (or (and name (cadr items)) (car items)))))))

(defun lisp-indent-line (&optional _indent)
  "Indent point's line as Lisp code, unless it starts in a string or with three semicolons."
  (let ((column (save-excursion
                  (back-to-indentation)
                  (let* ((start (point))
                         (state (parse-partial-sexp (point-min) start)))
                    (goto-char start)
                    (cond ((or (nth 3 state) (looking-at-p ";;;")) nil)
                          ((nth 1 state) (internal--lisp-column (nth 1 state) start))
                          (t 0))))))
    (when column
      (save-excursion (indent-line-to column))
      (when (< (current-column) column) (back-to-indentation)))))

(defun indent-sexp (&optional end)
  "Indent each line but the first of the expression after point, or of the text as far as END."
  (save-excursion
    (let ((limit (copy-marker (or end (scan-sexps (point) 1) (point)))))
      (with-syntax-table emacs-lisp-mode-syntax-table
        (while (progn (forward-line) (< (point) limit))
          (unless (eolp) (lisp-indent-line))))
      (set-marker limit nil))))

(defun pp-buffer ()
  "Lay out the buffer's Lisp data as `pp' would, and move point to its start."
  (goto-char (point-min))
  (with-syntax-table emacs-lisp-mode-syntax-table
    (while (not (eobp))
      (cond ((looking-at "[ \t]+\\(['`,@#^]*\\s(\\)")
             (replace-match (if (bolp) "\\1" "\n\\1") t))
            ((looking-at "\\(\\s)+\\)[ \t\n]*") (replace-match "\\1\n" t))
            ((eq (char-after) ?\") (forward-sexp))
            ((looking-at "\\\\.\\|;.*") (goto-char (match-end 0)))
            (t (forward-char)))))
  (goto-char (point-min))
  (indent-sexp (point-max)))
