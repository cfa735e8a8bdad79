;;; time-date.el --- Arithmetic on decoded times  -*- lexical-binding: t -*-

(defun date-days-in-month (year month)
  "Return how many days MONTH of YEAR has."
  (unless (and (numberp month) (<= 1 month 12)) (error "Month %s is invalid" month))
  (cond ((= month 2) (if (date-leap-year-p year) 29 28)) ((memq month '(4 6 9 11)) 30) (t 31)))

(defun date-ordinal-to-time (year ordinal)
  "Return a decoded time for day number ORDINAL of YEAR."
  (let ((time (decode-time (encode-time 0 0 0 ordinal 1 year t) t)))
    (make-decoded-time :year year :month (nth 4 time) :day (nth 3 time))))

(defun decoded-time-set-defaults (time &optional default-zone)
  "Fill in what the decoded TIME lacks from the start of the year 0 and DEFAULT-ZONE, and return it."
  (cl-loop for tail on time for default in '(0 0 0 1 1 0) do (unless (car tail) (setcar tail default)))
  (unless (nth 8 time) (setf (nth 7 time) (or (nth 7 time) -1) (nth 8 time) default-zone))
  time)

(defun decoded-time-add (time delta)
  "Return the decoded TIME, later by the decoded DELTA. A day that the new month lacks becomes its last."
  (pcase-let* ((`(,second ,minute ,hour ,day ,month ,year) (mapcar (lambda (n) (or n 0)) (take 6 delta)))
               (months (+ (* 12 (+ (nth 5 time) year)) (nth 4 time) month -1))
               (year (floor months 12))
               (month (1+ (mod months 12)))
               (start (encode-time (or (nth 0 time) 0) (or (nth 1 time) 0) (or (nth 2 time) 0)
                                   (min (nth 3 time) (date-days-in-month year month)) month year t)))
    (append (take 6 (decode-time (time-add start (+ second (* 60 minute) (* 3600 hour) (* 86400 day))) t))
            (copy-sequence (nthcdr 6 time)))))

(defun time-to-number-of-days (time) "Return the duration TIME in days, as a float." (/ (float-time time) 86400))

(defun seconds-to-string (seconds)
  "Return SECONDS as a short text, in a unit that suits it."
  (pcase-let ((`(,_ ,unit ,size)
               (seq-find (lambda (row) (< seconds (car row)))
                         '((1 "ms" 0.001) (100 "s" 1) (6000 "m" 60.0) (108000 "h" 3600.0) (34560000 "d" 86400.0))
                         '(nil "y" 31557600.0))))
    (cond ((< seconds 0) (concat "-" (seconds-to-string (- seconds))))
          ((zerop seconds) "0s")
          (t (format "%.2f%s" (/ seconds size) unit)))))

(defun safe-date-to-time (date)
  "Like `date-to-time', but give the start of 1970 if DATE makes no sense."
  (condition-case nil (date-to-time date) (error (list 0 0))))
