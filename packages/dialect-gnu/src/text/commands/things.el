;;; The word, line or expression at point  -*- lexical-binding: t -*-

(defun forward-sentence (&optional arg)
  "Move point to the end of ARG sentences, or back to their start."
  (let ((end (concat "\\([.?!…][]\"'”’)}»›]*\\)\\(?:$\\|\t\\| " (if sentence-end-double-space "\\(?: \\|$\\)" "") "\\)[ \t\n]*")))
    (setq arg (or arg 1))
    (dotimes (_ (abs arg))
      (if (> arg 0)
          (let ((limit (save-excursion (skip-chars-forward " \t\n") (forward-paragraph) (skip-chars-backward "\n") (point))))
            (goto-char (if (re-search-forward end (max limit (point)) t) (match-end 1) limit)))
        (skip-chars-backward " \t\n")
        (let ((from (point)) start)
          (backward-paragraph)
          (skip-chars-forward " \t\n")
          (setq start (point))
          (while (and (re-search-forward end nil t) (< (point) from))
            (setq start (point)))
          (goto-char start))))
    (point)))

(defun backward-sentence (&optional arg)
  "Like `forward-sentence', backwards."
  (forward-sentence (- (or arg 1))))

(defun forward-thing (thing &optional n)
  "Move point over N of THING, by its property `forward-op' or the function `forward-THING'."
  (funcall (or (get thing 'forward-op)
               (let ((mover (intern-soft (format "forward-%s" thing))))
                 (if (functionp mover) mover (error "Can't determine how to move over a %s" thing))))
           (or n 1)))

(defun internal--thing-around (thing at backwards)
  "Return the ends of the THING that starts, or with BACKWARDS ends, nearest to AT, if it touches AT."
  (let ((to-end (or (get thing 'end-op) (lambda () (forward-thing thing 1))))
        (to-start (or (get thing 'beginning-op) (lambda () (forward-thing thing -1)))))
    (goto-char at)
    (ignore-errors
      (unless backwards (funcall to-end))
      (let* ((end (progn (funcall to-start) (funcall to-end) (point)))
             (start (progn (funcall to-start) (point))))
        (and (<= start at end) (< start end) (cons start end))))))

(defun bounds-of-thing-at-point (thing)
  "Return a cons of the ends of the THING at point, or nil.
THING is `word', `symbol', `line', `sexp', `list', `sentence', `paragraph', `defun' or any for `forward-thing'."
  (save-excursion
    (cond ((get thing 'bounds-of-thing-at-point) (funcall (get thing 'bounds-of-thing-at-point)))
          ((and (eq thing 'line) (not (and (eobp) (bolp)))) (cons (line-beginning-position) (line-beginning-position 2)))
          ((eq thing 'list)
           (ignore-errors
             (unless (looking-at-p "\\s(") (backward-up-list))
             (cons (point) (scan-sexps (point) 1))))
          ((eq thing 'defun)
           (end-of-defun)
           (let ((end (point))) (and (beginning-of-defun) (cons (point) end))))
          (t (let ((at (point)))
               (or (internal--thing-around thing at nil) (internal--thing-around thing at t)))))))

(defun thing-at-point (thing &optional no-properties)
  "Return the text of the THING at point, or nil.  See `bounds-of-thing-at-point'; `number' gives a number."
  (cond ((get thing 'thing-at-point) (funcall (get thing 'thing-at-point)))
        ((eq thing 'number) (number-at-point))
        (t (let ((ends (bounds-of-thing-at-point thing)))
             (and ends (funcall (if no-properties #'buffer-substring-no-properties #'buffer-substring)
                                (car ends) (cdr ends)))))))

(defun symbol-at-point ()
  "Return the symbol at point, or nil."
  (let ((name (thing-at-point 'symbol t)))
    (and name (intern name))))

(defun sexp-at-point ()
  "Return the expression at point, or nil."
  (ignore-errors (car (read-from-string (thing-at-point 'sexp t)))))

(defun number-at-point ()
  "Return the decimal number at point, or nil."
  (save-excursion
    (let ((at (point)) found)
      (skip-chars-backward "-0-9.")
      (while (and (not found) (re-search-forward "-?[0-9]+\\.?[0-9]*" (line-end-position) t))
        (setq found (and (<= (match-beginning 0) at (point)) (string-to-number (match-string 0)))))
      found)))

(defun word-at-point (&optional no-properties)
  "Return the word at point, or nil, and with NO-PROPERTIES as plain text."
  (thing-at-point 'word no-properties))
