;;; Breaking paragraphs into lines  -*- lexical-binding: t -*-

(defun internal--fill-line-prefix ()
  "Return the blanks and marks, such as those of a quotation, that start point's line."
  (and (looking-at "[-–!|#%;>*·•‣⁃◦ \t]*") (match-string-no-properties 0)))

(defun internal--fill-guess-prefix ()
  "Return the prefix for the lines of the paragraph that is accessible."
  (goto-char (point-min))
  (let ((first (internal--fill-line-prefix)))
    (forward-line 1)
    (if (eobp)
        (if (string-match-p "\\`[ \t]*\\'" first) first (make-string (string-width first) ?\s))
      (let* ((second (internal--fill-line-prefix))
             (marks (mapconcat #'regexp-quote (split-string second) ".*"))
             (shared (compare-strings first nil nil second nil nil)))
        (if (string-match-p marks first) second (substring second 0 (1- (abs shared))))))))

(defun internal--fill-after-sentence-p ()
  (and sentence-end-double-space
       (save-excursion (skip-chars-backward "]\"'”’)}»›") (memq (char-before) '(?. ?? ?! ?…)))))

(defun internal--fill-join (start prefix nosqueeze)
  "Make one line of the text after START, with single spaces, or two after a sentence."
  (goto-char start)
  (let ((gap (concat "[ \t]*\\(\n[ \t]*"
                     (mapconcat (lambda (mark) (concat "\\(?:" (regexp-quote mark) "[ \t]*\\)?")) (split-string prefix) "")
                     "\\)" (unless nosqueeze "\\|[ \t]+"))))
    (while (re-search-forward gap nil t)
      (let ((from (match-beginning 0)) (to (point)) (broken (match-beginning 1)))
        (goto-char from)
        (let ((spaces (cond ((= to (point-max)) "")
                            ((and (or broken (> (- to from) 1)) (internal--fill-after-sentence-p)) "  ")
                            (t " "))))
          (if (equal spaces (buffer-substring-no-properties from to))
              (goto-char to)
            (delete-region from to)
            (insert-and-inherit spaces)))))))

(defun internal--fill-breakable-p ()
  "Whether a line may end at the blanks before point.  After a full stop and one space, it would end a sentence."
  (not (and sentence-end-double-space (eq (char-before (1- (point))) ?.) (not (eq (following-char) ?\s)))))

(defun internal--fill-find-break (start)
  "Move to the end of the last blanks after START that leave the line short enough, or else of the first."
  (when (< (point) start) (goto-char start))
  (let ((edge (point)))
    (skip-chars-forward " \t")
    (while (and (progn (skip-chars-backward "^ \t" start) (> (point) start))
                (not (internal--fill-breakable-p)))
      (skip-chars-backward " \t" start))
    (when (= (point) start)
      (goto-char edge)
      (while (and (re-search-forward "[ \t]+" nil 'move) (not (internal--fill-breakable-p)))))))

(defun internal--fill-break (start prefix)
  (while (progn (goto-char start)
                (move-to-column fill-column)
                (when (> (current-column) fill-column) (backward-char))
                (unless (eobp) (internal--fill-find-break start))
                (not (eobp)))
    (delete-horizontal-space)
    (insert-and-inherit "\n" prefix)
    (setq start (point))))

(defun fill-region-as-paragraph (from to &optional justify nosqueeze _squeeze-after)
  "Break the text from FROM to TO into lines that end before `fill-column', and return their prefix.
That is `fill-prefix', or is guessed.  NOSQUEEZE keeps runs of blanks.  JUSTIFY can only be nil or `left'."
  (unless (memq justify '(nil left none))
    (error "Only filling to the left margin is provided"))
  (let* ((end (copy-marker (max from to) t))
         (start (progn (goto-char (min from to)) (skip-chars-forward "\n" end) (point)))
         (line (line-beginning-position))
         (prefix fill-prefix))
    (save-match-data
      (with-restriction line (progn (goto-char end) (skip-chars-backward "\n" start) (point))
        (when (member prefix '(nil ""))
          (setq prefix (if adaptive-fill-mode (internal--fill-guess-prefix) "")))
        (goto-char line)
        (when (looking-at (regexp-quote prefix)) (goto-char (match-end 0)))
        (skip-chars-forward " \t")
        (setq start (max start (point)))
        (internal--fill-join start prefix nosqueeze)
        (internal--fill-break start prefix)))
    (goto-char end)
    prefix))

(defun fill-region (from to &optional justify nosqueeze _to-eop)
  "Fill each paragraph from FROM to TO, as `fill-region-as-paragraph' does."
  (let ((end (copy-marker (max from to) t)) prefix)
    (goto-char (min from to))
    (while (< (point) end)
      (if (and (bolp) (looking-at-p paragraph-separate))
          (forward-line 1)
        (setq prefix (fill-region-as-paragraph (point) (progn (forward-paragraph) (min (point) end))
                                               justify nosqueeze))))
    (goto-char end)
    prefix))

(defun fill-paragraph (&optional justify _region)
  "Fill the paragraph that point is in or before."
  (save-excursion
    (forward-paragraph)
    (fill-region (point) (progn (backward-paragraph) (point)) justify)))
