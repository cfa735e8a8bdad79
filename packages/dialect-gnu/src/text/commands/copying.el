;;; Copying, translating and hiding text  -*- lexical-binding: t -*-

(defun buffer-end (direction) "Return `point-max' if DIRECTION is positive, else `point-min'." (if (> direction 0) (point-max) (point-min)))

(defun append-to-buffer (buffer start end)
  "Insert the text from START to END at BUFFER's point."
  (let ((text (buffer-substring start end)))
    (with-current-buffer (get-buffer-create buffer) (insert text))))

(defun copy-to-buffer (buffer start end)
  "Replace the text of BUFFER with that from START to END."
  (let ((text (buffer-substring start end)))
    (with-current-buffer (get-buffer-create buffer) (erase-buffer) (save-excursion (insert text)))))

(defun make-translation-table (&rest alists)
  "Return a char table that has TO for each (FROM . TO) of ALISTS."
  (let ((table (make-char-table 'translation-table)))
    (dolist (alist alists table)
      (pcase-dolist (`(,from . ,to) alist) (aset table from to)))))

(defun translate-region (start end table)
  "Replace each character from START to END by what TABLE, a string or a char table, has for it. Return how many changed."
  (cl-loop for at from start below end
           for from = (char-after at)
           for to = (and (or (char-table-p table) (< from (length table))) (aref table from))
           when (and to (/= from to)) do (subst-char-in-region at (1+ at) from to) and count t))

(defun current-word (&optional strict really-word)
  "Return the symbol at point, or with REALLY-WORD the word. Unless STRICT, one elsewhere on the line will do."
  (let ((syntax (if really-word "w" "w_")))
    (cl-flet ((around () (let ((start (progn (skip-syntax-backward syntax) (point))))
                           (and (> (skip-syntax-forward syntax) 0) (buffer-substring-no-properties start (point))))))
      (or (save-excursion (around))
          (and (not strict)
               (or (save-excursion (skip-syntax-backward (concat "^" syntax) (line-beginning-position)) (around))
                   (save-excursion (skip-syntax-forward (concat "^" syntax) (line-end-position)) (around))))))))

(defun sentence-end ()
  "Return a regexp for the end of a sentence, with the blanks after it."
  (or sentence-end
      (concat "\\([.?!…‽][]\"'”’)}»›]*\\($\\|[ \u00a0]$\\|\t\\|[ \u00a0]" (and sentence-end-double-space "[ \u00a0]")
              "\\)\\|[。．？！]+\\)[ \u00a0\t\n]*")))

(defun add-to-invisibility-spec (element)
  "Add ELEMENT to `buffer-invisibility-spec'."
  (setq-local buffer-invisibility-spec (cons element (ensure-list buffer-invisibility-spec))))

(defun remove-from-invisibility-spec (element)
  "Take ELEMENT out of `buffer-invisibility-spec'."
  (setq-local buffer-invisibility-spec (remove element (ensure-list buffer-invisibility-spec))))

(defun invisible-p (position)
  "Return non-nil if `buffer-invisibility-spec' hides the text at POSITION, or text with that `invisible' property."
  (let ((value (if (number-or-marker-p position) (get-char-property position 'invisible) position)))
    (if (eq buffer-invisibility-spec t)
        (and value t)
      (seq-some (lambda (each) (cond ((memq each buffer-invisibility-spec) t)
                                     ((assq each buffer-invisibility-spec) (if (cdr (assq each buffer-invisibility-spec)) 2 t))))
                (ensure-list value)))))

(defun text-char-description (char)
  "Return CHAR as a string, with a caret for a control character."
  (if (or (< char 32) (= char 127)) (string ?^ (logxor char 64)) (string char)))

(defun subregexp-context-p (regexp position &optional start)
  "Return t if a new part of REGEXP could begin at POSITION, which is not so within a set, a count or an escape.
START is where such a part is known to begin."
  (condition-case error (progn (string-match-p (substring regexp (or start 0) position) "") t)
    (invalid-regexp (not (member (cadr error) '("Unmatched [ or [^" "Unmatched \\{" "Trailing backslash"))))))

(defun get-byte (&optional position string)
  "Return the ASCII character or raw byte at POSITION of STRING, or of the buffer."
  (let ((char (if string (aref string (or position 0)) (char-after position))))
    (cond ((>= char #x3fff80) (- char #x3fff00))
          ((or (< char 128) (not (if string (multibyte-string-p string) enable-multibyte-characters))) char)
          (t (error "Not an ASCII nor an 8-bit character: %d" char)))))

(defun indent-next-tab-stop (column &optional previous)
  "Return the multiple of `tab-width' after COLUMN, or with PREVIOUS before it."
  (* tab-width (if previous (max 0 (1- (ceiling column tab-width))) (1+ (/ column tab-width)))))

(defun transient-mark-mode (&optional arg)
  "Turn the variable of this name on, or off if ARG is a number below 1."
  (setq transient-mark-mode (if (eq arg 'toggle) (not transient-mark-mode) (not (and (numberp arg) (< arg 1))))))

(defun insert-into-buffer (buffer &optional start end)
  "Like `append-to-buffer' for BUFFER, but START and END may be left out."
  (append-to-buffer buffer (or start (point-min)) (or end (point-max))))

(defmacro combine-change-calls (_start _end &rest body)
  "Evaluate BODY. The change hooks run for each change, as they do without this."
  (declare (indent 2))
  (macroexp-progn body))

(defmacro with-output-to-temp-buffer (name &rest body)
  "Empty the buffer NAME, and evaluate BODY with `standard-output' bound to it."
  (declare (indent 1))
  `(let ((standard-output (with-current-buffer (get-buffer-create ,name)
                            (let ((inhibit-read-only t)) (erase-buffer))
                            (current-buffer))))
     ,@body))

(defun insert-buffer (buffer)
  "Insert the text of BUFFER after point, and put the mark at its end."
  (push-mark (save-excursion (insert-buffer-substring buffer) (point)) t)
  nil)

(defun prepend-to-buffer (buffer start end)
  "Insert the text from START to END after point in BUFFER, which is made if need be."
  (let ((text (buffer-substring start end)))
    (with-current-buffer (get-buffer-create buffer)
      (save-excursion (insert text)))))
