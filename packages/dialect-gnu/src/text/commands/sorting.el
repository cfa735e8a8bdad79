;;; Putting the lines of a region in another order  -*- lexical-binding: t -*-

(defun internal--rearrange-lines (beg end arrange)
  "Put what ARRANGE makes of a list of the lines from BEG to END in their place."
  (let* ((start (min beg end))
         (stop (max beg end))
         (last (if (and (< start stop) (eq (char-before stop) ?\n)) (1- stop) stop))
         (text (mapconcat #'identity (funcall arrange (split-string (buffer-substring start last) "\n")) "\n")))
    (internal--replace-text start last text)))

(defun internal--sort-lines-by (key less reverse beg end)
  (internal--rearrange-lines
   beg end
   (lambda (lines)
     (mapcar #'cdr (sort (mapcar (lambda (line) (cons (funcall key line) line)) lines)
                         (lambda (a b)
                           (if reverse (funcall less (car b) (car a)) (funcall less (car a) (car b)))))))))

(defun internal--sort-key (text)
  (if sort-fold-case (downcase text) text))

(defun internal--sort-field (field line)
  (let* ((fields (split-string line))
         (index (if (< field 0) (+ (length fields) field) (1- field))))
    (or (and (>= index 0) (nth index fields))
        (error "Line has too few fields: %s" line))))

(defun sort-lines (reverse beg end)
  "Sort the lines from BEG to END, or with REVERSE in falling order.  See `sort-fold-case'."
  (internal--sort-lines-by #'internal--sort-key #'string< reverse beg end))

(defun sort-fields (field beg end)
  "Sort the lines from BEG to END by their FIELDth words.  A negative FIELD counts from the right."
  (internal--sort-lines-by (lambda (line) (internal--sort-key (internal--sort-field field line)))
                           #'string< nil beg end))

(defun sort-numeric-fields (field beg end)
  "Like `sort-fields', for fields that are numbers."
  (internal--sort-lines-by (lambda (line) (if (equal line "") 0 (string-to-number (internal--sort-field field line))))
                           #'< nil beg end))

(defun reverse-region (beg end)
  "Turn the order of the whole lines from BEG to END round."
  (save-excursion
    (let ((start (progn (goto-char (min beg end)) (if (bolp) (point) (line-beginning-position 2))))
          (stop (progn (goto-char (max beg end)) (if (eolp) (point) (line-beginning-position)))))
      (when (< stop start) (user-error "There are no full lines in the region"))
      (internal--rearrange-lines start stop #'nreverse))))

(defun delete-duplicate-lines (beg end &optional reverse adjacent keep-blanks _interactive)
  "Delete the lines from BEG to END that repeat an earlier one, or with REVERSE a later.  Return how many.
ADJACENT deletes only those next to their like, and KEEP-BLANKS spares empty ones."
  (let ((seen (make-hash-table :test #'equal)) (count 0) kept)
    (internal--rearrange-lines
     beg end
     (lambda (lines)
       (dolist (line (if reverse (nreverse lines) lines))
         (if (and (if adjacent (equal line (car kept)) (gethash line seen))
                  (not (and keep-blanks (equal line ""))))
             (setq count (1+ count))
           (puthash line t seen)
           (push line kept)))
       (if reverse kept (nreverse kept))))
    count))
