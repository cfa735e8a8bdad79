;;; parse-time.el --- Dates and times from text  -*- lexical-binding: t -*-

(require 'time-date)

(defvar parse-time-months
  (cl-loop for name in '("january" "february" "march" "april" "may" "june" "july" "august" "september" "october"
                         "november" "december")
           for number from 1 collect (cons (substring name 0 3) number) collect (cons name number))
  "The number for each name of a month.")

(defvar parse-time-weekdays
  (cl-loop for name in '("sunday" "monday" "tuesday" "wednesday" "thursday" "friday" "saturday")
           for number from 0 collect (cons (substring name 0 3) number) collect (cons name number))
  "The number for each name of a day of the week.")

(defvar parse-time-zoneinfo
  '(("z" 0) ("ut" 0) ("gmt" 0) ("pst" -28800) ("pdt" -25200 t) ("mst" -25200) ("mdt" -21600 t) ("cst" -21600)
    ("cdt" -18000 t) ("est" -18000) ("edt" -14400 t))
  "For each name of a zone, its offset and whether it is for the summer.")

(defun parse-time--number (text) (and text (string-to-number text)))

(defun parse-time--offset (text)
  (let ((digits (string-replace ":" "" (substring text 1))))
    (* (if (eq (aref text 0) ?-) -60 60)
       (+ (* 60 (string-to-number (substring digits 0 (min 2 (length digits)))))
          (string-to-number (substring digits (min 2 (length digits))))))))

(defun parse-time--iso (text)
  (pcase text
    ((rx bos (let year (= 4 digit)) (? "-") (let month (= 2 digit)) (? "-") (let day (= 2 digit))
         (? "T" (let hour (= 2 digit))
            (? (? ":") (let minute (= 2 digit)) (? (? ":") (let second (= 2 digit)) (? (any ".,") (+ digit))))
            (? (let zone (or "Z" (seq (any "+-") (= 2 digit) (? (? ":") (= 2 digit)))))))
         eos)
     (append (mapcar #'parse-time--number (list (or second (and hour "0")) (or minute (and hour "0")) hour day month year))
             (list nil (if zone nil -1) (and zone (parse-time--offset zone)))))))

(defun parse-time--words (text)
  (let (second minute hour day month year weekday (dst -1) zone)
    (dolist (word (split-string (downcase text) "[^-+:a-z0-9]+" t))
      (pcase word
        ((rx bos (let h (** 1 2 digit)) ":" (let m (= 2 digit)) (? ":" (let s (= 2 digit))) eos)
         (setq hour (string-to-number h) minute (string-to-number m) second (string-to-number (or s "0"))))
        ((rx bos (let y (= 4 digit)) "-" (let m (= 2 digit)) "-" (let d (= 2 digit)) eos)
         (setq year (string-to-number y) month (string-to-number m) day (string-to-number d)))
        ((rx bos (any "+-") (= 4 digit) eos) (setq zone (parse-time--offset word)))
        ((rx bos (+ digit) eos)
         (let ((number (string-to-number word)))
           (cond ((and (not day) (<= 1 number 31)) (setq day number))
                 ((not year) (setq year (+ number (cond ((< number 50) 2000) ((< number 100) 1900) (t 0))))))))
        (_ (setq month (or month (cdr (assoc word parse-time-months)))
                 weekday (or weekday (cdr (assoc word parse-time-weekdays))))
           (when-let ((known (and (not zone) (assoc word parse-time-zoneinfo))))
             (setq zone (nth 1 known) dst (nth 2 known))))))
    (list second minute hour day month year weekday dst zone)))

(defun parse-time-string (text)
  "Return a list like `decode-time''s for TEXT, a date of ISO 8601 or of a mail header, with nil for what it lacks."
  (save-match-data (or (parse-time--iso text) (parse-time--words text))))

(defun parse-iso8601-time-string (text)
  "Return the time that TEXT gives. See `parse-time-string'."
  (encode-time (decoded-time-set-defaults (parse-time-string text))))
