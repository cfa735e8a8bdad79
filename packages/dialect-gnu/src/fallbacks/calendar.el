;;; calendar.el --- Arithmetic on dates, which are lists (MONTH DAY YEAR)  -*- lexical-binding: t -*-

(require 'time-date)

(defvar calendar-day-name-array ["Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"]
  "The names of the days of the week.")

(defvar calendar-month-name-array
  ["January" "February" "March" "April" "May" "June" "July" "August" "September" "October" "November" "December"]
  "The names of the months.")

(defun calendar-extract-month (date) "Return the month of DATE." (nth 0 date))
(defun calendar-extract-day (date) "Return the day of DATE." (nth 1 date))
(defun calendar-extract-year (date) "Return the year of DATE." (nth 2 date))
(defun calendar-leap-year-p (year) "Return t if YEAR, where -1 is 1 BC, is a leap year." (date-leap-year-p (if (< year 0) (1+ year) year)))
(defun calendar-last-day-of-month (month year) "Return how many days MONTH of YEAR has." (date-days-in-month year month))

(defconst calendar--epoch 719163 "The number of 1 January 1970.")

(defun calendar-absolute-from-gregorian (date)
  "Return the number of DATE, where 1 January of the year 1 is day 1."
  (pcase-let ((`(,month ,day ,year) date))
    (when (zerop year) (user-error "There was no year zero"))
    (+ calendar--epoch (floor (float-time (encode-time 0 0 0 day month (if (< year 0) (1+ year) year) t)) 86400))))

(defun calendar--date (time) (list (nth 4 time) (nth 3 time) (nth 5 time)))

(defun calendar-gregorian-from-absolute (number)
  "Return the date of day NUMBER. See `calendar-absolute-from-gregorian'."
  (calendar--date (decode-time (* 86400 (- number calendar--epoch)) t)))

(defun calendar-current-date (&optional offset)
  "Return today's date, or the one OFFSET days from it."
  (calendar-gregorian-from-absolute (+ (time-to-days nil) (or offset 0))))

(defun calendar-day-of-week (date)
  "Return the day of the week of DATE, from 0 for Sunday."
  (mod (calendar-absolute-from-gregorian date) 7))

(defun calendar-day-number (date)
  "Return the number of DATE within its year, from 1."
  (- (calendar-absolute-from-gregorian date) (calendar-absolute-from-gregorian (list 1 0 (nth 2 date)))))

(defun calendar-day-name (date &optional abbreviate absolute)
  "Return the name of DATE's day of the week, short if ABBREVIATE. With ABSOLUTE, DATE is that day's number."
  (substring (aref calendar-day-name-array (if absolute date (calendar-day-of-week date))) 0 (and abbreviate 3)))

(defun calendar-month-name (month &optional abbreviate)
  "Return the name of MONTH, short if ABBREVIATE."
  (substring (aref calendar-month-name-array (1- month)) 0 (and abbreviate 3)))

(defun calendar-date-is-valid-p (date)
  "Return t if there is such a DATE."
  (pcase-let ((`(,month ,day ,year) date))
    (and (<= 1 month 12) (<= 1 day (calendar-last-day-of-month month year)) (<= 1 year))))

(defun calendar-dayname-on-or-before (weekday number)
  "Return the number of the last WEEKDAY that is not after day NUMBER."
  (- number (mod (- number weekday) 7)))

(defun calendar-nth-named-absday (n weekday month year &optional day)
  "Return the number of the Nth WEEKDAY from DAY of MONTH of YEAR, or before it if N is negative.
DAY is by default the month's first, or then its last."
  (let ((from (calendar-absolute-from-gregorian
               (list month (or day (if (> n 0) 1 (calendar-last-day-of-month month year))) year))))
    (+ (* 7 n) (if (> n 0) (calendar-dayname-on-or-before weekday (1- from)) (+ 7 (calendar-dayname-on-or-before weekday from))))))

(defun calendar-nth-named-day (n weekday month year &optional day)
  "Return the date that `calendar-nth-named-absday' finds for N, WEEKDAY, MONTH, YEAR and DAY."
  (calendar-gregorian-from-absolute (calendar-nth-named-absday n weekday month year day)))
