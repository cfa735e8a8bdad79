;;; format-spec.el --- Formats whose letters the caller defines  -*- lexical-binding: t -*-

(defun format-spec--shape (text flags width precision)
  (cl-flet ((has (flag) (seq-contains-p flags flag))
            (cut (text size from-left)
              (let ((whole (string-width text)))
                (cond ((<= whole size) text)
                      (from-left (truncate-string-to-width text whole (- whole size)))
                      (t (truncate-string-to-width text size))))))
    (when precision (setq text (cut text precision (has ?<))))
    (when width
      (when (or (has ?<) (has ?>)) (setq text (cut text width (has ?<))))
      (let ((padding (make-string (max 0 (- width (string-width text))) (if (has ?0) ?0 ?\s))))
        (setq text (if (has ?-) (concat text padding) (concat padding text)))))
    (cond ((has ?^) (upcase text)) ((has ?_) (downcase text)) (t text))))

(defun format-spec--inherit (text percent)
  "Return TEXT with the properties that it would inherit if it were typed after PERCENT."
  (if (not (text-properties-at 0 percent)) text
    (with-temp-buffer
      (insert percent)
      (insert-and-inherit text)
      (buffer-substring 2 (point-max)))))

(defun format-spec (format specification &optional ignore-missing split)
  "Return FORMAT with each %[FLAGS][WIDTH][.PRECISION]LETTER replaced by what the alist SPECIFICATION has for LETTER.
FLAGS: 0 pads with zeros, - pads on the right, < and > cut on that side, ^ and _ change the case.
An unknown letter is an error, unless IGNORE-MISSING is `delete', which drops it, or else non-nil, which keeps it.
A replacement takes on the text properties of its %. With SPLIT, return a list of the pieces."
  (let ((at 0) (plain "") pieces)
    (save-match-data
      (while (string-match "%\\(?:%\\|\\([ 0<>^_-]*\\)\\([0-9]+\\)?\\(?:\\.\\([0-9]+\\)\\)?\\([[:alpha:]]\\)\\)?" format at)
        (pcase-let* ((`(,whole ,flags ,width ,precision ,letter) (mapcar (lambda (n) (match-string n format)) '(0 1 2 3 4)))
                     (value (and letter (cdr (assq (aref letter 0) specification)))))
          (setq plain (concat plain (substring format at (match-beginning 0))) at (match-end 0))
          (cond (value (push plain pieces)
                       (setq plain "")
                       (push (format-spec--inherit
                              (format-spec--shape (format "%s" value) flags (and width (string-to-number width))
                                                  (and precision (string-to-number precision)))
                              (substring whole 0 1))
                             pieces))
                ((equal whole "%%") (setq plain (concat plain (if (memq ignore-missing '(nil ignore delete)) (substring whole 0 1) whole))))
                ((not ignore-missing)
                 (if letter (error "Invalid format character: `%%%s'" letter) (error "Invalid format string")))
                ((not (and letter (eq ignore-missing 'delete))) (setq plain (concat plain whole)))))))
    (setq pieces (nreverse (cons (concat plain (substring format at)) pieces)))
    (if split (delete "" pieces) (apply #'concat pieces))))

(defun format-spec-make (&rest pairs)
  "Return an alist for `format-spec' of PAIRS, each a letter and then its value."
  (when (cl-oddp (length pairs)) (error "Invalid list of pairs"))
  (cl-loop for (letter value) on pairs by #'cddr collect (cons letter value)))
