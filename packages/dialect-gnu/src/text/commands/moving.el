;;; Motion by larger units, and narrowing for a while  -*- lexical-binding: t -*-

(defun beginning-of-buffer (&optional _arg)
  "Move point to the start of the buffer, and leave the mark where it was."
  (push-mark)
  (goto-char (point-min))
  nil)

(defun end-of-buffer (&optional _arg)
  "Move point to the end of the buffer, and leave the mark where it was."
  (push-mark)
  (goto-char (point-max))
  nil)

(defun goto-line (line &optional _buffer _relative)
  "Move point to the start of LINE, counting from 1."
  (goto-char (point-min))
  (forward-line (1- line)))

(defun count-words (start end &optional _totals)
  "Return the number of words from START to END."
  (count-matches "\\sw+" start end))

(defun forward-symbol (arg)
  "Move point over ARG symbols: runs of characters of words and symbols."
  (if (>= arg 0)
      (re-search-forward "\\(?:\\sw\\|\\s_\\)+" nil 'move arg)
    (dotimes (_ (- arg))
      (skip-syntax-backward "^w_")
      (skip-syntax-backward "w_"))))

(defun forward-whitespace (arg)
  "Move point over ARG runs of spaces and tabs.  A newline counts as one."
  (if (>= arg 0)
      (re-search-forward "[ \t]+\\|\n" nil 'move arg)
    (dotimes (_ (- arg))
      (when (and (re-search-backward "[ \t\n]" nil 'move) (not (eolp)))
        (skip-chars-backward " \t")))))

(defun forward-paragraph (&optional arg)
  "Move point to the end of ARG paragraphs, or back to their start.  Return how many were missing."
  (setq arg (or arg 1))
  (while (and (> arg 0) (not (eobp)))
    (beginning-of-line)
    (while (and (not (eobp)) (looking-at-p paragraph-separate))
      (forward-line 1))
    (unless (eobp) (setq arg (1- arg)))
    (forward-line 1)
    (while (not (or (eobp) (looking-at-p paragraph-start)))
      (forward-line 1)))
  (while (and (< arg 0) (not (bobp)))
    (backward-char)
    (beginning-of-line)
    (while (and (not (bobp)) (looking-at-p paragraph-separate))
      (forward-line -1))
    (unless (looking-at-p paragraph-separate) (setq arg (1+ arg)))
    (while (not (or (bobp) (looking-at-p paragraph-start)))
      (forward-line -1))
    (when (and (looking-at-p paragraph-separate) (not (eolp)) (not (bobp)))
      (forward-line 1)))
  arg)

(defun backward-paragraph (&optional arg)
  "Like `forward-paragraph', backwards."
  (forward-paragraph (- (or arg 1))))

(defun down-list (&optional arg _interactive)
  "Move point into ARG levels of parentheses: forward, or back if ARG is negative."
  (let ((step (if (< (or arg 1) 0) -1 1)))
    (dotimes (_ (abs (or arg 1)))
      (goto-char (or (scan-lists (point) step -1) (if (> step 0) (point-max) (point-min)))))))

(defun up-list (&optional arg escape-strings _no-syntax-crossing)
  "Move point out of ARG levels of parentheses: forward, or back if ARG is negative.
With ESCAPE-STRINGS, a string counts as a level."
  (let ((step (if (< (or arg 1) 0) -1 1)))
    (dotimes (_ (abs (or arg 1)))
      (let ((state (and escape-strings (syntax-ppss))))
        (goto-char (cond ((not (ppss-string-terminator state)) (scan-lists (point) step 1))
                         ((< step 0) (ppss-comment-or-string-start state))
                         (t (scan-sexps (ppss-comment-or-string-start state) 1))))))))

(defun backward-up-list (&optional arg escape-strings no-syntax-crossing)
  "Like `up-list', backwards."
  (up-list (- (or arg 1)) escape-strings no-syntax-crossing))

(defun beginning-of-defun (&optional arg)
  "Move point back to the ARGth line that starts with an open parenthesis.  Return t if there is one."
  (setq arg (or arg 1))
  (if beginning-of-defun-function
      (funcall beginning-of-defun-function arg)
    (let ((left (abs arg)))
      (while (and (> left 0)
                  (progn (when (and (< arg 0) (not (eobp))) (forward-char))
                         (re-search-backward "^\\s(" nil 'move (if (< arg 0) -1 1))))
        (beginning-of-line)
        (unless (syntax-ppss-context (syntax-ppss))
          (setq left (1- left))))
      (= left 0))))

(defun end-of-defun (&optional arg _interactive)
  "Move point past the end of ARG top-level lists, and past a newline after the last."
  (dotimes (_ (or arg 1))
    (goto-char (or (syntax-ppss-toplevel-pos (syntax-ppss)) (point)))
    (when (or (looking-at-p "^\\s(") (beginning-of-defun -1))
      (if end-of-defun-function (funcall end-of-defun-function) (forward-sexp))
      (skip-chars-forward " \t")
      (when (looking-at-p "\\s<\\|\n") (forward-line 1)))))

(defun check-parens ()
  "Signal an error if the buffer's parentheses or quotes are not balanced."
  (condition-case failure
      (scan-sexps (point-min) (point-max))
    (scan-error (goto-char (nth 2 failure))
                (user-error "Unmatched bracket or quote"))))

(defmacro with-restriction (start end &rest body)
  "Evaluate BODY with the buffer narrowed from START to END."
  `(save-restriction (narrow-to-region ,start ,end) ,@(if (eq (car body) :label) (cddr body) body)))

(defmacro without-restriction (&rest body)
  "Evaluate BODY with all of the buffer accessible."
  `(save-restriction (widen) ,@(if (eq (car body) :label) (cddr body) body)))

(defmacro combine-after-change-calls (&rest body)
  "Evaluate BODY.  The hooks run for each change, as they would without this."
  `(progn ,@body))

(defmacro atomic-change-group (&rest body)
  "Evaluate BODY, and if it does not end normally, give the buffer its old text back."
  `(internal--atomically (lambda () ,@body)))

(defun internal--atomically (change)
  (let ((buffer (current-buffer)) (point (point)) (old (without-restriction (buffer-string))))
    (unwind-protect (prog1 (funcall change) (setq old nil))
      (when (and old (buffer-live-p buffer))
        (with-current-buffer buffer
          (without-restriction
            (internal--replace-contents old)
            (unless (equal-including-properties old (buffer-string))
              (pcase-dolist (`(,from ,to ,properties) (or (object-intervals old) `((0 ,(length old) nil))))
                (set-text-properties (1+ from) (1+ to) properties))))
          (goto-char point))))))

(defun replace-buffer-contents (source &optional _max-secs _max-costs)
  "Make the accessible text that of the buffer SOURCE.  What stays the same keeps its markers and properties."
  (when (eq (get-buffer source) (current-buffer))
    (error "Cannot replace a buffer with itself"))
  (save-excursion (internal--replace-contents (with-current-buffer source (buffer-string))))
  t)

(defun replace-region-contents (beg end replace-fn &optional _max-secs _max-costs)
  "Narrow from BEG to END, and make the text what REPLACE-FN gives: a string or a buffer."
  (save-excursion
    (with-restriction beg end
      (let ((new (funcall replace-fn)))
        (if (bufferp new) (replace-buffer-contents new) (internal--replace-contents new) t)))))

(defun remove-overlays (&optional beg end name val)
  "Take the overlays whose property NAME is VAL off the text from BEG to END."
  (let ((from (min (or beg (point-min)) (or end (point-max))))
        (to (max (or beg (point-min)) (or end (point-max)))))
    (dolist (overlay (overlays-in from to))
      (when (or (null name) (eq (overlay-get overlay name) val))
        (let ((start (overlay-start overlay)) (stop (overlay-end overlay)))
          (when (and (< start from) (> stop to))
            (move-overlay (copy-overlay overlay) start from))
          (cond ((> stop to) (move-overlay overlay to stop))
                ((< start from) (move-overlay overlay start from))
                (t (delete-overlay overlay))))))))

(defun forward-same-syntax (&optional arg)
  "Go over ARG runs of characters of one syntax class, backwards if ARG is negative."
  (dotimes (_ (abs (or arg 1)))
    (if (< (or arg 1) 0)
        (skip-syntax-backward (string (char-syntax (char-before))))
      (skip-syntax-forward (string (char-syntax (char-after)))))))
