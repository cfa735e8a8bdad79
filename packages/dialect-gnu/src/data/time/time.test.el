(list (length (current-time)) (time-less-p 1600000000 nil) (time-equal-p nil nil) (time-equal-p 1.5 '(3 . 2)) (time-less-p 1 1.0e+INF)) ; => (4 t t t t)
(list (float-time '(1 . 4)) (time-to-seconds '(1 2 500000)) (seconds-to-time 1.5)) ; => (0.25 65538.5 (0 1 500000 0))
(list (time-add 1 2) (time-add 1.5 2) (time-add '(1 . 6) '(1 . 10)) (time-add '(3 . 6) '(5 . 10)) (time-subtract '(1 2 3 4) 1) (time-add 1.0e+INF 1)) ; => (3 (0 3 500000 0) (4 . 15) (6 . 6) (1 1 3 4) 1.0e+INF)
(condition-case e (time-add 'a 1) (error e)) ; => (error "Invalid time specification")
(list (time-convert 1.5) (time-convert 1.5 t) (time-convert -1.5 'integer) (time-convert 1.5 1000)) ; => ((0 1 500000 0) (6755399441055744 . 4503599627370496) -2 (1500 . 1000))
(list (decode-time 1720000000 "Europe/Berlin") (decode-time '(0 1 5) t t)) ; => ((40 46 11 3 7 2024 3 t 7200) ((1000005 . 1000000) 0 0 1 1 1970 4 nil 0))
(condition-case e (decode-time 0 'foo) (error e)) ; => (error "Invalid time zone specification" foo)
(list (encode-time 0 0 0 1 14 1970 3600) (encode-time '((3 . 2) 0 0 1 1 1970 nil -1 0)) (encode-time '(0 0 0 1 7 2020 nil nil "EST5EDT")) (encode-time '(0 0 0 1 7 2020 nil -1 "EST5EDT"))) ; => ((522 1008) (3 . 2) (24316 6224) (24316 2624))
(list (current-time-zone 0 -5400) (current-time-zone 0 '(3600 "ABC")) (current-time-string 0 t)) ; => ((-5400 "-0130") (3600 "ABC") "Thu Jan  1 00:00:00 1970")
(progn (set-time-zone-rule "JST-9") (prog1 (format-time-string "%H %Z" 0) (set-time-zone-rule nil))) ; => "09 JST"
(format-time-string "%F %T.%3N|%N|%q|%z|%:z|%::z|%:::z|%Q|%%" 1000000.125 -5400) ; => "1970-01-12 12:16:40.125|125000000|1|-0130|-01:30|-01:30:00|-01:30|%Q|%"
(format-time-string "%-d|%_m|%^a|%#p|%10A|%+6Y|%_z|%12F|%-j" 1000000 t) ; => "12| 1|MON|pm|    Monday|+01970|   +0|001970-01-12|12"
(let ((d (decode-time 1000000 3600))) (setf (decoded-time-year d) 2000) (list (decoded-time-second d) (decoded-time-minute d) (decoded-time-hour d) (decoded-time-day d) (decoded-time-month d) (decoded-time-year d) (decoded-time-weekday d) (decoded-time-dst d) (decoded-time-zone d))) ; => (40 46 14 12 1 2000 1 nil 3600)
(mapcar #'date-to-time '("2020-03-04T05:06:07Z" "20200304T050607+0100" "Wed, 4 Mar 2020 05:06:07 -0500" "Wed Mar  4 05:06:07 PST 2020")) ; => ((24159 14143) (24159 10543) (24159 32143) (24159 42943))
(condition-case e (date-to-time "soon") (error e)) ; => (error "Invalid date: soon")
(progn (set-time-zone-rule t) (list (date-to-day "2020-03-04 05:06:07") (days-between "2020-03-04 00:00:00" "2020-02-04 00:00:00") (time-to-days 0) (time-to-day-in-year 1000000))) ; => (737488 29 719163 12)
(list (days-to-time 2) (days-to-time 0.5) (time-less-p 0 (time-since 0)) (subtract-time 3 1) (date-leap-year-p 1900) (date-leap-year-p 2000)) ; => ((2 41728) (0 43200 0 0) t 2 nil t)
(list (format-seconds "%Y, %D, %H, %M, %z%S" 3661) (format-seconds "%.2h:%.2m:%.2s %%" 90061) (format-seconds "%h:%z%m" 59) (format-seconds "%3d|%02h" 90000)) ; => ("1 hour, 1 minute, 1 second" "25:01:01 %" "0" "  1|01")

;; What Emacs 28 lacks, or has only in a library.
(make-decoded-time :day 2 :year 2000) ; => (nil nil nil 2 nil 2000 nil nil nil)
