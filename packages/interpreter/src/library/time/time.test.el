(defun in-zone (rule time) (set-time-zone-rule rule) (format-time-string "%F %T %z %Z" time))
(setq winter '(26000 0) summer '(25750 0))
(in-zone "Europe/Berlin" winter) ; => "2023-12-30 12:33:20 +0100 CET"
(in-zone "Europe/Berlin" summer) ; => "2023-06-23 22:26:40 +0200 CEST"
(decode-time summer) ; => (40 26 22 23 6 2023 5 t 7200)
(current-time-zone summer) ; => (7200 "CEST")
(current-time-string summer) ; => "Fri Jun 23 22:26:40 2023"
(encode-time 40 26 22 23 6 2023) ; => (25750 0)
(format-time-string "%T %Z" summer t) ; => "20:26:40 UTC"
(in-zone "IST-5:30" winter) ; => "2023-12-30 17:03:20 +0530 IST"
(in-zone "<+03>-3" winter) ; => "2023-12-30 14:33:20 +0300 +03"
(in-zone "GMT+3" winter) ; => "2023-12-30 08:33:20 -0300 GMT"
(in-zone "EST5EDT" summer) ; => "2023-06-23 16:26:40 -0400 EDT"
(in-zone "XYZ5ABC" summer) ; => "2023-06-23 16:26:40 -0400 ABC"
(in-zone "AAA-10BBB-11,M10.1.0,M4.1.0/3" winter) ; => "2023-12-30 22:33:20 +1100 BBB"
(in-zone "AAA-10BBB-11,M10.1.0,M4.1.0/3" summer) ; => "2023-06-24 06:26:40 +1000 AAA"
(in-zone "CET-1CEST,M3.5.0,M10.5.0/3" (encode-time 59 59 0 29 10 2023 t)) ; => "2023-10-29 02:59:59 +0200 CEST"
(in-zone "CET-1CEST,M3.5.0,M10.5.0/3" (encode-time 0 0 1 29 10 2023 t)) ; => "2023-10-29 02:00:00 +0100 CET"
(in-zone "AAA0BBB,J60/0,300" (encode-time 0 0 12 29 2 2024 t)) ; => "2024-02-29 12:00:00 +0000 AAA"
(in-zone "AAA0BBB,59/0,300" (encode-time 0 0 12 29 2 2024 t)) ; => "2024-02-29 13:00:00 +0100 BBB"
(in-zone ":Asia/Tokyo" winter) ; => "2023-12-30 20:33:20 +0900 JST"
(in-zone "Asia/Kathmandu" winter) ; => "2023-12-30 17:18:20 +0545 +0545"
(in-zone "America/Sao_Paulo" winter) ; => "2023-12-30 08:33:20 -0300 -03"
(defun summerp (rule month year) (set-time-zone-rule rule) (nth 7 (decode-time (encode-time 0 0 12 1 month year))))
(list (summerp "Europe/Moscow" 7 2010) (summerp "Europe/Moscow" 12 2011) (summerp "America/Caracas" 8 2016) (summerp "Australia/Sydney" 1 2020) (summerp "Europe/Istanbul" 7 2016)) ; => (t nil nil t t)
(in-zone "Nonsense" winter) ; => "2023-12-30 11:33:20 +0000 Nonsense"
(in-zone t winter) ; => "2023-12-30 11:33:20 +0000 UTC"
(encode-time 40 26 22 23 6 2023 "Europe/Berlin") ; => (25750 0)
(encode-time 0 0 0 1 1 2000 "No/Where") ; => error: invalid-argument
(set-time-zone-rule 'noon) ; => error: invalid-argument
(set-time-zone-rule nil) ; => nil
