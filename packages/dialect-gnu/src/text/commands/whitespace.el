;;; Blanks, indentation and the case of words  -*- lexical-binding: t -*-

(defun open-line (n)
  "Insert N newlines after point."
  (save-excursion (newline n))
  nil)

(defun delete-line ()
  "Delete point's line, with its newline."
  (delete-region (line-beginning-position) (line-beginning-position 2)))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or with BACKWARD-ONLY those before it."
  (unless backward-only (skip-chars-forward " \t"))
  (delete-char (save-excursion (skip-chars-backward " \t"))))

(defun just-one-space (&optional n)
  "Leave N spaces, by default one, for the blanks around point.  A negative N deletes newlines too."
  (let ((blanks (if (< (or n 1) 0) " \t\n\r" " \t")))
    (skip-chars-forward blanks)
    (delete-char (save-excursion (skip-chars-backward blanks)))
    (insert-char ?\s (abs (or n 1)))))

(defun fixup-whitespace ()
  "Leave one space after point for the blanks around it, or none at the edge of a line or a list."
  (delete-horizontal-space)
  (unless (or (bolp) (eolp) (eq (char-syntax (char-after)) ?\)) (memq (char-syntax (char-before)) '(?\( ?')))
    (save-excursion (insert " "))))

(defun delete-indentation (&optional arg beg end)
  "Join point's line to the one before, or with ARG the next to it.  With BEG and END, join those lines."
  (let ((first (and beg (not arg) (save-excursion (goto-char beg) (line-end-position)))))
    (goto-char (if first end (line-beginning-position (if arg 2 1))))
    (beginning-of-line)
    (while (and (not (bobp)) (bolp)
                (progn (delete-char -1)
                       (when (and fill-prefix (looking-at (regexp-quote fill-prefix)))
                         (delete-char (length fill-prefix)))
                       (fixup-whitespace)
                       (and first (> (line-beginning-position) first))))
      (beginning-of-line))))

(defun join-line (&optional arg beg end)
  "Do what `delete-indentation' does."
  (delete-indentation arg beg end))

(defun delete-blank-lines ()
  "On a blank line, delete those around it, or itself if it is alone.  On another, delete those after it."
  (let* ((blank (save-excursion (beginning-of-line) (looking-at-p "[ \t]*$")))
         (start (save-excursion
                  (if (not blank) (forward-line 1)
                    (skip-chars-backward " \t\n")
                    (unless (bobp) (forward-line 1)))
                  (point)))
         (end (save-excursion
                (goto-char start)
                (skip-chars-forward " \t\n")
                (if (eobp) (point) (line-beginning-position)))))
    (if (or (not blank) (and (= start (line-beginning-position)) (= end (line-beginning-position 2))))
        (delete-region start (max start end))
      (delete-region (line-beginning-position 2) end)
      (delete-region start (line-beginning-position))
      (when (looking-at-p "[ \t]*\n\\'")
        (delete-region start (point-max))))))

(defun delete-trailing-whitespace (&optional start end)
  "Delete the blanks at the ends of the lines from START to END.
Without END, delete the empty lines at the end of the buffer too."
  (save-match-data
    (save-excursion
      (let ((limit (copy-marker (or end (point-max)))))
        (goto-char (or start (point-min)))
        (while (re-search-forward "[ \t\r]+$" limit t)
          (delete-region (match-beginning 0) (point))))
      (when (and (not end) delete-trailing-lines (= (goto-char (point-max)) (1+ (buffer-size)))
                 (< (skip-chars-backward "\n") -1))
        (delete-region (1+ (point)) (point-max)))))
  nil)

(defun ensure-empty-lines (&optional lines)
  "See that point is at the start of a line, after exactly LINES empty ones, by default one."
  (let ((newlines (- (save-excursion (skip-chars-backward "\n"))))
        (wanted (1+ (or lines 1))))
    (when (= (- (point) newlines) (point-min))
      (setq wanted (1- wanted)))
    (if (> newlines wanted) (delete-char (- wanted newlines)) (insert-char ?\n (- wanted newlines)))))

(defun indent-line-to (column)
  "Indent point's line to COLUMN, and leave point after the indentation."
  (back-to-indentation)
  (unless (= (current-column) column)
    (delete-region (line-beginning-position) (point))
    (indent-to column)))

(defun indent-to-column (column &optional minimum)
  "Do what `indent-to' does."
  (indent-to column minimum))

(defun indent-rigidly (start end arg &optional _interactive)
  "Move the lines that start from START to END by ARG columns to the right."
  (save-excursion
    (let ((limit (copy-marker end)))
      (goto-char start)
      (unless (bolp) (forward-line 1))
      (while (< (point) limit)
        (indent-line-to (if (looking-at-p "[ \t]*$") 0 (max 0 (+ (current-indentation) arg))))
        (forward-line 1)))))

(defun indent-relative (&optional _first-only _unindented-ok)
  "Indent to the next column at which a word of the last line that is not empty starts."
  (let ((column (current-column)))
    (indent-to (or (save-excursion
                     (beginning-of-line)
                     (when (re-search-backward "^." nil t)
                       (move-to-column column)
                       (skip-chars-forward "^ \t\n")
                       (skip-chars-forward " \t")
                       (unless (eolp) (current-column))))
                   (* tab-width (1+ (/ column tab-width)))))))

(defun indent-according-to-mode (&optional _inhibit-widen)
  "Indent point's line with `indent-line-function'.  By default it is indented as the line before."
  (if (not (eq indent-line-function 'indent-relative))
      (funcall indent-line-function)
    (let ((column (save-excursion (if (< (forward-line -1) 0) 0 (current-indentation)))))
      (if (> (current-column) (current-indentation))
          (save-excursion (indent-line-to column))
        (indent-line-to column)))))

(defun newline-and-indent (&optional arg)
  "Insert ARG newlines, and indent the new line."
  (delete-horizontal-space t)
  (newline arg)
  (indent-according-to-mode))

(defun indent-region (start end &optional column)
  "Indent each line from START to END that is not empty: to COLUMN, or else as the mode does."
  (save-excursion
    (if (and indent-region-function (not column))
        (funcall indent-region-function start end)
      (let ((limit (copy-marker end)))
        (goto-char start)
        (while (< (point) limit)
          (cond ((and (bolp) (eolp)))
                (column (indent-line-to column))
                (t (indent-according-to-mode)))
          (forward-line 1)))))
  nil)

(defun internal--respace (start end regexp)
  (save-excursion
    (let ((limit (copy-marker (max start end))))
      (goto-char (min start end))
      (while (re-search-forward regexp limit t)
        (let ((column (current-column)))
          (delete-region (match-beginning 0) (point))
          (indent-to column))))))

(defun untabify (start end &optional _arg)
  "Put spaces for the tabs from START to END."
  (let ((indent-tabs-mode nil))
    (internal--respace start end "\t+")))

(defun tabify (start end &optional _arg)
  "Put tabs for runs of spaces from START to END, where that moves no text."
  (let ((indent-tabs-mode t))
    (internal--respace start end "[ \t][ \t]+")))

(defun internal--recase-words (change count)
  (let ((end (save-excursion (forward-word count) (copy-marker (point)))))
    (funcall change (point) end)
    (when (> count 0) (goto-char end))
    nil))

(defun upcase-word (arg)
  "Put the next ARG words in capitals, and move over them.  A negative ARG changes those before point."
  (internal--recase-words #'upcase-region arg))

(defun downcase-word (arg)
  "Like `upcase-word', for small letters."
  (internal--recase-words #'downcase-region arg))

(defun capitalize-word (arg)
  "Like `upcase-word', for a capital and then small letters."
  (internal--recase-words #'capitalize-region arg))
