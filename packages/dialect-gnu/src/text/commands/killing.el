;;; The mark, the region and the kill ring  -*- lexical-binding: t -*-

(defun mark (&optional _force)
  "Return the position of the mark, or nil if it is not set."
  (marker-position (mark-marker)))

(defun set-mark (pos)
  "Put the mark at POS and make the region active.  Nil unsets the mark."
  (set-marker (mark-marker) pos)
  (setq mark-active (and pos t))
  nil)

(defun push-mark (&optional location _nomsg activate)
  "Put the mark at LOCATION or point, and keep the old one in `mark-ring'.
With `transient-mark-mode', the region becomes active only if ACTIVATE is non-nil."
  (when (mark t)
    (push (copy-marker (mark-marker)) mark-ring))
  (set-marker (mark-marker) (or location (point)))
  (when (or activate (not transient-mark-mode))
    (setq mark-active t))
  nil)

(defun pop-mark ()
  "Put the mark where it was before, and make the region inactive."
  (when mark-ring
    (setq mark-ring (append mark-ring (list (copy-marker (mark-marker)))))
    (set-marker (mark-marker) (pop mark-ring)))
  (deactivate-mark))

(defun activate-mark (&optional _no-tmm)
  "Make the region active, if the mark is set."
  (when (mark t)
    (setq mark-active t)
    (unless transient-mark-mode
      (setq-local transient-mark-mode 'lambda))
    nil))

(defun deactivate-mark (&optional force)
  "Make the region inactive.  Without `transient-mark-mode', only FORCE does."
  (when (or force (region-active-p))
    (when (eq transient-mark-mode 'lambda)
      (kill-local-variable 'transient-mark-mode))
    (setq mark-active nil)))

(defun region-active-p ()
  "Return t if the region is active, and `transient-mark-mode' is on."
  (and transient-mark-mode mark-active (mark t) t))

(defun use-region-p ()
  "Return t if the region is active and not empty."
  (and (region-active-p) (< (region-beginning) (region-end))))

(defun internal--region-mark ()
  (let ((mark (or (mark t) (error "The mark is not set now, so there is no region"))))
    (max (point-min) (min mark (point-max)))))

(defun region-beginning ()
  "Return the lesser of point and the mark."
  (min (point) (internal--region-mark)))

(defun region-end ()
  "Return the greater of point and the mark."
  (max (point) (internal--region-mark)))

(defun region-bounds ()
  "Return a list of one cons, of the ends of the region."
  (list (cons (region-beginning) (region-end))))

(defun exchange-point-and-mark (&optional _arg)
  "Put the mark where point is, and point where the mark was."
  (let ((mark (or (mark t) (user-error "No mark set in this buffer"))))
    (set-mark (point))
    (goto-char mark)
    nil))

(defun mark-whole-buffer ()
  "Put point at the start of the buffer, and the mark at its end."
  (push-mark)
  (push-mark (point-max) nil t)
  (goto-char (point-min)))

(defmacro save-mark-and-excursion (&rest body)
  "Like `save-excursion', but bring back the mark too."
  (let ((mark (make-symbol "mark")) (active (make-symbol "active")))
    `(let ((,mark (copy-marker (mark-marker))) (,active mark-active))
       (unwind-protect (save-excursion ,@body)
         (set-marker (mark-marker) ,mark)
         (setq mark-active ,active)))))

(defun filter-buffer-substring (beg end &optional delete)
  "Return the text from BEG to END.  With DELETE, delete it too."
  (if delete (delete-and-extract-region beg end) (buffer-substring beg end)))

(defun kill-new (string &optional replace)
  "Put STRING at the front of `kill-ring', or with REPLACE in place of what is there."
  (setq kill-ring (cons string (if replace (cdr kill-ring) kill-ring)))
  (let ((last (nthcdr (1- kill-ring-max) kill-ring)))
    (when last (setcdr last nil)))
  (setq kill-ring-yank-pointer kill-ring)
  nil)

(defun kill-append (string before-p)
  "Add STRING to the end of the latest kill, or with BEFORE-P to its start."
  (kill-new (if before-p (concat string (car kill-ring)) (concat (car kill-ring) string)) t))

(defun current-kill (n &optional do-not-move)
  "Return the kill N after the one to yank, and unless DO-NOT-MOVE, make it the one."
  (unless kill-ring (error "Kill ring is empty"))
  (let* ((size (length kill-ring))
         (tail (nthcdr (mod (- n (length kill-ring-yank-pointer)) size) kill-ring)))
    (unless do-not-move (setq kill-ring-yank-pointer tail))
    (car tail)))

(defun copy-region-as-kill (beg end &optional _region)
  "Put the text from BEG to END in `kill-ring'.  After a kill command, add it to that kill."
  (if (and (boundp 'last-command) (eq (symbol-value 'last-command) 'kill-region))
      (kill-append (buffer-substring beg end) (< end beg))
    (kill-new (buffer-substring beg end))))

(defun kill-ring-save (beg end &optional region)
  "Do what `copy-region-as-kill' does."
  (copy-region-as-kill beg end region))

(defun kill-region (beg end &optional _region)
  "Delete the text from BEG to END, and put it in `kill-ring'."
  (copy-region-as-kill beg end)
  (delete-region beg end))

(defun yank (&optional arg)
  "Insert the latest kill, or the ARGth, and leave the mark at its start."
  (push-mark)
  (insert (current-kill (if (integerp arg) (1- arg) 0))))

(defun internal--kill-over (move count)
  (kill-region (point) (save-excursion (funcall move count) (point))))

(defun kill-word (arg)
  "Kill the text up to the end of ARG words."
  (internal--kill-over #'forward-word arg))

(defun backward-kill-word (arg)
  "Kill the text back to the start of ARG words."
  (kill-word (- arg)))

(defun kill-sexp (&optional arg _interactive)
  "Kill the text up to the end of ARG balanced expressions."
  (internal--kill-over #'forward-sexp (or arg 1)))

(defun backward-kill-sexp (&optional arg _interactive)
  "Kill the text back to the start of ARG balanced expressions."
  (kill-sexp (- (or arg 1))))

(defun kill-line (&optional arg)
  "Kill the rest of the line, with its newline if the rest is blank.  With ARG, kill that many lines."
  (cond (arg (internal--kill-over #'forward-line arg))
        ((eobp) (signal 'end-of-buffer nil))
        ((or (looking-at-p "[ \t]*$") (and kill-whole-line (bolp))) (kill-line 1))
        (t (kill-region (point) (line-end-position)))))

(defun kill-whole-line (&optional arg)
  "Kill ARG whole lines, from point's on.  With 0, leave the newline; with less, go backwards."
  (setq arg (or arg 1))
  (cond ((and (> arg 0) (eobp) (bolp)) (signal 'end-of-buffer nil))
        ((> arg 0) (kill-region (line-beginning-position) (line-beginning-position (1+ arg))))
        ((= arg 0) (kill-region (line-beginning-position) (line-end-position)))
        (t (kill-region (line-end-position) (line-end-position (1+ arg))))))

(defun zap-to-char (arg char)
  "Kill from point through the ARGth CHAR after it, or before it if ARG is negative."
  (kill-region (point) (search-forward (string char) nil nil arg)))
