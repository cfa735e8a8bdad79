;;; Work on all the matches or lines of a region  -*- lexical-binding: t -*-

(defun internal--over-matches (regexp start end action)
  "Call ACTION at START, or point, with a marker at END.  A capital in REGEXP makes case matter."
  (let ((case-fold-search
         (and case-fold-search (or (not search-upper-case) (isearch-no-upper-case-p regexp t))))
        (from (or start (point)))
        (to (or end (point-max))))
    (save-excursion
      (goto-char (min from to))
      (funcall action (copy-marker (max from to))))))

(defun how-many (regexp &optional rstart rend _interactive)
  "Return the number of matches for REGEXP from RSTART, or point, to REND."
  (internal--over-matches
   regexp rstart rend
   (lambda (limit)
     (let ((count 0))
       (while (and (< (point) limit) (re-search-forward regexp limit t))
         (when (and (= (match-beginning 0) (point)) (not (eobp)))
           (forward-char))
         (setq count (1+ count)))
       count))))

(defun count-matches (regexp &optional rstart rend interactive)
  "Do what `how-many' does."
  (how-many regexp rstart rend interactive))

(defun internal--start-of-match-lines ()
  (save-excursion (goto-char (match-beginning 0)) (line-beginning-position)))

(defun flush-lines (regexp &optional rstart rend _interactive)
  "Delete each line that a match for REGEXP touches, from RSTART or point to REND.  Return how many."
  (internal--over-matches
   regexp rstart rend
   (lambda (limit)
     (let ((count 0))
       (while (and (< (point) limit) (re-search-forward regexp limit t))
         (delete-region (internal--start-of-match-lines) (line-beginning-position 2))
         (setq count (1+ count)))
       count))))

(defun keep-lines (regexp &optional rstart rend _interactive)
  "Of the whole lines from RSTART or point to REND, delete those that no match for REGEXP touches."
  (internal--over-matches
   regexp rstart rend
   (lambda (limit)
     (save-excursion (goto-char limit) (unless (eobp) (set-marker limit (line-beginning-position))))
     (unless (bolp) (forward-line 1))
     (while (< (point) limit)
       (let ((from (point)))
         (if (not (re-search-forward regexp limit t))
             (delete-region from limit)
           (let ((start (internal--start-of-match-lines)))
             (forward-line 1)
             (delete-region from start))))))))

(defun delete-matching-lines (regexp &optional rstart rend interactive)
  "Do what `flush-lines' does."
  (flush-lines regexp rstart rend interactive))

(defun delete-non-matching-lines (regexp &optional rstart rend interactive)
  "Do what `keep-lines' does."
  (keep-lines regexp rstart rend interactive))

(defun internal--replace-in-region (regexp replacement literal start end)
  (when (and start (< start (point-min))) (error "Start before start of buffer"))
  (when (and end (> end (point-max))) (error "End after end of buffer"))
  (save-excursion
    (let ((limit (copy-marker (or end (point-max)))) (count 0) (case-fold-search nil) (more t))
      (goto-char (or start (point)))
      (while (and more (re-search-forward regexp limit t))
        (let ((empty (= (match-beginning 0) (point))))
          (replace-match replacement t literal)
          (setq count (1+ count) more (< (point) limit))
          (when (and empty more) (forward-char))))
      (and (> count 0) count))))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Put REPLACEMENT for each match of REGEXP from START or point to END.  Return how many, or nil for none."
  (internal--replace-in-region regexp replacement nil start end))

(defun replace-string-in-region (string replacement &optional start end)
  "Like `replace-regexp-in-region', with STRING and REPLACEMENT taken as they stand."
  (internal--replace-in-region (regexp-quote string) replacement t start end))

(defun internal--convert-region (beg end convert)
  "Put what CONVERT makes of the text from BEG to END in its place, and return the new length."
  (let ((text (funcall convert (buffer-substring-no-properties beg end))))
    (internal--replace-text beg end text)
    (length text)))

(defun base64-encode-region (beg end &optional no-line-break)
  "Change the text from BEG to END as `base64-encode-string' would, and return its new length."
  (internal--convert-region beg end (lambda (text) (base64-encode-string text no-line-break))))

(defun base64url-encode-region (beg end &optional no-pad)
  "Change the text from BEG to END as `base64url-encode-string' would, and return its new length."
  (internal--convert-region beg end (lambda (text) (base64url-encode-string text no-pad))))

(defun base64-decode-region (beg end &optional base64url)
  "Change the text from BEG to END as `base64-decode-string' would, and return its new length."
  (internal--convert-region beg end (lambda (text) (base64-decode-string text base64url))))

(defun buffer-hash (&optional buffer-or-name)
  "Return the SHA-1 of all the text of BUFFER-OR-NAME, in hexadecimal."
  (with-current-buffer (or buffer-or-name (current-buffer))
    (secure-hash 'sha1 (encode-coding-string (without-restriction (buffer-string)) 'utf-8))))

(defun internal--replace-forward (regexp replacement literal delimited start end)
  (let (last)
    (internal--over-matches
     regexp start end
     (lambda (limit)
       (when delimited (setq regexp (concat "\\b\\(?:" regexp "\\)\\b")))
       (while (and (< (point) limit) (re-search-forward regexp limit t))
         (let ((is-empty (= (match-beginning 0) (point))))
           (replace-match replacement (not case-fold-search) literal)
           (setq last (point))
           (when (and is-empty (not (eobp))) (forward-char))))))
    (when last (goto-char last))
    nil))

(defun replace-regexp (regexp replacement &optional delimited start end)
  "Replace each match for REGEXP from START, or point, to END, as `replace-match' does. DELIMITED means whole words."
  (internal--replace-forward regexp replacement nil delimited start end))

(defun replace-string (text replacement &optional delimited start end)
  "Like `replace-regexp' with DELIMITED, START and END, but TEXT and REPLACEMENT stand for themselves."
  (internal--replace-forward (regexp-quote text) replacement t delimited start end))

(defun isearch-no-upper-case-p (text is-regexp)
  "Return t if TEXT has no capital. If IS-REGEXP, one after a backslash does not count."
  (let ((plain (if is-regexp (replace-regexp-in-string "\\\\." "" text) text)))
    (equal plain (downcase plain))))

(defun perform-replace (from replacement query is-regexp delimited &optional _count _map start end _backward _pieces)
  "Do `replace-regexp' if IS-REGEXP, and else `replace-string', on FROM, REPLACEMENT, DELIMITED, START and END.
QUERY must be nil, since there is no display to ask on."
  (when query (error "‘perform-replace’ needs a display to ask, and xelisp has none"))
  (funcall (if is-regexp #'replace-regexp #'replace-string) from replacement delimited start end))
